import { NoSolutionError } from "../errors";
import { checkInteger, type Integer, show } from "../toolkit/arguments";
import type { WorkOptions } from "../toolkit/budget";
import { checkAtLeast, checkBits, checkSieveBound, checkWork } from "./checks";
import type { PrimeFactor } from "./factor/factor";
import { factorize } from "./factor/factorize";
import { pMinus1 } from "./factor/p-minus-1";
import { rho } from "./factor/rho";
import { divideByPrimes } from "./factor/trial";
import { isPrimeBig } from "./primality";
import { like, type Widest } from "./result";
import { rootBig } from "./roots";

function inTypeOf<T extends Integer>(n: T, found: readonly PrimeFactor[]): PrimeFactor<Widest<T>>[] {
  return found.map(({ factor, multiplicity }) => ({ factor: like(factor, n), multiplicity }));
}

/**
 * The prime factors of n ≥ 1, ascending. It combines trial division, the algebraic factors of b^k ± 1, Pollard's rho
 * and p - 1 methods and the elliptic curve method, so its time depends mostly on the second largest factor.
 *
 * @example
 * ```ts
 * import { factors } from "@gf/core/integers";
 *
 * console.log(factors(360).map(({ factor, multiplicity }) => `${factor}^${multiplicity}`)); // → [ '2^3', '3^2', '5^1' ]
 * ```
 */
export function factors<T extends Integer>(n: T, options?: WorkOptions): PrimeFactor<Widest<T>>[] {
  return inTypeOf(n, factorize(checkAtLeast(n, "n", 1n), checkWork("factors", options)));
}

/**
 * The prime factors of n ≥ 1 up to `bound`, and the `cofactor` that is left. Without a bound it factors n fully.
 *
 * @example
 * ```ts
 * import { trialDivision } from "@gf/core/integers";
 *
 * console.log(trialDivision(4 * 101, 10).cofactor); // → 101
 * ```
 */
export function trialDivision<T extends Integer>(
  n: T,
  bound?: Integer,
  options?: WorkOptions,
): { factors: PrimeFactor<Widest<T>>[]; cofactor: Widest<T> } {
  const value = checkBits(checkAtLeast(n, "n", 1n));
  const largest = bound === undefined ? value : checkAtLeast(bound, "bound", 1n);
  const root = rootBig(value, 2);
  checkSieveBound(largest < root ? largest : root, "the bound of trial division", 1n);
  const { factors: found, rest } = divideByPrimes(value, largest, checkWork("trialDivision", options));
  return { factors: inTypeOf(n, found), cofactor: like(rest, n) };
}

/**
 * A proper divisor of n by Pollard's p - 1 method. It finds a prime factor p when p - 1 is a product of prime powers
 * up to `bound` and at most one more prime up to `secondBound`.
 *
 * @throws `NoSolutionError` if it finds none.
 * @example
 * ```ts
 * import { pollardP1 } from "@gf/core/integers";
 *
 * // 1008 = 16 · 9 · 7.
 * console.log(pollardP1(1009 * 2003, 16)); // → 1009
 * ```
 */
export function pollardP1<T extends Integer>(
  n: T,
  bound: Integer,
  options?: WorkOptions & { secondBound?: Integer },
): Widest<T> {
  const budget = checkWork("pollardP1", options, "secondBound");
  const value = checkBits(checkAtLeast(n, "n", 2n));
  const first = checkSieveBound(bound, "bound", 2n);
  const second = checkSieveBound(options?.secondBound ?? first, "secondBound", BigInt(first));
  // When one base meets every factor at the same step, another may tell them apart.
  for (const base of [2n, 3n, 5n, 7n]) {
    const divisor = value % base === 0n ? base : pMinus1(value, base, first, second, budget);
    if (divisor === 1n) break;
    if (divisor < value) return like(divisor, n);
  }
  throw new NoSolutionError(`pollardP1 found no proper divisor of ${show(n)} with the bounds ${first} and ${second}`);
}

/**
 * A proper divisor of n by Pollard's rho method on x² + c, where c is 1 by default. It takes about √p steps for the
 * least prime factor p.
 *
 * @throws `NoSolutionError` if n is prime, or if this c meets all of its factors at once.
 */
export function pollardRho<T extends Integer>(n: T, options?: WorkOptions & { c?: Integer }): Widest<T> {
  const budget = checkWork("pollardRho", options, "c");
  const value = checkBits(checkAtLeast(n, "n", 2n));
  const c = checkInteger(options?.c ?? 1, "c");
  if (c === 0n || c === -2n) throw new RangeError(`c must not be 0 or -2, for which x² + c is far from random`);
  if (isPrimeBig(value, budget)) throw new NoSolutionError(`${show(n)} is prime, so it has no proper divisor`);
  const divisor = value % 2n === 0n ? 2n : rho(value, c, Infinity, budget);
  if (divisor < value) return like(divisor, n);
  throw new NoSolutionError(`pollardRho found no proper divisor of ${show(n)} with c = ${show(c)}; try another c`);
}
