import { hasRelaxedSimd } from "./assembler";

/** The bytes of each operand that an element-by-element task takes. Shorter copies never reach the speed of memory. */
export const STREAM_BLOCK_BYTES = 32 << 10;

/** The bytes of each operand of a matrix product that a task takes. */
export const MATRIX_BLOCK_BYTES = 256 << 10;

/** The least blocks of a product that threads take between two waits, at each of which some stand idle. */
export const MATRIX_SLOTS = 16;

/** A product of up to this many rows spends much of its time copying B. */
export const FEW_ROWS = 16;

/** Up to this many words, a loop copies faster than making a view for `set`. */
export const SHORT_COPY = 24;

/** Copying this many bytes costs about as much as starting another copy. */
export const SHORT_RUN_BYTES = 512;

/** A block of fewer elements is not worth rearranging in generated code. */
export const SMALL_BLOCK = 512;

/** The bytes of an operand that are rearranged at once. */
export const REARRANGED_BYTES = 16 << 10;

/** The least work worth handing to another thread, in multiplications of a matrix product. */
export const TASK_PRODUCTS = 1 << 19;

/** The most bytes of a network's work rows, for all threads together. */
export const NETWORK_BLOCK_BYTES = 16 << 20;

/** The bytes of each work row that pass through a network at once: enough to pay for copying a row and for its factors. */
export const NETWORK_ROW_BYTES = 1 << 10;

/** Up to this order log tables stay in the cache, and beat calculating in GF(p^m) for odd p. */
export const LOOKUP_ORDER = 1 << 16;

/** Packing into limbs pays from this many rows and terms for each plane. */
export const LIMB_PRODUCT_SIDE = 2;

/** The rows of A from which tabulating sums of the rows of B pays, over GF(2^m). */
export function fourRussiansRows(m: number): number {
  return m === 1 ? 4 : hasRelaxedSimd() ? 128 : 32;
}

/** Crossovers of the wide families. */
export const WIDE = {
  /** The rows of A from which tabulating pays over GF(2^m), m > 16, whose products cost more. */
  tableRows: 12,
  /** The rows of A, and the values across B, from which decoding each operand once pays. */
  panelSide: 3,
  /** Up to this many terms of a binary constant, shifting for each is faster than a general product. */
  sparseTerms: 32,
  /** Up to this many coefficients, the calls of Karatsuba's method cost more than it saves. */
  schoolbookLength: 16,
};

/** Code is written for a matrix of at most this size, after it has multiplied `setupColumns` in calls of `columns` or more. */
export const FIXED_MATRIX = { side: 32, entries: 160, columns: 1 << 12, setupColumns: 1 << 21 };

/** The block of a packed GF(2) product that is staged at once: rows of A, rows of B, and words of B for each thread. */
export const PACKED_BLOCK = { rows: 4096, depth: 4096, words: 128 };

/** From this many rows of A on, tables of 8 rows of B beat tables of 4. */
export const BYTE_TABLES_FROM = 200;

/** Up to this order "js" multiplies in an extension field by log tables, and powers are cheaper by them here too. */
export const TABLE_ORDER = 1 << 20;

/** Long powers of wide elements go in blocks of about this much work, far from the deadline of a worker. */
export const TASK_NANOSECONDS = 5e7;

/** What staging and starting a kernel costs, however little it does. */
export const CALL_NANOSECONDS = 600;

/** The time on "js" after which a small kernel is compiled. It is some times the compiling, which then goes unnoticed. */
export const COMPILE_NANOSECONDS = 4e6;

/** Work is split between threads from this time on, if it also takes this long for each byte that is copied. */
export const SHARING = { nanoseconds: 2e5, nanosecondsPerByte: 0.09 };

/** How often a thread looks for news before it sleeps: about as long as waking takes. */
export const IDLE_SPINS = 10_000;

/** The bytes of a transform's strip of columns that still fit the first-level cache. */
export const STRIP_BYTES = 16 << 10;

/** The least bytes of transforms that are worth sharing between threads. */
export const PARALLEL_TRANSFORM_BYTES = 64 << 10;
