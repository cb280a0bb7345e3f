import { LimitError, NoSolutionError } from "../errors";
import { checkInteger, type Integer, show } from "../toolkit/arguments";
import type { Budget, WorkOptions } from "../toolkit/budget";
import { Random, type SeedOptions } from "../toolkit/random";
import { checkAtLeast, checkBits, checkWork } from "./checks";
import { productBig } from "./divisibility";
import { gcdBig } from "./euclid";
import { MAX_BITS, MAX_PRIME_INDEX, MAX_PRIMES_BOUND } from "../limits";
import { isPrimeBig } from "./primality";
import { like, smallLike, type Widest } from "./result";
import { primesBetween } from "./sieve";

let primorial: bigint | undefined;

/** The first candidate that is prime. One gcd spares most large composites the far dearer test. */
function firstPrime(nextCandidate: () => bigint, budget: Budget): bigint {
  for (;;) {
    budget.check();
    const n = checkBits(nextCandidate());
    if (n > 2 ** 200) {
      primorial ??= productBig(Array.from(primesBetween(2, 2 ** 13), BigInt));
      if (n % 2n === 0n || gcdBig(n, primorial % n) > 1n) continue;
    }
    if (isPrimeBig(n, budget)) return n;
  }
}

/**
 * The primes up to and including n, ascending.
 *
 * @example
 * ```ts
 * import { primes } from "@gf/core/integers";
 *
 * console.log(primes(13)); // → [ 2, 3, 5, 7, 11, 13 ]
 * ```
 */
export function primes<T extends Integer>(n: T): Widest<T>[] {
  if (checkInteger(n, "n") > MAX_PRIMES_BOUND) {
    throw new LimitError(`primes lists the primes up to ${MAX_PRIMES_BOUND} at most, got ${show(n)}`);
  }
  return Array.from(primesBetween(2, Number(n)), (p) => smallLike(p, n));
}

/** The k-th prime, where the first is 2. */
export function kthPrime<T extends Integer>(k: T, options?: WorkOptions): Widest<T> {
  const budget = checkWork("kthPrime", options);
  const index = Number(checkAtLeast(k, "k", 1n));
  if (index > MAX_PRIME_INDEX) throw new LimitError(`k is ${show(k)}, past the limit of ${MAX_PRIME_INDEX}`);
  // Rosser's bound k (ln k + ln ln k) holds from k = 6.
  const bound = index < 6 ? 11 : Math.ceil(index * Math.log(index * Math.log(index)));
  let [count, prime] = [0, 2];
  for (prime of primesBetween(2, bound)) {
    if (count % 16384 === 0) budget.check(count / index);
    if (++count === index) break;
  }
  return smallLike(prime, k);
}

/** The least prime above n. */
export function nextPrime<T extends Integer>(n: T, options?: WorkOptions): Widest<T> {
  const budget = checkWork("nextPrime", options);
  let candidate = checkInteger(n, "n");
  return like(candidate < 2n ? 2n : firstPrime(() => ++candidate, budget), n);
}

/**
 * The greatest prime at or below n.
 *
 * @throws `NoSolutionError` for n < 2.
 */
export function prevPrime<T extends Integer>(n: T, options?: WorkOptions): Widest<T> {
  const budget = checkWork("prevPrime", options);
  let candidate = checkInteger(n, "n");
  if (candidate < 2n) throw new NoSolutionError(`there is no prime at or below ${show(n)}`);
  const prime = firstPrime(() => candidate--, budget);
  return like(prime, n);
}

/**
 * A uniformly random prime p with 2^bits ≤ p < 2^(bits + 1), as in galois, so p has bits + 1 binary digits. Pass
 * `bits` as a `bigint` when it is above 52. The generator is not fit for keys.
 *
 * @example
 * ```ts
 * import { randomPrime } from "@gf/core/integers";
 *
 * console.log(randomPrime(255n, { seed: 1 }) >> 255n); // → 1n
 * ```
 */
export function randomPrime<T extends Integer>(bits: T, options?: WorkOptions & SeedOptions): Widest<T> {
  const budget = checkWork("randomPrime", options, "seed");
  const exponent = checkAtLeast(bits, "bits", 1n);
  if (exponent >= MAX_BITS) throw new LimitError(`bits is ${show(bits)}, past the limit of ${MAX_BITS - 1}`);
  if (typeof bits === "number" && bits > 52) {
    throw new RangeError(`a prime above 2^${bits} is past 2^53, where a number is rounded; pass a bigint, ${bits}n`);
  }
  const random = new Random(options?.seed);
  const low = 1n << exponent;
  const prime = firstPrime(() => low + random.belowBig(low), budget);
  return like(prime, bits);
}
