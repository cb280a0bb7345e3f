import { checkInteger, type Integer, show } from "../toolkit/arguments";
import { abs, splitTwos } from "./bits";
import { jacobi } from "./jacobi";
import { isPrime } from "./primality";

/** The Legendre symbol (a / p) for an odd prime p: 1 if a is a nonzero square modulo p, 0 if p divides a, else -1. */
export function legendreSymbol(a: Integer, p: Integer): number {
  const prime = checkInteger(p, "p");
  if (prime === 2n || !isPrime(prime)) {
    throw new RangeError(`p must be an odd prime, got ${show(p)}; kroneckerSymbol takes any integer`);
  }
  return jacobi(checkInteger(a, "a"), prime);
}

/** The Jacobi symbol (a / n) for odd n ≥ 1: the product of the Legendre symbols over the prime factors of n. */
export function jacobiSymbol(a: Integer, n: Integer): number {
  const odd = checkInteger(n, "n");
  if (odd % 2n !== 1n) {
    throw new RangeError(`n must be odd and positive, got ${show(n)}; kroneckerSymbol takes any integer`);
  }
  return jacobi(checkInteger(a, "a"), odd);
}

/** The Kronecker symbol (a / n), which extends the Jacobi symbol to every integer n. */
export function kroneckerSymbol(a: Integer, n: Integer): number {
  const top = checkInteger(a, "a");
  const bottom = checkInteger(n, "n");
  if (bottom === 0n) return abs(top) === 1n ? 1 : 0;
  const { twos, odd } = splitTwos(abs(bottom));
  if (twos > 0 && top % 2n === 0n) return 0;
  // (a / 2) = (2 / |a|) for odd a, and (a / -1) is the sign of a.
  const sign = (twos % 2 ? jacobi(2n, abs(top)) : 1) * (top < 0n && bottom < 0n ? -1 : 1);
  return sign * jacobi(top, odd) || 0;
}
