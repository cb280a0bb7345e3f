import { FieldMismatchError, fromJSON, GF, GF2, LimitError, ParseError, ShapeError, withPrintOptions } from "@gf/core";
import { Random } from "@gf/core/toolkit";
import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import { BitMatrix } from "../src";
import { onBackends } from "./backends";
import sample from "./samples/bit-matrix.json";

const SIZES = [0, 1, 7, 31, 32, 33, 63, 64, 65, 130, 260];

test("holds the entries of an array of any layout and dtype", () => {
  for (const n of SIZES) {
    const A = GF2.random([n, 70], { seed: n });
    for (const view of [A, A.T, A.select("::-1", "1::2"), A.select(":", "3:"), A.astype("int32")]) {
      const M = BitMatrix.from(view);
      expect(M.shape).toEqual(view.shape);
      expect(M.toFieldArray().equals(view)).toBe(true);
      expect(M.transpose().equals(BitMatrix.from(view.T))).toBe(true);
      if (n > 0) expect([M.get(0, 0), M.get(-1, -1)]).toEqual([view.get(0, 0), view.get(-1, -1)]);
    }
  }
  expect(BitMatrix.identity(33).equals(GF2.identity(33))).toBe(true);
  expect(BitMatrix.zeros(100, 33).nbytes).toBe(800);
});

test("sums and products are those of the integers, mod 2", () => {
  const random = new Random(1);
  const F = GF(65521);
  for (const m of [...SIZES, ...SIZES]) {
    const [k, n] = [0, 1].map(() => SIZES[random.below(SIZES.length)]);
    const [A, B, C] = [
      [m, k],
      [k, n],
      [m, k],
    ].map((shape) => BitMatrix.random(...shape, { seed: random.uint32() }));
    const lift = (M) => F.array(M.toFieldArray().data).reshape(M.shape);
    const lower = (M) => BitMatrix.from(GF2.reduce(M.data).reshape(M.shape));
    const want = lower(lift(A).matmul(lift(B)));
    onBackends(() => expect(A.matmul(B).equals(want)).toBe(true));
    expect(A.add(C).equals(lower(lift(A).add(lift(C))))).toBe(true);
  }
});

test("set writes one bit, and copies do not share it", () => {
  const M = BitMatrix.zeros(2, 40);
  const copies = [M.copy(), BitMatrix.from(M)];
  M.set([1, 31], 1).set(0, -1, 1n).set([1, 31], 1).set(1, 5, 1).set([1, 5], 0);
  expect(M.toFieldArray().equals(GF2.zeros([2, 40]).set([1, 31], 1).set([0, 39], 1))).toBe(true);
  for (const copy of copies) expect(copy.equals(BitMatrix.zeros(2, 40))).toBe(true);
});

test("equals needs the same shape, entries and field", () => {
  const M = BitMatrix.zeros(2, 3);
  expect(
    [BitMatrix.zeros(2, 4), BitMatrix.zeros(3, 2), M.copy().set(1, 2, 1), GF(3).zeros([2, 3])].map((other) =>
      M.equals(other),
    ),
  ).toEqual([false, false, false, false]);
  expect(
    M.equals([
      [0, 0, 0],
      [0, 0, 0],
    ]),
  ).toBe(true);
});

test("prints as an array does, and shortened without being unpacked", () => {
  expect(inspect(BitMatrix.identity(2))).toBe("BitMatrix([[1, 0],\n           [0, 1]])");
  expect(String(BitMatrix.zeros(0, 3))).toBe("BitMatrix([], shape=[0, 3])");
  expect(String(BitMatrix.zeros(1, 2 ** 31 - 1).set(0, -1, 1))).toBe(
    "BitMatrix([[0, 0, 0, ..., 0, 0, 1]], shape=[1, 2147483647])",
  );
  expect(withPrintOptions({ threshold: 5 }, () => String(BitMatrix.identity(7))).split("\n")).toHaveLength(7);
});

test("refuses bad input with the cause", () => {
  const M = BitMatrix.zeros(2, 3);
  expect(() => BitMatrix.from([[0, 2]])).toThrow(RangeError);
  expect(() => BitMatrix.from([0, 1])).toThrow(ShapeError);
  expect(() => BitMatrix.from(GF(3).zeros([1, 1]))).toThrow(FieldMismatchError);
  expect(() => BitMatrix.zeros(-1, 2)).toThrow(/rows must be at least 0/);
  expect(() => BitMatrix.random(2, 2, { sead: 1 })).toThrow(/no option "sead"/);
  expect(() => new BitMatrix(2, 3)).toThrow(/BitMatrix.from/);
  expect(() => M.get(2, 0)).toThrow(/row 2 is out of range/);
  expect(() => M.get(0, -4)).toThrow(/column -4 is out of range/);
  expect(() => M.get(0)).toThrow(TypeError);
  expect(() => M.set([0, 0], 2)).toThrow(RangeError);
  expect(() => M.set([0], 1)).toThrow(/two indices/);
  expect(() => M.add(M.transpose())).toThrow(new ShapeError("cannot add shapes [2, 3] and [3, 2]"));
  expect(() => M.matmul(M)).toThrow(new ShapeError("cannot multiply shapes [2, 3] and [2, 3]"));
  expect(() => M + M).toThrow(/a.add\(b\)/);
  expect(M.equals(BitMatrix.zeros(2, 3))).toBe(true);
});

test("refuses sizes past its limits", () => {
  expect(() => BitMatrix.zeros(1e6, 1e6)).toThrow(LimitError);
  expect(() => BitMatrix.random(1, 2 ** 31)).toThrow(LimitError);
  expect(() => BitMatrix.identity(1e9)).toThrow(LimitError);
  expect(() => BitMatrix.zeros(1e6, 0).matmul(BitMatrix.zeros(0, 1e6))).toThrow(LimitError);
});

describe("stored forms", () => {
  test("the bytes and the draw of a seed never change", () => {
    const M = BitMatrix.fromBytes(Uint8Array.from(sample.bytes), ...sample.shape);
    expect(M.toArray().map((row) => row.join(""))).toEqual(sample.rows);
    expect([...M.toBytes()]).toEqual(sample.bytes);
    expect(BitMatrix.random(...sample.shape, { seed: sample.seed }).equals(M)).toBe(true);
  });

  test("bytes and JSON come back as they were, from any offset", () => {
    for (const n of SIZES) {
      const M = BitMatrix.random(3, n, { seed: n });
      const bytes = Buffer.concat([Buffer.of(255), M.toBytes(), Buffer.of(255)]).subarray(1, -1);
      expect(BitMatrix.fromBytes(bytes, 3, n).equals(M)).toBe(true);
      expect(BitMatrix.from(fromJSON(JSON.parse(JSON.stringify(M)))).equals(M)).toBe(true);
    }
  });

  test("any bytes give a matrix that writes them back, or a ParseError", () => {
    const random = new Random(1);
    const outcomes = new Set();
    for (let round = 0; round < 500; round++) {
      const [rows, cols] = [random.below(3), random.below(40)];
      const bytes = new Uint8Array(rows * Math.ceil(cols / 8) + Number(random.below(5) === 0)).map(() =>
        random.below(256),
      );
      let M;
      try {
        M = BitMatrix.fromBytes(bytes, rows, cols);
      } catch (error) {
        expect(error).toBeInstanceOf(ParseError);
      }
      outcomes.add(Boolean(M));
      if (M) expect(BitMatrix.from(M.toFieldArray()).toBytes()).toEqual(bytes);
    }
    expect(outcomes.size).toBe(2);
    expect(() => BitMatrix.fromBytes(new Uint8Array(4), 1e9, 1e9)).toThrow(/got 4$/);
  });
});
