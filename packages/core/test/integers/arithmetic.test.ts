import { describe, expect, it } from "vitest";
import { DivisionByZeroError, NoSolutionError } from "../../src/errors";
import * as Z from "../../src/integers";
import { Random } from "../../src/toolkit/random";
import { naiveGcd, range } from "./naive";

const random = new Random(1);
/** Sizes around a double's precision and range, and values at both ends of each. */
const samples = [1, 26, 27, 28, 51, 52, 53, 54, 64, 79, 80, 105, 128, 255, 1023, 1025, 3000].flatMap((bits) => {
  const top = 1n << BigInt(bits);
  return [top - 1n, top, top + 1n, random.belowBig(top), random.belowBig(top)];
});

describe("gcd and inverses", () => {
  it("agree with Euclid's algorithm for operands of every two sizes", () => {
    for (const a of samples) {
      for (const b of samples) {
        const expected = naiveGcd(a, b);
        expect(Z.gcd(-a * 91n, b * 91n)).toBe(expected * 91n);
        if (b < 2n || expected !== 1n) continue;
        const inverse = Z.invMod(a, b);
        expect(inverse >= 0n && inverse < b && (inverse * a) % b).toBe(1n);
      }
    }
  });

  it("handle the longest chain of quotients, between Fibonacci numbers", () => {
    for (let [a, b, i] = [2n, 3n, 0]; i < 400; [a, b] = [b, a + b], i++) expect((Z.invMod(a, b) * a) % b).toBe(1n);
  });

  it("say why there is no inverse", () => {
    expect(() => Z.invMod(14, 7)).toThrow(DivisionByZeroError);
    expect(() => Z.invMod(4, 6)).toThrow(NoSolutionError);
    expect(() => Z.powMod(4, -1, 6)).toThrow(/share the factor 2/);
    expect([Z.invMod(-3, 7), Z.invMod(5, 1)]).toEqual([2, 0]);
  });

  it("give Bézout's identity for every sign", () => {
    for (const a of range(-12, 13)) {
      for (const b of range(-12, 13)) {
        const { gcd, s, t } = Z.egcd(a, b);
        expect([gcd, s * a + t * b + 0]).toEqual([Z.gcd(a, b), gcd]);
        expect(Z.lcm(a, b) * gcd).toBe(Math.abs(a * b));
        expect(Z.areCoprime(a, b)).toBe(gcd === 1);
      }
    }
    expect(Z.gcd(12, 12, 4)).toBe(4);
    expect(() => Z.gcd(12)).toThrow(TypeError);
    expect(Z.egcd(240, 46)).toEqual({ gcd: 2, s: -9, t: 47 });
    expect(Z.areCoprime(6, 35, 10)).toBe(false);
  });
});

describe("powMod", () => {
  it("equals the power, reduced", () => {
    for (const m of [1n, 2n, 1001n, 2n ** 64n + 13n]) {
      for (const e of [...range(0, 40), 32767, 32768, 40961]) {
        expect(Z.powMod(-7n, e, m)).toBe((((-7n) ** BigInt(e) % m) + m) % m);
      }
    }
  });

  it("adds exponents of any size and sign", () => {
    const p = 2n ** 127n - 1n;
    for (const e of samples) {
      expect(Z.powMod(3n, e + 1n, p)).toBe((Z.powMod(3n, e, p) * 3n) % p);
      expect(Z.powMod(3n, -e, p)).toBe(Z.powMod(3n, p - 1n - (e % (p - 1n)), p));
    }
  });
});

describe("crt", () => {
  it("finds what a search finds, with moduli that share factors", () => {
    for (let i = 0; i < 500; i++) {
      const moduli = range(0, 3).map(() => 1 + random.below(12));
      const remainders = moduli.map(() => random.below(40) - 20);
      const expected = range(0, 1728).find((x) => moduli.every((m, j) => (x - remainders[j]) % m === 0));
      if (expected === undefined) expect(() => Z.crt(remainders, moduli)).toThrow(NoSolutionError);
      else expect(Z.crt(remainders, moduli)).toBe(expected);
    }
  });

  it("refuses lists that do not match", () => {
    expect(() => Z.crt([1, 2], [3])).toThrow(/2 remainders and 1 moduli/);
    expect(() => Z.crt([1], [0])).toThrow(/moduli\[0\] must be at least 1/);
    expect(() => Z.crt(1, [3])).toThrow(TypeError);
  });
});

describe("roots, logarithms and powers", () => {
  it("are exact on both sides of a power", () => {
    for (const base of samples.filter((b) => b > 1n)) {
      for (const k of base < 2 ** 60 ? [2, 3, 5, 64, 101] : [2, 3]) {
        const n = base ** BigInt(k);
        expect([n - 1n, n, n + 1n].map((x) => Z.iroot(x, k))).toEqual([base - 1n, base, base]);
        expect([n - 1n, n].map((x) => Z.ilog(x, base))).toEqual([BigInt(k - 1), BigInt(k)]);
        const found = Z.perfectPower(n);
        expect([found.base ** BigInt(found.exponent), found.exponent % k]).toEqual([n, 0]);
      }
    }
    expect([Z.isqrt(0), Z.isqrt(2 ** 53 - 1), Z.iroot(5, 10n ** 30n)]).toEqual([0, 94906265, 1]);
  });

  it("know every small perfect power", () => {
    const powers = new Set(range(-50, 51).flatMap((b) => range(2, 12).map((e) => b ** e)));
    for (const n of range(-2500, 2501)) expect(Z.isPerfectPower(n)).toBe(powers.has(n));
    expect(Z.perfectPower(-64)).toEqual({ base: -4, exponent: 3 });
    expect(Z.perfectPower(2n ** 8191n)).toEqual({ base: 2n, exponent: 8191 });
  });
});

describe("types", () => {
  it("follow the operands, and not the exponent", () => {
    expect([Z.gcd(4, 6), Z.gcd(4n, 6), Z.lcm(4, 6n), Z.powMod(2, 100n, 1001), Z.prod()]).toEqual([2, 2n, 12n, 562, 1]);
  });

  it("never round", () => {
    expect(() => Z.prod(2 ** 30, 2 ** 23)).toThrow(/past 2\^53.*bigint/);
    expect(() => Z.nextPrime(2 ** 53 - 1)).toThrow(RangeError);
    for (const bad of [1.5, NaN, 2 ** 53]) expect(() => Z.isPrime(bad)).toThrow(RangeError);
    for (const bad of ["7", null, undefined, [7]]) expect(() => Z.gcd(bad, 1)).toThrow(TypeError);
  });
});
