const SEGMENT = 2 ** 16;

/** The primes from `low` to `high` in ascending order, by a segmented sieve of Eratosthenes. */
export function* primesBetween(low: number, high: number): Generator<number, void> {
  if (low <= 2 && high >= 2) yield 2;
  if (high < 3) return;
  const sievers = [...primesBetween(3, Math.floor(Math.sqrt(high)))];
  // Entry i of a segment stands for start + 2i.
  for (let start = Math.max(3, low + 1 - (low % 2)); start <= high; start += 2 * SEGMENT) {
    const composite = new Uint8Array(Math.min(SEGMENT, Math.floor((high - start) / 2) + 1));
    for (const p of sievers) {
      const cofactor = Math.max(p, Math.ceil(start / p));
      const first = (cofactor + 1 - (cofactor % 2)) * p;
      for (let i = (first - start) / 2; i < composite.length; i += p) composite[i] = 1;
    }
    for (let i = 0; i < composite.length; i++) if (!composite[i]) yield start + 2 * i;
  }
}

/** The distinct prime factors of a small n ≥ 1, ascending. */
export function smallPrimeFactors(n: number): number[] {
  const found: number[] = [];
  for (let d = 2; d * d <= n; d += d === 2 ? 1 : 2) {
    if (n % d === 0) found.push(d);
    while (n % d === 0) n /= d;
  }
  return n > 1 ? [...found, n] : found;
}
