import { GF, LimitError } from "@gf/core";
import * as poly from "@gf/poly";
import { expect, test } from "vitest";

const { Poly, irreduciblePolys, isNormalElement, isPrimitiveElement, normalElement, primitiveElement } = poly;
const integers = (polys) => Array.from(polys, (g) => Number(g.toBigInt()));

/** How many distinct values the closure of `seeds` under `next` has. */
function closureSize(seeds, next) {
  const seen = new Map(seeds.map((g) => [g.toBigInt(), g]));
  for (const g of seen.values()) for (const h of next(g)) if (!seen.has(h.toBigInt())) seen.set(h.toBigInt(), h);
  return seen.size;
}

test.each([
  [2, 1],
  [2, 6],
  [3, 3],
  [4, 1],
  [4, 3],
  [8, 2],
  [9, 2],
])("primitive and normal elements over GF(%i) in degree %i are those of the definition", (q, m) => {
  const F = GF(q);
  const [f] = irreduciblePolys(F, m, { reverse: true });
  const all = Array.from({ length: q ** m }, (_, n) => Poly.fromInt(F, n));
  const isPrimitive = (g) => g.degree >= 0 && closureSize([g], (h) => [h.mul(g).mod(f)]) === q ** m - 1;
  const isNormal = (g) => {
    let span = [Poly.zero(F)];
    for (let i = 0; i < m; i++) {
      const conjugate = g.powMod(q ** i, f);
      span = span.flatMap((h) => [...F.elements()].map((c) => h.add(conjugate.scale(c))));
    }
    return new Set(integers(span)).size === q ** m;
  };
  for (const [kind, holds, is] of [
    ["primitive", isPrimitive, isPrimitiveElement],
    ["normal", isNormal, isNormalElement],
  ]) {
    const expected = integers(all.filter(holds));
    expect(integers(poly[`${kind}Elements`](f))).toEqual(expected);
    expect(integers(all.filter((g) => is(g, f)))).toEqual(expected);
    const find = (options) => Number(poly[`${kind}Element`](f.scale(q - 1), options).toBigInt());
    expect([find(), find({ method: "max" })]).toEqual([expected[0], expected.at(-1)]);
    expect(expected).toContain(find({ method: "random", seed: 1 }));
    expect(find({ method: "random", seed: 1 })).toBe(find({ method: "random", seed: 1 }));
  }
});

test("the least normal element of a sparse modulus is found without counting", () => {
  const f = Poly.from(GF(2), "x^128 + x^7 + x^2 + x + 1");
  expect(normalElement(f).equals("x^121")).toBe(true);
  expect(isNormalElement("x^121", f)).toBe(true);
});

test("a reducible modulus, a long element and unknown options are refused", () => {
  const f = Poly.from(GF(2), "x^4 + x + 1");
  expect(() => primitiveElement(f.add("x^2"))).toThrow(/reducible/);
  expect(() => normalElement(Poly.one(GF(2)))).toThrow(/constant/);
  expect(() => isPrimitiveElement("x^4", f)).toThrow(RangeError);
  expect(() => primitiveElement("x^4 + x + 1")).toThrow(TypeError);
  expect(() => primitiveElement(f, { terms: 2 })).toThrow(TypeError);
  expect(() => primitiveElement(f, { onProgress: () => false })).toThrow(LimitError);
});
