import { readdirSync, readFileSync } from "node:fs";
import { fromJSON, fromNpy, GF, LimitError, ParseError, toNpy } from "@gf/core";
import { expect, test } from "vitest";
import { fields, forAll, scattered, seeds, shapes } from "../array/model";
import { fuzz } from "./mutate";

const samples = new URL("../samples/", import.meta.url);
const sample = (name) => new Uint8Array(readFileSync(new URL(name, samples)));
const npyFiles = readdirSync(new URL("npy/", samples));
const MATRIX = [
  [1, 0, 27],
  [100, 5, 64],
];

test("every array comes back from JSON, bytes and .npy", () => {
  forAll(fields, shapes(), seeds, (F, shape, seed) => {
    const a = scattered(F, shape, seed);
    const bytes = { littleEndian: seed % 2 === 0 };
    const copies = [
      fromJSON(JSON.stringify(a)),
      F.fromBytes(a.toBytes(bytes), { ...bytes, shape, dtype: a.dtype }),
      fromNpy(F, toNpy(a), { dtype: a.dtype }),
    ];
    for (const b of copies) expect([b.field === F, b.shape, b.dtype, [...b]]).toEqual([true, shape, a.dtype, [...a]]);
  });
});

test("the stored JSON samples open, and are what is written today", () => {
  const aes = GF(256, { irreduciblePoly: 0x11b, repr: "poly" });
  const arrays = { "array-aes.json": aes.array(MATRIX), "array-wide.json": GF(2n ** 127n - 1n).array([1, 2n ** 100n]) };
  for (const [name, a] of Object.entries(arrays)) {
    const stored = JSON.parse(Buffer.from(sample(name)).toString());
    expect(fromJSON(stored).field).toBe(a.field);
    expect(fromJSON(stored).equals(a)).toBe(true);
    expect(fromJSON(stored.field)).toBe(a.field);
    expect(a.toJSON()).toEqual(stored);
  }
});

test("damaged or newer JSON is refused with the cause", () => {
  const stored = GF(7).array([1, 2]).toJSON();
  const cases = [
    [{ version: 2 }, /got version 2; update gf/],
    [{ shape: [1e9, 1e9] }, /data is an array of length 2/],
    [{ data: [1, 7] }, /7 is not an element of GF\(7\)/],
    [{ data: [1, [2]] }, /must be an integer/],
    [{ dtype: "float64" }, /cannot hold/],
    [{ field: undefined }, /"gf\/field"/],
  ];
  for (const [change, message] of cases) {
    expect(() => fromJSON({ ...stored, ...change })).toThrow(ParseError);
    expect(() => fromJSON({ ...stored, ...change })).toThrow(message);
  }
});

test("bytes are whole elements, in either order", () => {
  const a = GF(2n ** 127n - 1n).array([0x0102n]);
  expect([...a.toBytes()]).toEqual([2, 1, ...Array(14).fill(0)]);
  expect([...a.toBytes({ littleEndian: false })]).toEqual([...Array(14).fill(0), 1, 2]);
  expect(() => GF(65521).fromBytes(new Uint8Array(3))).toThrow(/3 bytes are not whole elements/);
  expect(() => GF(65521).fromBytes(Uint8Array.of(255, 255))).toThrow(/65535 is not an element/);
});

test.each(npyFiles)("NumPy's %s opens, at any offset", (name) => {
  const shifted = Uint8Array.of(0, ...sample(`npy/${name}`)).subarray(1);
  for (const F of [GF(101), GF(2n ** 127n - 1n)]) expect(fromNpy(F, shifted).equals(MATRIX)).toBe(true);
});

test("toNpy writes the bytes that NumPy does", () => {
  const written = {
    u1: GF(101).array(MATRIX),
    "little-i8": GF(101).array(MATRIX, { dtype: "int64" }),
    fortran: GF(101).array(MATRIX, { dtype: "uint32", order: "F" }),
    limbs: GF(2n ** 127n - 1n).array(MATRIX),
  };
  for (const [name, a] of Object.entries(written)) expect(toNpy(a)).toEqual(sample(`npy/${name}.npy`));
});

test("a .npy file that is not what it claims is refused with the cause", () => {
  const text = Buffer.from(sample("npy/u1.npy")).toString("latin1");
  const open = (changed) => () => fromNpy(GF(101), Buffer.from(changed, "latin1"));
  expect(open(text.slice(0, -1))).toThrow(/has 5 bytes of data, and its header promises 6/);
  expect(open(text.slice(0, 40))).toThrow(/ends within its header/);
  expect(open(text.replace("(2, 3), }          ", "(2, 30000000000), }"))).toThrow(/promises 60000000000/);
  expect(open(text.replace("'|u1'", "'|O' "))).toThrow(/pickled/);
  expect(open(text.replace("(2, 3)", "(2  3)"))).toThrow(ParseError);
  expect(open("PK\x03\x04")).toThrow(/\.npz/);
  expect(() => fromNpy(GF(7), sample("npy/u1.npy"))).toThrow(/27 is not an element of GF\(7\)/);
  expect(() => toNpy(GF(7).zeros(Array(65).fill(1)))).toThrow(LimitError);
});

test("damaged files give a value or one of our errors", () => {
  const F = GF(251);
  const valid = (a) => expect(a.field.array([...a]).size).toBe(a.size);
  const npy = npyFiles.map((name) => sample(`npy/${name}`));
  fuzz(npy, 5000, (bytes) => valid(fromNpy(F, bytes)));
  fuzz(npy, 500, (bytes) => valid(GF(65521).fromBytes(bytes)));
  fuzz(["array-aes.json", "array-wide.json"].map(sample), 3000, (bytes) =>
    valid(fromJSON(Buffer.from(bytes).toString())),
  );
});
