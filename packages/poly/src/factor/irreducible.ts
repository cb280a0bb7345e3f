import { LimitError } from "@gf/core";
import { factors } from "@gf/core/integers";
import { bitLength, factorGroupOrder, type Budget, type Raw } from "@gf/core/toolkit";
import { Modulus } from "../divide/modulus";
import { gcd } from "../gcd/euclid";
import { MAX_ORDER_BITS } from "../limits";
import type { Dense, Ring } from "../ring";
import { frobeniusMap, frobeniusSum } from "./frobenius";

/** Rabin's test that f is a product of distinct irreducible polynomials of one degree, given xq = x^q. */
export function hasOnlyDegree(modulus: Modulus, xq: Dense, degree: number): boolean {
  const { ring } = modulus;
  const moved = (k: number): Dense => ring.sub(frobeniusSum(modulus, xq, k, ring.zero).image, modulus.x);
  if (moved(degree).length > 0) return false;
  return (
    degree === 1 ||
    factors(degree).every(({ factor }) => gcd(ring, modulus.f, moved(degree / factor), modulus.budget).length === 1)
  );
}

/** Whether f has a positive degree and no divisor of a lower one. */
export function isIrreducible(ring: Ring, f: Dense, budget: Budget): boolean {
  const degree = f.length - 1;
  if (degree <= 1) return degree === 1;
  if (ring.coefficient(f, 0) === ring.scalars.zero) return false;
  const modulus = new Modulus(ring, f, budget);
  // Most polynomials have a small factor, which Ben-Or's test finds long before Rabin's ends.
  const sieved = Math.min(degree >> 1, 2 * bitLength(BigInt(degree)));
  const xq = modulus.pow(modulus.x, ring.spec.order);
  let next: ((a: Dense) => Dense) | undefined;
  for (let k = 1, image = xq; k <= sieved; k++) {
    if (k > 1) image = (next ??= frobeniusMap(modulus, 1, xq, sieved / 2))(image);
    if (gcd(ring, f, ring.sub(image, modulus.x), budget).length > 1) return false;
  }
  return sieved === degree >> 1 || hasOnlyDegree(modulus, xq, degree);
}

/** The primes that divide q^degree - 1. */
export function groupPrimes({ spec }: Ring, degree: number, budget: Budget): bigint[] {
  if (degree * bitLength(spec.order - 1n) > MAX_ORDER_BITS) {
    throw new LimitError(
      `the test for primitive factors q^${degree} - 1, which may have at most ${MAX_ORDER_BITS} bits`,
    );
  }
  return factorGroupOrder(spec.characteristic, spec.degree * degree, budget).map(({ factor }) => factor);
}

/** Whether a primitive polynomial of this degree can end in c: the product of its roots must generate F's units. */
function isPrimitiveConstant(ring: Ring, c: Raw, degree: number, budget: Budget): boolean {
  const { scalars, spec } = ring;
  const norm = degree % 2 ? scalars.neg(c) : c;
  const generates = (prime: bigint): boolean => scalars.pow(norm, (spec.order - 1n) / prime) !== scalars.one;
  return c !== scalars.zero && groupPrimes(ring, 1, budget).every(generates);
}

/** Whether the monic f is irreducible and x generates the units modulo it. */
export function isPrimitive(ring: Ring, f: Dense, budget: Budget): boolean {
  const degree = f.length - 1;
  if (degree < 1 || !isPrimitiveConstant(ring, ring.coefficient(f, 0), degree, budget)) return false;
  if (!isIrreducible(ring, f, budget)) return false;
  const { order } = ring.spec;
  const modulus = new Modulus(ring, f, budget);
  // The constant term has settled the primes of q - 1.
  const primes = groupPrimes(ring, degree, budget).filter((prime) => (order - 1n) % prime !== 0n);
  const units = order ** BigInt(degree) - 1n;
  return primes.every((prime) => ring.compare(modulus.pow(modulus.x, units / prime), ring.one) !== 0);
}
