/** A Reed-Solomon or BCH code keeps as many powers of its points as fit here, and scales to reach the others. */
export const POWER_TABLE_BYTES = 2 ** 22;

/** The rows of a matrix product from which staging the table of powers no longer dominates. */
export const STACKED_ROWS = 32;

/** Forney's formula for more errors than this in one word runs on the backend. */
export const FORNEY_DOT_PRODUCTS = 96;

/** Past this many products a word, a cyclic code finds its parity by fast division instead of by its table. */
export const PARITY_TABLE_PRODUCTS = 2 ** 31;

/** The symbols that a Reed-Solomon or BCH code decodes at once. */
export const DECODING_BLOCK_SYMBOLS = 2 ** 18;

/** The products of a matrix that cost as much as one in an additive FFT. */
export const NETWORK_COST = 3;

/** A cyclic code keeps the parity of as many message symbols as fit here. */
export const MAX_PARITY_TABLE_BYTES = 2 ** 20;

/** The most syndromes of the table that a code builds for itself. */
export const MAX_DEFAULT_SYNDROMES = 2 ** 20;

/** The values of the erased symbols are tried one by one up to this many, and solved for past it. */
export const MAX_FILLINGS = 2 ** 12;

/** Rows shorter than this are copied by a loop, since a view of each costs more. */
export const LOOPED_COPY = 48;

/** A cyclic code that is not systematic multiplies and divides by g as a banded matrix up to this message length. */
export const BANDED_MESSAGE_LENGTH = 1024;
