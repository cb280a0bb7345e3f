import { describe, expect, it } from "vitest";
import { LimitError, NoSolutionError } from "../../src/errors";
import * as Z from "../../src/integers";
import { cyclotomicParts } from "../../src/integers/factor/algebraic";
import { ecm } from "../../src/integers/factor/ecm";
import { Budget } from "../../src/toolkit/budget";
import { Random } from "../../src/toolkit/random";
import { naiveFactors, range } from "./naive";

const HARD = Z.nextPrime(3n ** 130n + 10n ** 40n) * Z.nextPrime(5n ** 90n + 10n ** 41n);

describe("factors", () => {
  it("agrees with trial division", () => {
    const random = new Random(2);
    for (const n of [
      ...range(1, 1500),
      1031 ** 2,
      1031 * 1033,
      ...range(0, 200).map(() => 1 + random.below(2 ** 32)),
    ]) {
      expect(Z.factors(n)).toEqual(naiveFactors(n));
      expect(Z.trialDivision(n)).toEqual({ factors: naiveFactors(n), cofactor: 1 });
    }
  });

  it("recovers the primes and powers that a product was made of", () => {
    const random = new Random(3);
    for (let i = 0; i < 25; i++) {
      const sizes = [...range(0, 1 + random.below(4)).map(() => 8 + random.below(30)), 38 + random.below(60)];
      const expected = [...new Set(sizes)]
        .sort((a, b) => a - b)
        .map((bits) => ({ factor: Z.randomPrime(BigInt(bits), { seed: i }), multiplicity: 1 + random.below(3) }));
      expect(Z.factors(Z.prod(...expected.map((f) => f.factor ** BigInt(f.multiplicity))))).toEqual(expected);
    }
  });

  it("splits a product of two 60-bit primes", () => {
    const primes = [1, 2].map((seed) => Z.randomPrime(59n, { seed }));
    expect(new Set(Z.factors(Z.prod(...primes)).map((f) => f.factor))).toEqual(new Set(primes));
  });

  it("splits b^k ± 1 algebraically", () => {
    for (const base of [2n, 3n, 10n]) {
      for (const k of range(1, 64)) {
        for (const sign of [1, -1]) {
          expect(Z.prod(...cyclotomicParts(base, k, sign))).toBe(base ** BigInt(k) + BigInt(sign));
        }
      }
    }
    // Φ_71(3) and Φ_142(3) hide primes of over 100 bits, which no search would part.
    expect(Z.factors(3n ** 142n - 1n, { timeLimitMs: 20_000 }).map((f) => f.factor)).toContain((3n ** 71n - 1n) / 2n);
  });

  it("stops at the time limit, or when asked to", () => {
    expect(() => Z.factors(HARD, { timeLimitMs: 30 })).toThrow(LimitError);
    let calls = 0;
    expect(() => Z.eulerPhi(HARD, { onProgress: () => ++calls < 3 })).toThrow(/stopped by onProgress/);
    expect(() => Z.factors(6, { timeout: 1 })).toThrow(/timeLimitMs, onProgress/);
    expect(() => Z.factors(0)).toThrow(RangeError);
  });
});

describe("the elliptic curve method", () => {
  /** The order of Suyama's curve modulo p, by counting points. */
  function curveOrder(sigma, p) {
    const [u, v, P] = [sigma * sigma - 5n, 4n * sigma, BigInt(p)];
    const residue = (top, bottom) => Number(Z.powMod(top * Z.invMod(bottom, P), 1, P));
    const A = residue((v - u) ** 3n * (3n * u + v) - 8n * u ** 3n * v, 4n * u ** 3n * v);
    const symbol = new Int8Array(p).fill(-1);
    for (let y = 0; y < p; y++) symbol[(y * y) % p] = y ? 1 : 0;
    const cubic = (x) => (x * ((x * (x + A) + 1) % p)) % p;
    let sum = 0;
    for (let x = 0; x < p; x++) sum += symbol[cubic(x)];
    return p + 1 + symbol[cubic(residue(u ** 3n, v ** 3n))] * sum;
  }

  it("finds p in either stage when the curve's order is smooth", () => {
    const p = 400_009;
    const stages = new Set();
    for (let sigma = 6n; sigma < 26n; sigma++) {
      const powers = naiveFactors(curveOrder(sigma, p)).map((f) => f.factor ** f.multiplicity);
      if (powers.slice(0, -1).some((power) => power > 1200)) continue;
      stages.add(powers.at(-1) > 1200 ? 2 : 1);
      expect(ecm(BigInt(p) * (2n ** 127n - 1n), sigma, 1200, new Budget("test"))).toBe(BigInt(p));
    }
    expect(stages).toEqual(new Set([1, 2]));
  });
});

describe("the single methods", () => {
  it("trial division stops at its bound", () => {
    expect(Z.trialDivision(4 * 101, 10)).toEqual({ factors: [{ factor: 2, multiplicity: 2 }], cofactor: 101 });
    expect(Z.trialDivision(4 * 101, 101).cofactor).toBe(1);
  });

  it("p - 1 finds a factor exactly when its bounds reach", () => {
    // 10090 = 2 · 5 · 1009.
    const large = 2n ** 127n - 2721n;
    expect(Z.pollardP1(1009 * 2003, 16)).toBe(1009);
    expect(() => Z.pollardP1(10091n * large, 20, { secondBound: 1008 })).toThrow(NoSolutionError);
    for (const secondBound of [1009, 5000]) expect(Z.pollardP1(10091n * large, 20, { secondBound })).toBe(10091n);
    expect([1009, 2003]).toContain(Z.pollardP1(1009 * 2003, 1000));
  });

  it("rho splits a composite and refuses a prime", () => {
    expect(Z.pollardRho(2n ** 67n - 1n, { c: 3 })).toBe(193707721n);
    expect(() => Z.pollardRho(2n ** 127n - 1n)).toThrow(/is prime/);
  });
});

describe("smoothness", () => {
  it("follows the factors of |n|", () => {
    for (const n of range(-400, 400)) {
      const found = naiveFactors(Math.abs(n));
      expect(Z.isSquareFree(n)).toBe(n !== 0 && found.every((f) => f.multiplicity === 1));
      expect(Z.isPrimePower(n)).toBe(n > 0 && found.length === 1);
      for (const b of [2, 8, 19]) {
        expect(Z.isSmooth(n, b)).toBe(n !== 0 && found.every((f) => f.factor <= b));
        expect(Z.isPowersmooth(n, b)).toBe(n !== 0 && found.every((f) => f.factor ** f.multiplicity <= b));
      }
    }
  });

  it("does not factor more than it must", () => {
    const answers = [Z.isSmooth(HARD, 1000), Z.isSquareFree(9n * HARD), Z.isSquareFree(HARD ** 2n), Z.isCyclic(HARD)];
    expect(answers).toEqual([false, false, false, false]);
    expect([Z.isSmooth(997n ** 20n, 997), Z.isPowersmooth(997n ** 20n, 997)]).toEqual([true, false]);
  });
});
