/** The longest code. */
export const MAX_LENGTH = 2 ** 24;

/** A cyclic code keeps the parity of each message symbol up to this size, and divides polynomials past it. */
export const MAX_PARITY_TABLE_BYTES = 2 ** 23;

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
export const MAX_STRIPE_BYTES = 2 ** 23;

/** The memory in which an erasure code remembers how it rebuilt each set of shards. */
export const PLAN_CACHE_BYTES = 2 ** 23;
