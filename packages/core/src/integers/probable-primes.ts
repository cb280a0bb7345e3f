import { checkCount, checkInteger, type Integer, show } from "../toolkit/arguments";
import type { WorkOptions } from "../toolkit/budget";
import { Random, type SeedOptions } from "../toolkit/random";
import { checkBits, checkWork } from "./checks";
import { powModBig } from "./modular";
import { isStrongProbablePrime } from "./primality";
import { primesBetween } from "./sieve";

/** Enough for any use, and fewer than there are primes below 2^20. */
const MAX_ROUNDS = 2 ** 16;

/** The options of a test that a composite can pass. */
export interface ProbablePrimeOptions extends WorkOptions {
  /** The base of the first round, from 2 to n - 1. */
  base?: Integer;
  /** The number of bases that n must pass, 1 by default. */
  rounds?: number;
}

/** Runs a test on the first base and on `laterBases`, until the rounds are done. Even n and n < 5 need none. */
function passesRounds(
  n: bigint,
  options: ProbablePrimeOptions | undefined,
  laterBases: Iterator<Integer, void>,
  passes: (base: bigint) => boolean,
): boolean {
  const rounds = checkCount(options?.rounds ?? 1, "rounds", 1, MAX_ROUNDS);
  const first = options?.base === undefined ? undefined : checkInteger(options.base, "base");
  if (n < 5n || n % 2n === 0n) return n === 2n || n === 3n;
  if (first !== undefined && (first < 2n || first >= n)) {
    throw new RangeError(`base must be from 2 to ${show(n - 1n)}, got ${show(first)}`);
  }
  if (first !== undefined && !passes(first)) return false;
  for (let done = first === undefined ? 0 : 1; done < rounds;) {
    const next = laterBases.next();
    if (next.done) break;
    const base = BigInt(next.value);
    if (base === first) continue;
    if (!passes(base)) return false;
    done++;
  }
  return true;
}

/**
 * Whether a^(n - 1) ≡ 1 (mod n) for `base` and then for random bases a. False proves that n is not prime, but a
 * Carmichael number passes for every base that is coprime to it. Use `isPrime` to decide.
 *
 * @example
 * ```ts
 * import { fermatTest } from "@gf/core/integers";
 *
 * // 341 = 11 · 31.
 * console.log(fermatTest(341, { base: 2 })); // → true
 * ```
 */
export function fermatTest(n: Integer, options?: ProbablePrimeOptions & SeedOptions): boolean {
  const budget = checkWork("fermatTest", options, "base", "rounds", "seed");
  const value = checkBits(checkInteger(n, "n"));
  const random = new Random(options?.seed);
  const bases = { next: () => ({ value: 2n + random.belowBig(value - 3n) }) };
  return passesRounds(value, options, bases, (base) => powModBig(base, value - 1n, value, budget) === 1n);
}

/**
 * Whether n is a strong probable prime to `base` and then to the bases 2, 3, 5, 7 and so on. False proves that n is
 * not prime, and a composite passes for at most a quarter of all bases. Use `isPrime` to decide.
 *
 * @example
 * ```ts
 * import { millerRabinTest } from "@gf/core/integers";
 *
 * // 2047 = 23 · 89.
 * console.log(millerRabinTest(2047)); // → true
 * console.log(millerRabinTest(2047, { rounds: 2 })); // → false
 * ```
 */
export function millerRabinTest(n: Integer, options?: ProbablePrimeOptions): boolean {
  const budget = checkWork("millerRabinTest", options, "base", "rounds");
  const value = checkBits(checkInteger(n, "n"));
  const bases = primesBetween(2, Math.min(Number(value) - 1, 2 ** 20));
  return passesRounds(value, options, bases, (base) => isStrongProbablePrime(value, base, budget));
}
