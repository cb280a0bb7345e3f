import { powModBig } from "../integers/modular";
import { smallPrimeFactors } from "../integers/sieve";
import { oddRing } from "./odd-ring";

// A Conway polynomial is x^m - a₁x^(m-1) + a₂x^(m-2) - ... with the lexicographically least (a₁, a₂, ...) for which it
// is primitive and the norm of its root to each subfield is a root of the subfield's Conway polynomial. For the prime
// field that makes the last entry the least primitive root g. The lists below hold the entries before it.

/** The least primitive root of a small prime. */
export function leastPrimitiveRoot(p: number): number {
  const exponents = smallPrimeFactors(p - 1).map((r) => BigInt((p - 1) / r));
  let g = 1;
  while (exponents.some((e) => powModBig(BigInt(g), e, BigInt(p)) === 1n)) g++;
  return g;
}

/** The coefficients, highest degree first, of the polynomial with the entries (a₁, ..., g). */
export function fromEntries(p: number, entries: readonly number[]): bigint[] {
  return [1, ...entries].map((a, i) => BigInt(i % 2 ? (p - a) % p : a));
}

/** In degrees 2 and 3 the prime field is the only subfield, so every list is a candidate. */
function* allEntries(p: number, m: number): Generator<number[], never> {
  for (let i = 0; ; i++) yield m === 2 ? [i] : [Math.floor(i / p), i % p];
}

/**
 * A quartic is compatible with the quadratic x² - ax + g, whose roots are β and β', when it is the product of
 * x² - tx + β and its conjugate. Eliminating t leaves (2a₃ - a·a₁)² = (a² - 4g)(a₁² - 4(a₂ - a)).
 */
function* quarticEntries(p: number, g: number): Generator<number[], never> {
  const mod = (n: number): number => ((n % p) + p) % p;
  const [a] = searchEntries(p, 2, g);
  const discriminant = mod(a * a - 4 * g);
  const squareRoots = new Int32Array(p).fill(-1);
  for (let r = 0, square = 0; 2 * r < p; square = (square + 2 * r++ + 1) % p) squareRoots[square] = r;
  for (let i = 0; ; i++) {
    const [a1, a2] = [Math.floor(i / p), i % p];
    const root = squareRoots[mod(discriminant * mod(a1 * a1 - 4 * (a2 - a)))];
    if (root < 0) continue;
    const solutions = [root, -root].map((r) => mod((mod(a * a1 + r) * (p + 1)) / 2));
    for (const a3 of solutions.sort((x, y) => x - y)) yield [a1, a2, a3];
  }
}

/** The entries of the Conway polynomial of degree m ≤ 4 for a small odd prime, from the definition. */
export function searchEntries(p: number, m: number, g: number): number[] {
  if (m === 1) return [];
  const order = BigInt(p) ** BigInt(m) - 1n;
  const parts = m === 3 ? [p - 1, p * p + p + 1] : m === 2 ? [p - 1, p + 1] : [p - 1, p + 1, p * p + 1];
  const primes = [...new Set(parts.flatMap(smallPrimeFactors))];
  const candidates = m === 4 ? quarticEntries(p, g) : allEntries(p, m);
  for (;;) {
    const entries = candidates.next().value;
    const ring = oddRing(BigInt(p), fromEntries(p, [...entries, g]));
    // Only a field has a unit of order p^m - 1, so this proves irreducibility too.
    if (ring.orderDivides(order) && !primes.some((r) => ring.orderDivides(order / BigInt(r)))) return entries;
  }
}
