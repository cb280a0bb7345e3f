/** The bytes of each operand that an element-by-element task takes: together they stay in the first-level cache. */
export const STREAM_BLOCK_BYTES = 8 << 10;

/** The bytes of each operand of a matrix product that are staged at once, for each thread. */
export const MATRIX_BLOCK_BYTES = 256 << 10;

/** Up to this many words, a loop copies faster than making a view for `set`. */
export const SHORT_COPY = 24;

/** The least work worth handing to another thread, in multiplications of a matrix product. */
export const TASK_PRODUCTS = 1 << 19;

/** The most bytes of a network's work rows, for all threads together. */
export const NETWORK_BLOCK_BYTES = 16 << 20;

/** The bytes of each work row that pass through a network at once: enough to pay for copying a row and for its factors. */
export const NETWORK_ROW_BYTES = 1 << 10;
