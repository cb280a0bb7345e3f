import { describe, expect, it } from "vitest";
import { NoSolutionError } from "../../src/errors";
import * as Z from "../../src/integers";
import { naiveFactors, naiveGcd, naiveIsPrime, range } from "./naive";

function naiveOrder(a, n) {
  let order = 1;
  for (let x = a; x !== 1 % n; x = (x * a) % n) order++;
  return order;
}

describe("the units modulo n", () => {
  it("have the size, exponent and generators that a search finds", () => {
    for (const n of range(1, 260)) {
      const units = range(0, n).filter((a) => naiveGcd(a, n) === 1);
      const orders = units.map((a) => naiveOrder(a, n));
      const roots = units.filter((_, i) => orders[i] === units.length);
      expect([Z.totatives(n), Z.eulerPhi(n), Z.carmichaelLambda(n)]).toEqual([
        units,
        units.length,
        Math.max(...orders),
      ]);
      expect([Z.isCyclic(n), [...Z.primitiveRoots(n)]]).toEqual([roots.length > 0, roots]);
      expect([...Z.primitiveRoots(n, { reverse: true })].reverse()).toEqual(roots);
      expect(range(0, n).filter((g) => Z.isPrimitiveRoot(g - n, n))).toEqual(roots);
      if (roots.length === 0) {
        expect(() => Z.primitiveRoot(n)).toThrow(NoSolutionError);
        continue;
      }
      expect([Z.primitiveRoot(n), Z.primitiveRoot(n, { method: "max" })]).toEqual([roots[0], roots.at(-1)]);
      expect(roots).toContain(Z.primitiveRoot(n, { method: "random", seed: n }));
    }
  });

  it("do not always keep the least primitive root of p for p²", () => {
    expect([Z.primitiveRoot(40487), Z.primitiveRoot(40487 ** 2)]).toEqual([5, 10]);
  });

  it("are searched only within a range", () => {
    expect([...Z.primitiveRoots(31n, { start: 4, stop: 13 })]).toEqual([11n, 12n]);
    expect(() => Z.primitiveRoot(31, { start: 4, stop: 11, method: "random" })).toThrow(NoSolutionError);
    expect(() => Z.primitiveRoots(31, { stop: 32 })).toThrow(RangeError);
  });
});

describe("divisors", () => {
  it("are those that a search finds, and μ sums to zero over them", () => {
    for (const n of range(1, 300)) {
      const all = range(1, n + 1).filter((d) => n % d === 0);
      expect(Z.divisors(-n)).toEqual(all);
      for (const k of [0, 1, 3]) expect(Z.divisorSigma(n, k)).toBe(all.reduce((sum, d) => sum + d ** k, 0));
      expect(all.reduce((sum, d) => sum + Z.mobius(d), 0)).toBe(n === 1 ? 1 : 0);
    }
    expect([Z.divisors(0), Z.divisorSigma(0)]).toEqual([[], 0]);
  });
});

describe("quadratic symbols", () => {
  function naiveSymbol(a, p) {
    if (a % p === 0) return 0;
    if (p === 2) return (a * a - 1) % 16 === 0 ? 1 : -1;
    return range(0, p).some((x) => (x * x - a) % p === 0) ? 1 : -1;
  }

  it("multiply over the prime factors", () => {
    for (const n of range(-60, 61)) {
      for (const a of range(-30, 31)) {
        const unit = n === 0 ? Number(a * a === 1) : n < 0 && a < 0 ? -1 : 1;
        const expected =
          naiveFactors(Math.abs(n)).reduce((s, f) => s * naiveSymbol(a, f.factor) ** f.multiplicity, unit) + 0;
        expect(Z.kroneckerSymbol(a, n)).toBe(expected);
        if (n % 2 === 1) expect(Z.jacobiSymbol(a, n)).toBe(expected);
        if (n > 2 && naiveIsPrime(n)) expect(Z.legendreSymbol(a, n)).toBe(expected);
      }
    }
  });

  it("refuse a modulus that they are not defined for", () => {
    expect(() => Z.legendreSymbol(2, 9)).toThrow(/odd prime/);
    for (const n of [4, -3]) expect(() => Z.jacobiSymbol(2, n)).toThrow(/odd and positive/);
  });
});
