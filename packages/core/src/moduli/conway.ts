import { isPrime } from "../integers/primality";
import { primesBetween } from "../integers/sieve";
import { fromEntries, leastPrimitiveRoot, searchEntries } from "./conway-search";
import { CONWAY_TABLE, LAST_STORED_PRIME } from "./conway-table";
import { BitReader } from "../integers/bit-reader";

/** Lübeck's table has degrees 1 to 3 for the primes below 2^16, and degree 4 for those below 110,000. */
const primeBound = (m: number): number => (m < 4 ? 2 ** 16 : 110_000);

/**
 * The stored entries (a₁, a₂, ...) of a Conway polynomial, without the last.
 *
 * The table has a record for each prime: a flag that its degrees are those of the prime before, or else their count
 * and their gaps; then for each degree the entries as one integer in radix p, after its length in bits.
 */
function storedEntries(p: number, m: number): number[] | undefined {
  if (p > LAST_STORED_PRIME) return undefined;
  const reader = new BitReader(CONWAY_TABLE);
  let degrees: number[] = [];
  for (const prime of primesBetween(2, p)) {
    if (!reader.bits(1)) {
      let degree = 0;
      degrees = Array.from({ length: reader.count() }, () => (degree += reader.count() + 1));
    }
    for (const degree of degrees) {
      if (prime !== p || degree !== m) {
        reader.skipInteger();
        continue;
      }
      const entries = new Array<number>(m - 1);
      let rank = reader.integer();
      for (let i = m - 2; i >= 0; i--, rank /= BigInt(p)) entries[i] = Number(rank % BigInt(p));
      return entries;
    }
  }
  return undefined;
}

/**
 * The Conway polynomial of degree m over GF(p), highest degree first, wherever Frank Lübeck's table has it. Degrees
 * up to 4 are computed for odd p, and the rest are stored.
 */
export function conwayPolynomial(p: bigint, m: number): bigint[] | undefined {
  if (m < 1 || p >= primeBound(m) || !isPrime(p)) return undefined;
  const prime = Number(p);
  const g = leastPrimitiveRoot(prime);
  const entries = m <= 4 && prime > 2 ? searchEntries(prime, m, g) : storedEntries(prime, m);
  return entries && fromEntries(prime, [...entries, g]);
}
