import { BitReader } from "../bit-reader";
import { KNOWN_PRIMES } from "./known-table";

let decoded: bigint[] | undefined;

/**
 * Primes that are slow to find and divide the group orders of well-known fields. They are only tried as divisors, so
 * no result rests on the table. It holds their count, and then half of each one's distance from the one before.
 */
export function knownPrimes(): readonly bigint[] {
  if (!decoded) {
    const reader = new BitReader(KNOWN_PRIMES);
    let prime = 1n;
    decoded = Array.from({ length: reader.count() }, () => (prime += 2n * reader.integer()));
  }
  return decoded;
}
