import { checkInteger, type Integer } from "../toolkit/arguments";
import { abs } from "./bits";
import { gcdBig } from "./euclid";
import { like, likeAll, type Widest } from "./result";

function checkAll(values: readonly unknown[]): bigint[] {
  return values.map((value, i) => checkInteger(value, `argument ${i + 1}`));
}

/** The product of `values`, by halves so that the factors of each step are of like size. */
export function productBig(values: readonly bigint[]): bigint {
  if (values.length < 2) return values.length ? values[0] : 1n;
  const half = values.length >> 1;
  return productBig(values.slice(0, half)) * productBig(values.slice(half));
}

/** The least common multiple, never negative. */
export function lcmBig(a: bigint, b: bigint): bigint {
  return a && b ? abs((a / gcdBig(a, b)) * b) : 0n;
}

/** The greatest common divisor of two or more integers. It is never negative, and gcd(0, 0) = 0. */
export function gcd<T extends [Integer, Integer, ...Integer[]]>(...values: T): Widest<T[number]> {
  const [a, b, ...rest] = values;
  return likeAll<T[number]>(checkAll([a, b, ...rest]).reduce(gcdBig), values);
}

/**
 * The greatest common divisor of a and b, with the s and t of Euclid's algorithm for which s·a + t·b = gcd.
 *
 * @example
 * ```ts
 * import { egcd } from "@gf/core/integers";
 *
 * console.log(egcd(240, 46)); // → { gcd: 2, s: -9, t: 47 }
 * ```
 */
export function egcd<A extends Integer, B extends Integer>(a: A, b: B): Record<"gcd" | "s" | "t", Widest<A, B>> {
  let [r0, s0, t0] = [checkInteger(a, "a"), 1n, 0n];
  let [r1, s1, t1] = [checkInteger(b, "b"), 0n, 1n];
  while (r1 !== 0n) {
    let quotient = r0 / r1;
    if (r0 < 0n !== r1 < 0n && quotient * r1 !== r0) quotient--;
    [r0, s0, t0, r1, s1, t1] = [r1, s1, t1, r0 - quotient * r1, s0 - quotient * s1, t0 - quotient * t1];
  }
  const sign = r0 < 0n ? -1n : 1n;
  return { gcd: like(sign * r0, a, b), s: like(sign * s0, a, b), t: like(sign * t0, a, b) };
}

/** The least common multiple. It is never negative: 0 if a value is 0, and 1 if there are none. */
export function lcm<T extends Integer[]>(...values: T): Widest<T[number]> {
  return likeAll<T[number]>(checkAll(values).reduce(lcmBig, 1n), values);
}

/** The exact product, which is 1 if there are no values. */
export function prod<T extends Integer[]>(...values: T): Widest<T[number]> {
  return likeAll<T[number]>(productBig(checkAll(values)), values);
}

/** Whether every two of the values are coprime. */
export function areCoprime(...values: Integer[]): boolean {
  let product = 1n;
  for (const value of checkAll(values)) {
    if (gcdBig(product, value) !== 1n) return false;
    product *= value;
  }
  return true;
}
