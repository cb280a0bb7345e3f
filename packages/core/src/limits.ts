/** A field's order is at most 2 to this power. */
export const MAX_ORDER_BITS = 8192;

/** Log tables serve fields up to this order. */
export const MAX_LOOKUP_ORDER = 2 ** 20;

/** The most elements of an array, so that every index fits 32 bits. */
export const MAX_SIZE = 2 ** 31 - 1;

/** The most bytes of an array, which is what Node 20 can address in one typed array. */
export const MAX_BYTES = 2 ** 32;

/** The most axes of an array, and the deepest nesting of its input. NumPy has the same. */
export const MAX_DIMENSIONS = 64;

/** The most small values that are turned into JS arrays, JSON or text at once, as these live on the engine's heap. */
export const MAX_LISTED = 2 ** 26;

/** The most characters or bytes that `parseArray` reads. */
export const MAX_TEXT = 2 ** 26;

/** The most cells of a table in text. */
export const MAX_TABLE_CELLS = 2 ** 20;

/** The most digits of one integer in a text. */
export const MAX_DIGITS = 10_000;

/** The most steps of a fused function. */
export const MAX_STEPS = 4096;

/** How long a property that must factor q - 1 tries to. */
export const FACTORING_TIME_MS = 5000;

/** The most bits of an integer that is tested for primality or factored. */
export const MAX_BITS = 2 ** 17;

/** The largest bound of trial division and of `pollardP1`. */
export const MAX_SIEVE = 2 ** 40;

/** The largest n of `primes(n)`. There are fewer than MAX_LISTED primes up to it. */
export const MAX_PRIMES_BOUND = 2 ** 30;

/** The largest k of `kthPrime(k)`. */
export const MAX_PRIME_INDEX = 10 ** 9;

/** The most bits of a divisor sum. */
export const MAX_RESULT_BITS = 2 ** 28;

/** How long the search for a default modulus, or the proof of a given one, may take. */
export const MODULUS_SEARCH_MS = 20_000;

/** How many factorisations of p^m - 1 are remembered. */
export const CACHED_GROUP_ORDERS = 256;

/** The most baby steps that are kept for the logarithms to one base, at 16 to 32 bytes each. */
export const MAX_BABY_STEPS = 2 ** 21;

/** How many bases keep their baby steps between calls. */
export const CACHED_BASES = 4;

/** A logarithm is not searched for in a subgroup whose prime order has more bits: it would take days. */
export const MAX_SUBGROUP_BITS = 72;

/** The largest order of a field whose squares or normal elements are listed. */
export const MAX_SET_ORDER = 2 ** 28;
