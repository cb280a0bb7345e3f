import { describe, expect, it } from "vitest";
import { LimitError, NoSolutionError } from "../../src/errors";
import * as Z from "../../src/integers";
import { isStrongLucasProbablePrime } from "../../src/integers/primality";
import { primesBetween } from "../../src/integers/sieve";
import { naiveIsPrime, range } from "./naive";

const small = range(0, 30_000).filter(naiveIsPrime);
const oddComposites = range(5, 20_000).filter((n) => n % 2 && !naiveIsPrime(n));

describe("primality", () => {
  it("agrees with trial division", () => {
    expect(range(-10, 30_000).filter(Z.isPrime)).toEqual(small);
    expect(range(-3, 11).filter(Z.isComposite)).toEqual([4, 6, 8, 9, 10]);
  });

  it("rejects strong pseudoprimes to many bases, and squares of Wieferich primes", () => {
    const liars = [3215031751n, 3825123056546413051n, 318665857834031151167461n, 1093n ** 2n, 3511n ** 2n];
    for (const n of [...liars, 2n ** 67n - 1n, 2n ** 128n + 1n]) {
      expect([Z.millerRabinTest(n), Z.isPrime(n)]).toEqual([true, false]);
    }
  });

  it("has exactly the known pseudoprimes in each of its halves", () => {
    expect(oddComposites.filter((n) => Z.millerRabinTest(n))).toEqual([2047, 3277, 4033, 4681, 8321, 15841]);
    expect(oddComposites.filter((n) => isStrongLucasProbablePrime(BigInt(n)))).toEqual([
      5459, 5777, 10877, 16109, 18971,
    ]);
    expect(oddComposites.filter((n) => n < 1400 && Z.fermatTest(n, { base: 2 }))).toEqual([341, 561, 645, 1105, 1387]);
  });

  it("lets every prime pass any number of rounds", () => {
    for (const p of small.slice(0, 40)) {
      expect(Z.millerRabinTest(p, { base: 2, rounds: 50 }) && Z.fermatTest(p, { base: 2, rounds: 50, seed: p })).toBe(
        true,
      );
    }
    expect([Z.millerRabinTest(2047, { rounds: 2 }), Z.fermatTest(341, { rounds: 20, seed: 1 })]).toEqual([
      false,
      false,
    ]);
    expect(() => Z.fermatTest(7, { base: 7 })).toThrow(/from 2 to 6/);
  });

  it("finds the Mersenne primes", () => {
    expect(range(1, 700).filter((e) => Z.isPrime(2n ** BigInt(e) - 1n))).toEqual(Z.mersenneExponents(700));
    expect(Z.mersennePrimes(10)).toEqual([3, 7, 31, 127]);
    expect(Z.mersennePrimes(61n).at(-1)).toBe(2n ** 61n - 1n);
  });
});

describe("finding primes", () => {
  it("sieves across segments and past 2^32", () => {
    expect(Z.primes(29_999)).toEqual(small);
    expect([Z.primes(1), Z.primes(2), Z.primes(9n)]).toEqual([[], [2], [2n, 3n, 5n, 7n]]);
    expect(Z.primes(1_000_000)).toHaveLength(78_498);
    const [low, high] = [2 ** 32 - 500, 2 ** 32 + 500];
    expect([...primesBetween(low, high)]).toEqual(range(low, high + 1).filter(Z.isPrime));
  });

  it("counts and steps", () => {
    expect(range(1, 200).map((k) => Z.kthPrime(k))).toEqual(small.slice(0, 199));
    expect(Z.kthPrime(100_000)).toBe(1_299_709);
    for (const n of range(2, 300)) {
      expect([Z.prevPrime(n), Z.nextPrime(n)]).toEqual([small.findLast((p) => p <= n), small.find((p) => p > n)]);
    }
    expect([Z.nextPrime(-5), Z.prevPrime(2n ** 255n), Z.nextPrime(2n ** 64n)]).toEqual([
      2,
      2n ** 255n - 19n,
      2n ** 64n + 13n,
    ]);
    expect(() => Z.prevPrime(1)).toThrow(NoSolutionError);
  });

  it("draws every prime of the range, and the same one for a seed", () => {
    expect(new Set(range(0, 60).map((seed) => Z.randomPrime(4, { seed })))).toEqual(new Set([17, 19, 23, 29, 31]));
    const p = Z.randomPrime(255n, { seed: 1 });
    expect([p >> 255n, Z.isPrime(p), Z.randomPrime(255n, { seed: 1 })]).toEqual([1n, true, p]);
    expect(() => Z.randomPrime(64)).toThrow(/64n/);
  });

  it("refuses what is too large", () => {
    const calls = [
      () => Z.primes(2 ** 40),
      () => Z.kthPrime(2 ** 40),
      () => Z.randomPrime(10n ** 9n),
      () => Z.factors(3n ** 100_000n),
      () => Z.totatives(2 ** 40),
      () => Z.divisors(Z.prod(...Z.primes(200n))),
      () => Z.divisorSigma(6n, 2 ** 40),
      () => Z.trialDivision(2n ** 127n - 1n),
    ];
    for (const call of calls) expect(call).toThrow(LimitError);
  });
});
