import type { ElementRing, Vector } from "../ring";
import { karatsuba } from "./karatsuba";
import { kronecker, suitsKronecker } from "./kronecker";
import { multiPrime } from "./multi-prime";
import { cyclicProduct, fold, fourierProduct, largestTransform, sizeFor } from "./ntt";
import { primesFor } from "./primes";
import { binarySquare, schoolbook } from "./schoolbook";
import { toeplitz } from "./toeplitz";
import { piecesFor, toom } from "./toom";

/** With few roots of unity a field still multiplies by itself, as long as a factor is at most this many blocks. */
const MOST_BLOCKS = 4;

/** a · b, by the fastest algorithm for the field and the lengths. Neither has a leading zero. */
export function product(ring: ElementRing, a: Vector, b: Vector): Vector {
  if (a.length < b.length) return product(ring, b, a);
  if (b.length === 0) return ring.zero;
  if (a === b && ring.spec.characteristic === 2n) return binarySquare(ring, a);
  const { thresholds } = ring;
  if (b.length <= 2 || a.length * b.length < thresholds.toeplitz) return schoolbook(ring, a, b);
  if (b.length >= thresholds.ntt) {
    const largest = largestTransform(ring);
    if (
      largest === thresholds.largestKernel ||
      (largest >= 4 * thresholds.ntt && 2 * b.length <= MOST_BLOCKS * largest)
    ) {
      return fourierProduct(ring, a, b, largest);
    }
  }
  if (b.length >= thresholds.lifting) {
    if (ring.spec.degree === 1) return multiPrime(ring, a, b, primesFor(ring, b.length), fourierProduct);
    if (suitsKronecker(ring, a, b)) return kronecker(ring, a, b);
  }
  if (b.length < thresholds.karatsuba) return toeplitz(ring, a, b);
  const pieces = 2 * b.length > a.length && ring.spec.order > 4 ? piecesFor(ring, a.length) : 2;
  return pieces > 2 ? toom(ring, a, b, pieces) : karatsuba(ring, a, b);
}

/** The coefficients of a · b modulo x^size - 1, for some size of at least `length`, if that costs less than the whole product. */
export function wrappedProduct(ring: ElementRing, a: Vector, b: Vector, length: number): Vector | undefined {
  const size = sizeFor(length);
  const shorter = Math.min(a.length, b.length);
  if (a.length + b.length - 1 <= size + size / 8 || shorter < ring.thresholds.ntt) return undefined;
  if (size <= largestTransform(ring)) return cyclicProduct(ring, a, b, size);
  if (ring.spec.degree > 1 || shorter < ring.thresholds.lifting) return undefined;
  const primes = primesFor(ring, size);
  if (size > primes.largest) return undefined;
  return multiPrime(ring, fold(ring, a, size), fold(ring, b, size), primes, (prime, x, y) =>
    cyclicProduct(prime, x, y, size),
  );
}
