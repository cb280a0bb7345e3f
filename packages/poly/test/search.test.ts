import { GF, LimitError, NoSolutionError } from "@gf/core";
import { expect, test } from "vitest";
import { conwayPoly, irreduciblePoly, irreduciblePolys, matlabPrimitivePoly, Poly } from "../src";
import { primitivePoly, primitivePolys } from "../src";
import { MERSENNE_61 } from "./setup";

const texts = (polys) => Array.from(polys, String);

test.each([
  [2, 1],
  [2, 2],
  [2, 4],
  [2, 8],
  [3, 1],
  [3, 3],
  [3, 4],
  [4, 2],
  [4, 4],
  [5, 4],
  [8, 2],
  [9, 2],
  [9, 3],
  [16, 2],
])("searches over GF(%i) in degree %i skip nothing that testing every polynomial finds", (q, degree) => {
  const F = GF(q);
  const all = Array.from({ length: q ** degree }, (_, i) => Poly.fromInt(F, q ** degree + i));
  for (const [find, list, holds] of [
    [irreduciblePoly, irreduciblePolys, (f) => f.isIrreducible()],
    [primitivePoly, primitivePolys, (f) => f.isPrimitive()],
  ]) {
    const found = all.filter(holds);
    const fewest = Math.min(...found.map((f) => f.nonzeroDegrees.length));
    for (const terms of [undefined, "min", ...Array.from({ length: degree + 1 }, (_, i) => i + 1)]) {
      const expected = texts(
        found.filter((f) => !terms || f.nonzeroDegrees.length === (terms === "min" ? fewest : terms)),
      );
      expect(texts(list(F, degree, { terms }))).toEqual(expected);
      expect(texts(list(F, degree, { terms, reverse: true }))).toEqual(expected.toReversed());
      const by = (method) => String(find(F, degree, { terms, method, seed: 5 }));
      if (expected.length === 0) {
        for (const method of ["min", "max", "random"]) expect(() => by(method)).toThrow(NoSolutionError);
      } else {
        expect([by("min"), by("max")]).toEqual([expected[0], expected.at(-1)]);
        expect(expected).toContain(by("random"));
      }
    }
  }
});

test("large fields get past their long runs of reducible candidates", () => {
  const options = { timeLimitMs: 20_000 };
  const GCM = GF(2n, 128, { irreduciblePoly: "x^128 + x^7 + x^2 + x + 1" });
  expect(irreduciblePoly(GCM, 2, options).coeffs.toArray()).toEqual([1n, 1n, 2n ** 121n]);
  expect(irreduciblePoly(MERSENNE_61, 4, options).nonzeroDegrees).toEqual([4, 1, 0]);
  expect(primitivePoly(GF(2n ** 61n - 1n, 2), 1, options).isPrimitive()).toBe(true);
  for (const degree of [4, 8]) expect(irreduciblePoly(GF(256), degree, options).factors()).toHaveLength(1);
  expect(primitivePoly(MERSENNE_61, 2, options).isPrimitive()).toBe(true);
  expect(irreduciblePoly(GF(2n ** 61n - 1n, 2), 2, options).roots()).toEqual([]);
});

test("a seed always gives the same polynomial", () => {
  expect(String(irreduciblePoly(GF(7), 5, { method: "random", seed: 1 }))).toMatchInlineSnapshot(
    `"x^5 + x^4 + 3x^3 + 4x^2 + x + 3"`,
  );
  expect(String(primitivePoly(GF(2), 20, { method: "random", terms: 5, seed: 1 }))).toMatchInlineSnapshot(
    `"x^20 + x^15 + x^7 + x^4 + 1"`,
  );
  expect(String(Poly.random(GF(256), 3, { seed: 1 }))).toMatchInlineSnapshot(`"43x^3 + 37x^2 + 84x + 101"`);
});

test("the sparsest binary moduli are the well-known ones", () => {
  const sparsest = (degree) => String(irreduciblePoly(GF(2), degree, { terms: "min" }));
  expect([8, 163, 233].map(sparsest)).toEqual([
    "x^8 + x^4 + x^3 + x + 1",
    "x^163 + x^7 + x^6 + x^3 + 1",
    "x^233 + x^74 + 1",
  ]);
});

test("MATLAB's binary defaults, with their three exceptions", () => {
  const integers = Array.from({ length: 16 }, (_, i) => Number(matlabPrimitivePoly(2, i + 1).toBigInt()));
  expect(integers).toEqual([3, 7, 11, 19, 37, 67, 137, 285, 529, 1033, 2053, 4179, 8219, 17475, 32771, 69643]);
  expect(matlabPrimitivePoly(3n, 2).coeffs.toArray()).toEqual([1n, 1n, 2n]);
});

test("a Conway polynomial is the first consistent one in Conway's order", () => {
  for (const [p, m] of [
    [2, 6],
    [3, 4],
    [5, 2],
    [7, 1],
  ]) {
    const rank = (f) =>
      Poly.from(
        GF(p),
        f.coeffs.toArray().map((c, i) => (i % 2 ? (p - c) % p : c)),
      ).toBigInt();
    const consistent = [...irreduciblePolys(GF(p), m)].filter((f) => f.isConwayConsistent());
    consistent.sort((f, g) => Number(rank(f) - rank(g)));
    expect(consistent.map((f) => f.isConway())).toEqual(consistent.map((_, i) => i === 0));
    expect(conwayPoly(p, m).equals(consistent[0])).toBe(true);
  }
});

test("what the table lacks is computed only on request", () => {
  expect(() => conwayPoly(65537, 2)).toThrow(LimitError);
  expect(() => conwayPoly(65537, 2)).toThrow(/search: true/);
  expect(String(conwayPoly(65537, 2, { search: true }))).toBe("x^2 + 65536x + 3");
  expect(String(conwayPoly(2013265921, 1))).toBe(`x + ${2013265921 - 31}`);
  expect(() => conwayPoly(4, 2)).toThrow(/takes a prime/);
  expect(() => Poly.x(GF(4)).isConway()).toThrow(/prime field/);
});

test("bad arguments are refused at the call, not at the first polynomial", () => {
  expect(() => irreduciblePolys(GF(2), 0)).toThrow(RangeError);
  expect(() => primitivePolys(GF(2), 3, { terms: 5 })).toThrow(/from 1 to 4/);
  expect(() => irreduciblePolys(2, 3)).toThrow(/takes a field/);
  expect(() => irreduciblePoly(GF(2), 3, { method: "first" })).toThrow(/"min", "max", "random"/);
  expect(() => irreduciblePoly(GF(2), 1e9)).toThrow(LimitError);
  expect(() => irreduciblePoly(GF(2), 20_000, { timeLimitMs: 10 })).toThrow(/within 10 ms/);
});
