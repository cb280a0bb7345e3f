import { checkInteger, type Integer } from "../toolkit/arguments";
import { abs, bitLength } from "./bits";
import { checkBits } from "./checks";
import { like, type Widest } from "./result";
import { rootBig } from "./roots";
import { primesBetween } from "./sieve";

/**
 * n as base^exponent with the largest exponent, which is 1 if n is no perfect power. It is also 1 for -1, 0 and 1,
 * which have no largest.
 *
 * @example
 * perfectPower(729); // { base: 3, exponent: 6 }
 * perfectPower(-64); // { base: -4, exponent: 3 }
 */
export function perfectPower<T extends Integer>(n: T): { base: Widest<T>; exponent: number } {
  const value = checkBits(checkInteger(n, "n"));
  let base = abs(value);
  let bits = bitLength(base);
  let exponent = 1;
  for (const k of primesBetween(value < 0n ? 3 : 2, bits)) {
    while (k < bits) {
      const root = rootBig(base, k);
      if (root ** BigInt(k) !== base) break;
      base = root;
      bits = bitLength(base);
      exponent *= k;
    }
  }
  return { base: like(value < 0n ? -base : base, n), exponent };
}

/** Whether n = c^e for some integer c and some e > 1. That holds for -8, and for -1, 0 and 1. */
export function isPerfectPower(n: Integer): boolean {
  return perfectPower(n).exponent > 1 || (n >= -1 && n <= 1);
}
