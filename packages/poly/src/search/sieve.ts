import { factors, gcd } from "@gf/core/integers";
import type { Ring } from "../ring";
import type { Head } from "./heads";

function isPowerOf(p: number, n: number): boolean {
  return n === 1 || (n % p === 0 && isPowerOf(p, n / p));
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
  if (head.every(({ degree }) => isPowerOf(p, degree))) {
    // Frobenius moves the roots by an affine map, whose order is the degree only for the degrees p and 4.
    if (n !== p && n !== 4) return q;
    // The constants that leave a root form a subspace over GF(p), so the first that does not is a power of p.
    let c = 1n;
    while (n === p && c < q && !isIrreducible(c)) c *= characteristic;
    if (c > 1n) return c;
  }
  // A polynomial over GF(p) stays irreducible only for coprime degrees, and its constant generates too little.
  const overPrime = head.every(({ coefficient }) => coefficient < characteristic);
  return m > 1 && (primitive || (overPrime && gcd(n, m) > 1)) ? characteristic : 1n;
}
