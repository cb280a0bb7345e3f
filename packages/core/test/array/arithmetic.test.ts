import { DivisionByZeroError, FieldMismatchError, fuse, GF, ShapeError } from "@gf/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { broadcastAt, fields, forAll, scattered, seeds, shapes, tabulate } from "./model";

const thinned = (shape, seed) => shape.map((n, axis) => ((seed >> (12 + axis)) & 1 ? 1 : n)).slice(seed % 2);

test("arithmetic broadcasts over any strides and dtypes, into any out", () => {
  forAll(fields, shapes(), seeds, seeds, fc.constantFrom("add", "sub", "mul", "div"), (F, shape, s, t, name) => {
    const [a, b] = [scattered(F, shape, s), scattered(F, thinned(shape, t), t, { low: 1 })];
    const want = tabulate(shape, (i) => F[name](a.get(...i), broadcastAt(b, i)));
    const out = scattered(F, shape, s ^ t);
    expect(a[name](b).toArray()).toEqual(want);
    expect(a[name](b, { out })).toBe(out);
    expect(out.toArray()).toEqual(want);
    expect(a[name](b, { out: a }).toArray()).toEqual(want);
  });
});

test("an out that overlaps the operands in any way gives the right result", () => {
  const slices = fc.constantFrom(":5000", "1:5001", "4999::-1", "::2", "5000:");
  forAll(fc.constantFrom(GF(256), GF(65521)), slices, slices, slices, (F, ...chosen) => {
    const whole = F.random(10000, { seed: 1 });
    const [a, b, out] = chosen.map((slice) => whole.select(slice));
    const want = a.copy().mul(b.copy());
    expect(a.mul(b, { out }).equals(want)).toBe(true);
  });
});

test("exponents and multipliers are integers of any size, sign and type", () => {
  const integers = [0, 1, -1, 2 ** 53 - 1, 2n ** 70n, -(2n ** 70n) - 1n];
  forAll(fields, seeds, (F, seed) => {
    const a = scattered(F, [2, 1], seed, { low: 1 });
    for (const name of ["pow", "times"]) {
      const want = tabulate([2, integers.length], ([i, j]) => F[name](a.get(i, 0), integers[j]));
      expect(a[name](integers).toArray()).toEqual(want);
      expect(a[name](integers[seed % 6]).toArray()).toEqual(want.map((row) => [row[seed % 6]]));
    }
  });
  expect(GF(7).array([0, 0, 0]).pow([0, 6, 12]).toArray()).toEqual([1, 0, 0]);
  expect(() => GF(7).array([1, 0]).pow(-6)).toThrow(DivisionByZeroError);
});

test("matmul takes stacks, vectors and empty shapes", () => {
  const side = fc.nat(4);
  forAll(fields, side, side, side, seeds, seeds, (F, m, k, n, s, t) => {
    const [a, b] = [scattered(F, [2, 1, m, k], s), scattered(F, [3, k, n], t)];
    const entry = ([u, v, i, j]) =>
      Array.from({ length: k }, (_, l) => F.mul(a.get(u, 0, i, l), b.get(v, l, j))).reduce(
        (x, y) => F.add(x, y),
        F.zero,
      );
    expect(a.matmul(b, { out: scattered(F, [2, 3, m, n], s ^ t) }).toArray()).toEqual(tabulate([2, 3, m, n], entry));
    expect(a.matmul(b.select(0)).toArray()).toEqual(tabulate([2, 1, m, n], entry));
    if (m === 0 || n === 0) return;
    const [row, column] = [a.select(0, 0, 0), b.select(0, ":", 0)];
    expect(row.matmul(b).toArray()).toEqual(tabulate([3, n], ([v, j]) => entry([0, v, 0, j])));
    expect(a.matmul(column).toArray()).toEqual(tabulate([2, 1, m], ([u, , i]) => entry([u, 0, i, 0])));
    expect([row.dot(column), row.matmul(column).item()]).toEqual(Array(2).fill(entry([0, 0, 0, 0])));
  });
});

test("a matrix may be squared in place", () => {
  const a = GF(7).random([9, 9], { seed: 1 });
  const want = a.matmul(a);
  expect(a.matmul(a, { out: a }).equals(want)).toBe(true);
});

test("equal fields mix, and the result takes the left one", () => {
  expect(
    GF(7n)
      .array([3])
      .mul(GF(7).array([5]))
      .toArray(),
  ).toEqual([1n]);
  const aes = GF(256, { irreduciblePoly: 0x11b });
  expect(() => aes.ones(1).add(GF(256).ones(1))).toThrow(FieldMismatchError);
  expect(() => aes.ones(1).add(GF(256).ones(1))).toThrow(/modulo x\^8 \+ x\^4 \+ x\^3 \+ x \+ 1/);
});

test("misuse is refused with its cause", () => {
  const a = GF(256).ones([3, 4]);
  for (const x of [256, -1, 1.5, NaN, 2 ** 53]) expect(() => a.add(x)).toThrow(RangeError);
  expect(() => a.matmul(GF(256).ones([5, 2]))).toThrow(new ShapeError("cannot multiply shapes [3, 4] and [5, 2]"));
  expect(() => a.add(1, { output: a })).toThrow(/no option "output"; its options are out/);
  expect(() => a.add(1, { out: a.T })).toThrow(ShapeError);
  expect(() => a.pow(a)).toThrow(/plain integers/);
  expect(() => a + a).toThrow(/a\.add\(b\)/);
});

test("a fused function equals its steps", () => {
  const formula = (a, x, y) => a.mul(x).add(y.pow(3)).sub(x.times(-2).neg()).div(a.pow(-2)).add(1);
  forAll(fields, shapes(), seeds, seeds, (F, shape, s, t) => {
    const [a, x, y] = [
      scattered(F, thinned(shape, s), s, { low: 1 }),
      scattered(F, shape, t),
      scattered(F, shape, s ^ t),
    ];
    const want = formula(a, x, y).toArray();
    expect(fuse(F, formula)(a, x, y, { out: y }).toArray()).toEqual(want);
  });
});

test("a fused function is traced once, and drops what it does not use", () => {
  let traces = 0;
  const second = fuse(GF(7), (a, b) => (traces++, a.inv(), b));
  expect([second([0, 0], [1, 2]).toArray(), second([0, 0], 3).toArray(), traces]).toEqual([[1, 2], [3, 3], 1]);
  expect(() => fuse(GF(7), (a) => a.add(GF(7).ones(2)))).toThrow(/pass it in/);
  expect(() => second(1)).toThrow(/takes 2 operands/);
});
