/** The most bits of an integer that is tested for primality or factored. */
export const MAX_BITS = 2 ** 17;

/** The largest bound of a sieve, and so of `primes`, of trial division and of a smoothness bound of `pollardP1`. */
export const MAX_SIEVE = 2 ** 32;

/** The most entries of a list of primes, divisors or totatives. */
export const MAX_LIST = 2 ** 26;
