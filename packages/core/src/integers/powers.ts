import { checkInteger, type Integer } from "../toolkit/arguments";
import type { Budget } from "../toolkit/budget";
import { abs, bitLength } from "./bits";
import { checkBits } from "./checks";
import { like, type Widest } from "./result";
import { log2, rootBig } from "./roots";
import { primesBetween } from "./sieve";

/** n ≥ 0 as base^exponent with the largest exponent that has no prime factor below `leastPrime`. */
export function largestPower(n: bigint, leastPrime = 2, budget?: Budget): { base: bigint; exponent: number } {
  let base = n;
  let bits = log2(n);
  let exponent = 1;
  for (const k of primesBetween(leastPrime, bitLength(n))) {
    // A double tells at once whether a root below 2^30 is near an integer.
    while (bits / k > 30 || Math.abs(2 ** (bits / k) - Math.round(2 ** (bits / k))) < 1e-3) {
      budget?.check();
      const root = rootBig(base, k);
      if (root < 2n || root ** BigInt(k) !== base) break;
      base = root;
      bits = log2(base);
      exponent *= k;
    }
  }
  return { base, exponent };
}

/**
 * n as base^exponent with the largest exponent, which is 1 if n is no perfect power. It is also 1 for -1, 0 and 1,
 * which have no largest.
 *
 * @example
 * ```ts
 * import { perfectPower } from "@gf/core/integers";
 *
 * console.log(perfectPower(729)); // → { base: 3, exponent: 6 }
 * console.log(perfectPower(-64)); // → { base: -4, exponent: 3 }
 * ```
 */
export function perfectPower<T extends Integer>(n: T): { base: Widest<T>; exponent: number } {
  const value = checkBits(checkInteger(n, "n"));
  const { base, exponent } = largestPower(abs(value), value < 0n ? 3 : 2);
  return { base: like(value < 0n ? -base : base, n), exponent };
}

/** Whether n = c^e for some integer c and some e > 1. That holds for -8, and for -1, 0 and 1. */
export function isPerfectPower(n: Integer): boolean {
  return perfectPower(n).exponent > 1 || (n >= -1 && n <= 1);
}
