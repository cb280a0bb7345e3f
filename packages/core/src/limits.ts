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
