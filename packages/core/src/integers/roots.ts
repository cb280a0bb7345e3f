import { checkCount, type Integer } from "../toolkit/arguments";
import { bitLength } from "./bits";
import { checkAtLeast } from "./checks";
import { like, type Widest } from "./result";

/** The binary logarithm of n > 0, to the precision of a double. */
export function log2(n: bigint): number {
  const shift = Math.max(0, bitLength(n) - 64);
  return shift + Math.log2(Number(n >> BigInt(shift)));
}

/** ⌊n^(1/k)⌋ for n ≥ 0 and k ≥ 1, by Newton's method from a floating-point estimate. */
export function rootBig(n: bigint, k: number): bigint {
  if (n < 2n || k === 1) return n;
  const bits = log2(n) / k;
  if (bits < 0.9) return 1n;
  const shift = Math.max(0, Math.floor(bits) - 48);
  const K = BigInt(k);
  const step = (x: bigint): bigint => ((K - 1n) * x + n / x ** (K - 1n)) / K;
  // One step from anywhere lands at or above the root, and from there the steps descend to it.
  let root = step(BigInt(Math.ceil(2 ** (bits - shift))) << BigInt(shift));
  for (let next = step(root); next < root; next = step(root)) root = next;
  return root;
}

/** ⌊√n⌋ for n ≥ 0. */
export function isqrt<T extends Integer>(n: T): Widest<T> {
  return iroot(n, 2);
}

/**
 * ⌊n^(1/k)⌋ for n ≥ 0 and k ≥ 1.
 *
 * @example
 * ```ts
 * import { iroot } from "@gf/core/integers";
 *
 * console.log(iroot(1000, 3)); // → 10
 * ```
 */
export function iroot<T extends Integer>(n: T, k: Integer): Widest<T> {
  return like(rootBig(checkAtLeast(n, "n", 0n), checkCount(k, "k", 1, Infinity)), n);
}

/**
 * The largest e with base^e ≤ n, for n ≥ 1 and base ≥ 2.
 *
 * @example
 * ```ts
 * import { ilog } from "@gf/core/integers";
 *
 * console.log(ilog(1000, 10)); // → 3
 * ```
 */
export function ilog<T extends Integer>(n: T, base: Integer): Widest<T> {
  const value = checkAtLeast(n, "n", 1n);
  const b = checkAtLeast(base, "base", 2n);
  const nearest = BigInt(Math.round(log2(value) / log2(b)));
  return like(b ** nearest > value ? nearest - 1n : nearest, n);
}
