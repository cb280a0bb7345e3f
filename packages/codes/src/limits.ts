/** The longest code. */
export const MAX_LENGTH = 2 ** 24;

/** The most products in one pass over one word of a Reed-Solomon or BCH code: its length times n - k, or times k. */
export const MAX_WORD_PRODUCTS = 2 ** 34;

/** A BCH code chooses the field of its roots up to 2 to this power, since finding α there means factoring. */
export const MAX_ROOT_FIELD_BITS = 128;

/** The memory in which the codes of `presets` are remembered. */
export const PRESET_CACHE_BYTES = 2 ** 23;

/** The largest alphabet of a BCH code that is neither prime nor the field of its roots, since it is tabulated. */
export const MAX_EMBEDDED_ORDER = 2 ** 16;

/** The most shards of an erasure code: the points of GF(2^16). */
export const MAX_SHARDS = 2 ** 16;

/** The most bytes of shards that one call allocates. */
export const MAX_SHARDS_BYTES = 2 ** 33;

/** The most bytes in the payloads of one stripe of a stream, over all shards. It is part of the stored format. */
export const MAX_STRIPE_BYTES = 2 ** 22;

/** The memory in which an erasure code remembers how it rebuilt each set of shards. */
export const PLAN_CACHE_BYTES = 2 ** 23;

/** A computation that is thought to take more steps than this, which is about a day, is refused. */
export const MAX_STEPS = 2 ** 46;

/** A search that cannot finish still runs for this many steps, in case a light word settles it. */
export const TRIAL_STEPS = 2 ** 26;

/** Information-set decoding proves a failure where that takes at most this many steps, and trusts random sets past it. */
export const MAX_PROOF_STEPS = 2 ** 32;

/** The most bits in all the counts of a weight distribution. */
export const MAX_DISTRIBUTION_BITS = 2 ** 30;

/** The most cosets that a covering radius is searched in, at a byte each. */
export const MAX_COSETS = 2 ** 28;

/** The most syndromes of a `SyndromeDecoder`, at 3 to 5 bytes each. */
export const MAX_TABLE_SYNDROMES = 2 ** 24;

/** The most disjoint information sets of one search, and the most entries in all their matrices. */
export const MAX_INFORMATION_SETS = 64;
export const MAX_INFORMATION_SET_ENTRIES = 2 ** 26;

/** The most bits of q^n in a bound. */
export const MAX_BOUND_BITS = 2 ** 22;

/** The most that a sphere's radius times the bits of its volume can be. */
export const MAX_SPHERE_WORK = 2 ** 32;

/** The most symbols in a list of all codewords. */
export const MAX_LISTED_SYMBOLS = 2 ** 28;

/** The longest code whose permutations are searched. */
export const MAX_PERMUTED_LENGTH = 1024;

/** The longest quadratic residue code. */
export const MAX_RESIDUE_LENGTH = 2 ** 16;
