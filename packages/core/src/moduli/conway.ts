import { toDigits } from "../arithmetic/digits";
import { BitReader } from "../integers/bit-reader";
import { isPrimeBig } from "../integers/primality";
import { primesBetween } from "../integers/sieve";
import { fromEntries, leastPrimitiveRoot, searchEntries } from "./conway-search";
import { compatibleSextics } from "./conway-sextic";
import { CONWAY_TABLE, LAST_STORED_PRIME } from "./conway-table";

/** Lübeck's table has degrees 1 to 3 for the primes below 2^16, and degree 4 for those below 110,000. */
const primeBound = (m: number): number => (m < 4 ? 2 ** 16 : 110_000);

/**
 * The integer that the table has for a Conway polynomial.
 *
 * There is a record for each prime: a flag that its degrees are those of the prime before, or else their count and their
 * gaps; then an integer for each degree. Its length in bits is stored as a difference, 0, -1, 1, -2 and so on, from a
 * running mean of the lengths for that degree.
 */
function storedRank(p: number, m: number): bigint | undefined {
  if (p > LAST_STORED_PRIME) return undefined;
  const reader = new BitReader(CONWAY_TABLE);
  const means = new Map<number, number>();
  let degrees: number[] = [];
  for (const prime of primesBetween(2, p)) {
    if (!reader.bits(1)) {
      let degree = 0;
      degrees = Array.from({ length: reader.count() }, () => (degree += reader.count() + 1));
    }
    for (const degree of degrees) {
      const mean = means.get(degree) ?? 0;
      const difference = reader.count();
      const length = Math.round(mean) + ((difference >> 1) ^ -(difference & 1));
      if (prime === p && degree === m) return reader.integer(length);
      reader.skip(length);
      means.set(degree, (mean + length) / 2);
    }
  }
  return undefined;
}

/** The entries (a₁, a₂, ...) before the last, g. They are the digits in radix p of the table's integer, but for sextics. */
function entriesOf(p: number, m: number, g: number): number[] | undefined {
  if (m <= 4 && p > 2) return searchEntries(p, m, g);
  const rank = storedRank(p, m);
  if (rank === undefined) return undefined;
  const digits = (n: bigint, count: number): number[] => toDigits(n, BigInt(p), count).map(Number);
  if (m !== 6 || p === 2) return digits(rank, m - 1);
  const cubic = fromEntries(p, [...searchEntries(p, 3, g), g]);
  return compatibleSextics(p, cubic, digits(rank / 2n, 3))[Number(rank % 2n)];
}

/**
 * The Conway polynomial of degree m over GF(p), highest degree first, wherever Frank Lübeck's table has it. Degrees
 * up to 4 are computed for odd p, and the rest are stored.
 */
export function conwayPolynomial(p: bigint, m: number): bigint[] | undefined {
  if (m < 1 || p >= primeBound(m) || !isPrimeBig(p)) return undefined;
  const prime = Number(p);
  const g = leastPrimitiveRoot(prime);
  const entries = entriesOf(prime, m, g);
  return entries && fromEntries(prime, [...entries, g]);
}
