/** The most bits of an integer that is tested for primality or factored. */
export const MAX_BITS = 2 ** 17;

/** The largest bound of trial division and of `pollardP1`. */
export const MAX_SIEVE = 2 ** 40;

/** The most entries of a list of primes, divisors or totatives. */
export const MAX_LIST = 2 ** 26;

/** The largest n of `primes(n)`. There are fewer than MAX_LIST primes up to it. */
export const MAX_PRIMES_BOUND = 2 ** 30;

/** The largest k of `kthPrime(k)`. */
export const MAX_PRIME_INDEX = 10 ** 9;

/** The most bits of a divisor sum. */
export const MAX_RESULT_BITS = 2 ** 28;
