import { primesBetween } from "../sieve";

/** The prime factors of lcm(1, ..., bound), with repeats, in batches whose product has about 256 bits. */
export function* smoothExponent(bound: number): Generator<{ primes: bigint[]; product: bigint }, void> {
  let primes: bigint[] = [];
  let product = 1n;
  for (const p of primesBetween(2, bound)) {
    for (let power = p; power <= bound; power *= p) {
      primes.push(BigInt(p));
      product *= BigInt(p);
    }
    if (product < 2 ** 256) continue;
    yield { primes, product };
    [primes, product] = [[], 1n];
  }
  if (primes.length) yield { primes, product };
}
