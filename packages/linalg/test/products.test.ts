import { GF, GF2, NoSolutionError, ShapeError } from "@gf/core";
import { Random } from "@gf/core/toolkit";
import { describe, expect, test } from "vitest";
import { BitMatrix, inner, inv, kron, matrixPower, vdot } from "../src";
import { mostSquarings } from "../src/thresholds";
import { drawInvertible, drawMatrix, FIELDS } from "./draw";

describe("matrixPower", () => {
  test.each(FIELDS.map((F) => [F.name, F]))("is repeated multiplication over %s, for exponents of any size", (_, F) => {
    const random = new Random(F.order);
    for (const n of [0, 1, 2, 6]) {
      const A = drawMatrix(F, n, n, random);
      for (let e = 0, power = F.identity(n); e < 7; e++, power = power.matmul(A)) {
        expect(matrixPower(A, e).equals(power)).toBe(true);
      }
      for (let bits = 1, square = A.matmul(A); bits < mostSquarings(n) + 3; bits++, square = square.matmul(square)) {
        if (bits > mostSquarings(n) - 3)
          expect(matrixPower(A, 2n ** BigInt(bits) + 1n).equals(square.matmul(A))).toBe(true);
      }
      const S = drawInvertible(F, n, random);
      for (const e of [1, 5, 3n ** 70n]) expect(matrixPower(S, -e).equals(inv(matrixPower(S, e)))).toBe(true);
    }
  });

  test("raised to the order of its group, an invertible matrix is the identity", () => {
    const n = 40;
    const order = Array.from({ length: n }, (_, i) => 2n ** BigInt(n) - 2n ** BigInt(i)).reduce((a, b) => a * b);
    const A = drawInvertible(GF2, n, new Random(1));
    expect(matrixPower(A, order).equals(GF2.identity(n))).toBe(true);
    expect(matrixPower(BitMatrix.from(A), order - 1n).equals(inv(A))).toBe(true);
  });

  test("refuses a negative power of a singular matrix, and an exponent that is no integer", () => {
    const A = GF(5).ones([2, 2]);
    expect(() => matrixPower(A, -2)).toThrow(NoSolutionError);
    expect(() => matrixPower(A, 1.5)).toThrow(RangeError);
    expect(() => matrixPower(A, 2 ** 60)).toThrow(/bigint/);
    expect(() => matrixPower(A, "2")).toThrow(TypeError);
  });
});

describe("kron", () => {
  test("multiplies each entry of the first by all of the second", () => {
    const F = GF(9);
    const [A, B] = [F.random([2, 3], { seed: 1 }), F.random([5, 4], { seed: 2 }).T];
    const entry = (i, j) => F.mul(A.get(Math.floor(i / 4), Math.floor(j / 5)), B.get(i % 4, j % 5));
    expect(kron(A, B).toArray()).toEqual(
      Array.from({ length: 8 }, (_, i) => Array.from({ length: 15 }, (_, j) => entry(i, j))),
    );
  });

  test("takes vectors, scalars and empty arrays as NumPy does", () => {
    const F = GF(7);
    expect(kron(F.array([1, 2]), [3, 4]).toArray()).toEqual([3, 4, 6, 1]);
    expect(kron(F.array([1, 2]), [[3], [4]]).toArray()).toEqual([
      [3, 6],
      [4, 1],
    ]);
    expect(kron(F.array(2), 5).item()).toBe(3);
    expect(kron(F.zeros([0, 2]), F.ones([3, 4])).shape).toEqual([0, 8]);
  });

  test("of packed matrices is that of arrays", () => {
    for (const [m, n, p, q] of [
      [3, 5, 2, 37],
      [2, 40, 3, 3],
      [2, 3, 1, 96],
      [0, 2, 3, 4],
      [2, 2, 3, 0],
    ]) {
      const [A, B] = [BitMatrix.random(m, n, { seed: 1 }), BitMatrix.random(p, q, { seed: 2 })];
      expect(kron(A, B).equals(BitMatrix.from(kron(A.toFieldArray(), B)))).toBe(true);
    }
  });
});

test("inner and vdot sum products along the last axes and over everything", () => {
  const F = GF(929);
  const [a, b] = [F.random([2, 3, 4], { seed: 1 }), F.random([5, 4], { seed: 2 })];
  const products = inner(a, b);
  expect(products.shape).toEqual([2, 3, 5]);
  expect(products.equals(a.reshape([2, 3, 1, 4]).mul(b).sum({ axis: -1 }))).toBe(true);
  expect(inner(F.array([1, 2]), [3, 4]).item()).toBe(11);
  expect(inner(F.array([1, 2]), 3).toArray()).toEqual([3, 6]);
  expect(inner(F.zeros([2, 0]), F.zeros([1, 0])).toArray()).toEqual([[0], [0]]);
  expect(
    vdot(
      F.array([
        [1, 2],
        [3, 4],
      ]).T,
      [1, 10, 100, 0],
    ),
  ).toBe(231);
  expect(() => inner(a, b.T)).toThrow(
    new ShapeError("inner takes arrays with last axes of one length, got shapes [2, 3, 4] and [4, 5]"),
  );
  expect(() => vdot(a, b)).toThrow(/\[2, 3, 4\] and \[5, 4\]/);
});
