import { checkInteger, type Integer } from "../toolkit/arguments";
import type { Budget, WorkOptions } from "../toolkit/budget";
import { abs } from "./bits";
import { checkAtLeast, checkBits, checkWork } from "./checks";
import { type PrimeFactor, primePower } from "./factor/factor";
import { findPrimeFactors } from "./factor/factorize";
import { divideByPrimes } from "./factor/trial";
import { isPerfectPower, largestPower } from "./powers";
import { isPrimeBig } from "./primality";

/** Up to this bound trial division decides smoothness, however hard n is to factor. */
const TRIAL_BOUND = 2 ** 24;

/** Whether every prime factor of n passes `test`. It stops factoring at the first that does not. */
function everyFactor(n: bigint, budget: Budget, test: (entry: PrimeFactor) => boolean): boolean {
  for (const entry of findPrimeFactors(n, budget)) if (!test(entry)) return false;
  return true;
}

function isBounded(n: Integer, b: Integer, budget: Budget, size: (entry: PrimeFactor) => bigint): boolean {
  const value = checkBits(abs(checkInteger(n, "n")));
  const bound = checkAtLeast(b, "b", 1n);
  if (value <= bound) return value > 0n;
  const fits = (entry: PrimeFactor): boolean => size(entry) <= bound;
  if (bound > TRIAL_BOUND || value < 2 ** 64) return everyFactor(value, budget, fits);
  const { factors, rest } = divideByPrimes(value, bound, budget);
  return rest === 1n && factors.every(fits);
}

/** Whether no prime factor of |n| is above b. It is false for 0. */
export function isSmooth(n: Integer, b: Integer, options?: WorkOptions): boolean {
  return isBounded(n, b, checkWork("isSmooth", options), ({ factor }) => factor);
}

/** Whether no prime power that divides |n| is above b. It is false for 0. */
export function isPowersmooth(n: Integer, b: Integer, options?: WorkOptions): boolean {
  return isBounded(n, b, checkWork("isPowersmooth", options), primePower);
}

/** Whether no square of a prime divides |n|. It is false for 0. */
export function isSquareFree(n: Integer, options?: WorkOptions): boolean {
  const budget = checkWork("isSquareFree", options);
  const value = abs(checkInteger(n, "n"));
  if (value < 2n) return value === 1n;
  return !isPerfectPower(value) && everyFactor(value, budget, ({ multiplicity }) => multiplicity === 1);
}

/** Whether n = p^k for a prime p and k ≥ 1, that is, whether there is a field of order n. It does not factor n. */
export function isPrimePower(n: Integer): boolean {
  const value = checkInteger(n, "n");
  return value > 1n && isPrimeBig(largestPower(checkBits(value)).base);
}
