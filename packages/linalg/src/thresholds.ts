/** Where the recursions over a kind of block stop, and how they split. Each is a multiple of the block's `unit`. */
export interface BlockSizes {
  /** The most columns that are eliminated without recursion. */
  readonly panel: number;
  /** The largest triangle that is inverted without recursion. */
  readonly triangle: number;
  /** The most columns of the left part of a split, which bounds the copies that a rank-deficient matrix needs. */
  readonly widest: number;
}

/** For elements of up to 32 bits. */
export const WORD_SIZES: BlockSizes = { panel: 64, triangle: 32, widest: 4096 };

/** For wider elements, whose products cost more than the calls that larger blocks would save. */
export const WIDE_SIZES: BlockSizes = { panel: 16, triangle: 8, widest: 4096 };

/** For packed bits. */
export const BIT_SIZES: BlockSizes = { panel: 256, triangle: 64, widest: 4096 };

/** The most bytes of a panel, so that a tall one stays in the cache. */
export const PANEL_BYTES = 2 ** 19;

/** From this many rows and columns on, a field array over GF(2) is packed into bits for elimination. */
export const PACK_FROM = 32;

/** Past this many squarings of an n × n matrix, a power is found faster modulo the characteristic polynomial. */
export function mostSquarings(n: number): number {
  return 64 + 4 * Math.sqrt(n);
}

/** The columns that a small triangle multiplies at once, which bounds the copy that it needs. */
export const SLAB_COLUMNS = 2 ** 14;
