import { GF, LimitError } from "@gf/core";
import { describe, expect, test } from "vitest";
import { elementCharPoly, elementMinPoly, irreduciblePoly, Poly, prod } from "../src";
import * as naive from "./naive";
import { BABY_BEAR, everyTuning, GOLDILOCKS, listOf, Source } from "./setup";

const show = (list) => list.map(({ factor, multiplicity, degree }) => `(${factor}) ${multiplicity ?? degree}`);

/** Every monic polynomial of a degree. */
function monics(F, degree) {
  const count = F.order ** degree;
  return Array.from({ length: count }, (_, i) => Poly.fromInt(F, count + i));
}

test.each([
  [2, 8],
  [3, 5],
  [4, 4],
  [5, 3],
  [9, 2],
])("every polynomial over GF(%i) up to degree %i factors as trial division says", (q, top) => {
  const F = GF(q);
  const primes = [];
  for (let degree = 1; degree <= top; degree++) {
    for (const f of monics(F, degree)) {
      const expected = [];
      let rest = listOf(f);
      for (const factor of primes) {
        let multiplicity = 0;
        for (let split; rest.length > 1 && (split = naive.divmod(F, rest, listOf(factor)))[1].length === 0;) {
          [rest, multiplicity] = [split[0], multiplicity + 1];
        }
        if (multiplicity > 0) expected.push({ factor, multiplicity });
      }
      const irreducible = expected.length === 0;
      if (irreducible) primes.push(f);
      if (irreducible) expected.push({ factor: f, multiplicity: 1 });
      const scaled = f.scale(q - 1);
      expect(show(scaled.factors())).toEqual(show(expected));
      expect(scaled.isIrreducible()).toBe(irreducible);
      expect(scaled.isSquareFree()).toBe(expected.every(({ multiplicity }) => multiplicity === 1));
      let order = 1;
      for (
        let x = naive.divmod(F, [1, 0], listOf(f))[1];
        irreducible && String(x) !== "1" && order < q ** degree;
        order++
      ) {
        x = naive.divmod(F, naive.trim([...x, 0]), listOf(f))[1];
      }
      expect(scaled.isPrimitive()).toBe(irreducible && order === q ** degree - 1);
    }
  }
});

describe.each(everyTuning([GF(2), GF(3), GF(16), GF(27), BABY_BEAR]))("%s, tuned for %s", (_, __, F, tuning) => {
  test("a product of known irreducibles is taken apart at each stage", () => {
    const source = new Source(F, tuning);
    const plan = [
      [1, 6],
      [2, 1],
      [3, 3],
      [5, 2],
      [5, 1],
      [7, 1],
      [7, 1],
      [19, 1],
    ];
    const parts = [];
    for (let seed = 0; parts.length < plan.length; seed++) {
      const [degree, multiplicity] = plan[parts.length];
      const factor = irreduciblePoly(F, degree, { method: "random", seed });
      if (!parts.some((part) => part.factor.equals(factor))) parts.push({ factor, multiplicity });
    }
    const ascending = (list) => list.sort((a, b) => (a.factor.toBigInt() < b.factor.toBigInt() ? -1 : 1));
    const productOf = (keep) => prod(source.of(1), ...parts.filter(keep).map(({ factor }) => factor));
    const f = prod(
      source.of(F.neg(1)),
      ...ascending(parts).map(({ factor, multiplicity }) => factor.pow(multiplicity)),
    );
    expect(show(f.factors())).toEqual(show(parts));
    const byCount = [1, 2, 3, 6].map((multiplicity) => ({
      multiplicity,
      factor: productOf((p) => p.multiplicity === multiplicity),
    }));
    expect(show(f.squareFreeFactors())).toEqual(show(ascending(byCount)));
    const byDegree = [1, 2, 3, 5, 7, 19].map((degree) => ({
      degree,
      factor: productOf((p) => p.factor.degree === degree),
    }));
    expect(show(productOf(() => true).distinctDegreeFactors())).toEqual(show(byDegree));
    expect(byDegree[4].factor.equalDegreeFactors(7).map(String)).toEqual(
      parts.slice(5, 7).map((p) => String(p.factor)),
    );
    expect(f.roots()).toEqual([{ root: F.neg(parts[0].factor.coefficient(0)), multiplicity: 6 }]);
  });
});

test("x^3 + 1 is (x + 1)^3 over GF(3)", () => {
  expect(show(Poly.from(GF(3), "x^3 + 1").factors())).toEqual(["(x + 1) 3"]);
});

test.each([13, 256])("a product of ten irreducible sextics splits over GF(%i)", (q) => {
  const sextics = Array.from({ length: 10 }, (_, seed) => irreduciblePoly(GF(q), 6, { method: "random", seed }));
  const found = prod(...sextics).factors();
  expect(found.map(({ factor }) => String(factor)).sort()).toEqual(sextics.map(String).sort());
});

test("x^(2^10) - x over GF(2) has as many factors of each degree as Gauss's formula says", () => {
  const degrees = Poly.from(GF(2), "x^1024 + x")
    .factors()
    .map(({ factor }) => factor.degree);
  expect([1, 2, 5, 10].map((d) => degrees.filter((degree) => degree === d).length)).toEqual([2, 1, 6, 99]);
});

test("Rabin's test tells large irreducibles from products without a small factor", () => {
  const [f, g] = ["x^521 + x^32 + 1", "x^521 + x^48 + 1"].map((text) => Poly.from(GF(2), text));
  expect([f.isIrreducible(), g.isPrimitive(), f.mul(g).isIrreducible(), f.mul(f).isIrreducible()]).toEqual([
    true,
    true,
    false,
    false,
  ]);
  const [u, v] = [1, 2].map((seed) => irreduciblePoly(BABY_BEAR, 30, { method: "random", seed }));
  expect([u.factors().length, u.mul(v).isIrreducible()]).toEqual([1, false]);
});

test.each([GOLDILOCKS, GF(2n, 128), GF(2n ** 255n - 19n), GF(2n ** 61n - 1n, 2)].map((F) => [F.name, F]))(
  "roots are found in %s without trying its elements",
  (_, F) => {
    const roots = [0n, ...F.random(4, { seed: 1 })].sort((a, b) => (a < b ? -1 : 1));
    const multiplicities = [2, 1, 4, 1, 3];
    const f = Poly.fromRoots(F, roots, { multiplicities }).mul(irreduciblePoly(F, 2, { method: "random", seed: 1 }));
    expect(f.roots()).toEqual(roots.map((root, i) => ({ root, multiplicity: multiplicities[i] })));
  },
);

test("a high multiplicity takes no step for each power", () => {
  expect(show(Poly.from(GF(3), "x + 1").pow(100_000).factors({ timeLimitMs: 20_000 }))).toEqual(["(x + 1) 100000"]);
  expect(show(Poly.from(GF(5), "x^1000000001 + x^1000000000").factors())).toEqual(["(x) 1000000000", "(x + 1) 1"]);
});

test("a high power of x is never written out", () => {
  const f = Poly.fromDegrees(GF(5), [2 ** 40]);
  expect([show(f.squareFreeFactors()), f.isIrreducible(), f.isPrimitive()]).toEqual([[`(x) ${2 ** 40}`], false, false]);
  expect(show(Poly.from(GF(5), "x^250 + x^125").squareFreeFactors())).toEqual(["(x^2 + x) 125"]);
});

test("constants have no factors, and what a stage cannot take is refused", () => {
  const P = (like) => Poly.from(GF(5), like);
  expect([P(3).factors(), P(3).roots(), P(3).squareFreeFactors(), P(3).distinctDegreeFactors()]).toEqual([
    [],
    [],
    [],
    [],
  ]);
  expect([P(3).isSquareFree(), P(3).isIrreducible(), P(0).isSquareFree(), P(0).isPrimitive()]).toEqual([
    true,
    false,
    false,
    false,
  ]);
  expect(() => P(0).roots()).toThrow(/other than zero/);
  expect(() => P("x^2").distinctDegreeFactors()).toThrow(/square-free/);
  for (const [like, degree] of [
    ["x^2 + 2", 1],
    ["x^2 - 1", 2],
    ["x^2", 1],
    ["x^3 + x + 1", 2],
  ]) {
    expect(() => P(like).equalDegreeFactors(degree)).toThrow(/distinct irreducible/);
  }
});

test("long work stops at its time limit and when onProgress says so", () => {
  const f = Poly.random(BABY_BEAR, 20_000, { seed: 1 });
  expect(() => f.factors({ timeLimitMs: 20 })).toThrow(LimitError);
  expect(() => f.isIrreducible({ onProgress: () => false })).toThrow(/stopped by onProgress/);
  expect(() => f.roots({ timeout: 1 })).toThrow(/timeLimitMs, onProgress/);
});

test.each([GF(7), GF(64), GF(81), GF(2n, 70)].map((F) => [F.name, F]))("minimal polynomials in %s", (_, F) => {
  for (const x of [0, 1, ...F.random(6, { seed: 1 })]) {
    const f = elementMinPoly(F, x);
    expect([f.field, f.isMonic(), f.isIrreducible()]).toEqual([F.primeSubfield, true, true]);
    expect(f.evaluate(x, { field: F })).toBe(F.zero);
    expect(elementCharPoly(F, x).coefficient(F.degree - 1)).toBe(F.neg(F.fieldTrace(x)));
  }
});
