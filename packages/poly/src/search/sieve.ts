import { factors, gcd } from "@gf/core/integers";
import type { Ring } from "../ring";
import type { Head } from "./heads";

function isPowerOf(p: number, n: number): boolean {
  return n === 1 || (n % p === 0 && isPowerOf(p, n / p));
}

/**
 * Whether the degrees, the highest first, are those of affine polynomials that are all reducible. Frobenius moves their
 * roots by an affine map, whose order is the degree only for the degrees p and 4. For x^4 + ax + c it also needs
 * x^3 + a to have exactly one root, which it never has in an extension of GF(4).
 */
export function isBarrenAffine({ spec }: Ring, degrees: readonly number[]): boolean {
  const p = Number(spec.characteristic);
  const [n] = degrees;
  if (n <= p || !degrees.every((degree) => isPowerOf(p, degree))) return false;
  return n !== 4 || (spec.degree % 2 === 0 && !degrees.includes(2));
}

/**
 * A bound below which no constant term makes a head of degree 2 or more irreducible, or primitive: q if none does.
 * A large field has runs of reducible candidates that no search would get past, and these theorems skip them.
 */
export function leastConstant(
  ring: Ring,
  head: Head,
  primitive: boolean,
  isIrreducible: (c: bigint) => boolean,
): bigint {
  const { characteristic, degree: m, order: q } = ring.spec;
  const p = Number(characteristic);
  const n = head[0].degree;
  // A polynomial in x^p is a p-th power, and one in x^d has roots of too low an order.
  const spacing = head.reduce((d, { degree }) => gcd(d, degree), 0);
  if (spacing % p === 0 || (primitive && spacing > 1)) return q;
  if (head.length === 1) {
    const exists = factors(n).every(({ factor }) => (q - 1n) % BigInt(factor) === 0n) && (n % 4 !== 0 || q % 4n === 1n);
    if (!exists) return q;
  }
  const degrees = head.map(({ degree }) => degree);
  if (isBarrenAffine(ring, degrees)) return q;
  if (degrees.every((degree) => isPowerOf(p, degree))) {
    // Unless all are reducible, the constants that are form a subspace over GF(p). The first other is a power of p.
    let c = 1n;
    while (c < q && !isIrreducible(c)) c *= characteristic;
    if (c > 1n) return c;
  }
  // A polynomial over GF(p) stays irreducible only for coprime degrees, and its constant generates too little.
  const overPrime = head.every(({ coefficient }) => coefficient < characteristic);
  return m > 1 && (primitive || (overPrime && gcd(n, m) > 1)) ? characteristic : 1n;
}
