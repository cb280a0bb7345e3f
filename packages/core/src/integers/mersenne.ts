import { checkInteger, type Integer } from "../toolkit/arguments";
import { like, smallLike, type Widest } from "./result";

/** The known exponents below 10^8. Those from 1398269 on were found by the Great Internet Mersenne Prime Search. */
const EXPONENTS = [
  2, 3, 5, 7, 13, 17, 19, 31, 61, 89, 107, 127, 521, 607, 1279, 2203, 2281, 3217, 4253, 4423, 9689, 9941, 11213, 19937,
  21701, 23209, 44497, 86243, 110503, 132049, 216091, 756839, 859433, 1257787, 1398269, 2976221, 3021377, 6972593,
  13466917, 20996011, 24036583, 25964951, 30402457, 32582657, 37156667, 42643801, 43112609, 57885161, 74207281,
  77232917, 82589933,
];

function exponentsUpTo(n: Integer | undefined): number[] {
  const bound = n === undefined ? Infinity : checkInteger(n, "n");
  return EXPONENTS.filter((e) => e <= bound);
}

/** The e ≤ n for which 2^e - 1 is prime, ascending, out of the 51 that are known below 10^8. */
export function mersenneExponents<T extends Integer = number>(n?: T): Widest<T>[] {
  return exponentsUpTo(n).map((e) => smallLike(e, (n ?? 0) as T));
}

/**
 * The primes 2^e - 1 for the exponents of `mersenneExponents(n)`. Pass n as a `bigint` when it is above 60.
 *
 * @example
 * ```ts
 * import { mersennePrimes } from "@gf/core/integers";
 *
 * console.log(mersennePrimes(10)); // → [ 3, 7, 31, 127 ]
 * ```
 */
export function mersennePrimes<T extends Integer = bigint>(n?: T): Widest<T>[] {
  return exponentsUpTo(n).map((e) => like((1n << BigInt(e)) - 1n, (n ?? 0n) as T));
}
