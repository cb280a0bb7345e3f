import { roundUp } from "../engine";
import { FEW_ROWS, MATRIX_BLOCK_BYTES } from "../thresholds";
import type { BlockProduct } from "./product";

/** The length of the fewest equal parts of `length` that are about `most` or shorter, in whole units. */
function part(length: number, most: number, unit: number): number {
  return roundUp(length / Math.ceil(length / Math.max(most, unit)), unit);
}

/** The side of a square block of elements of this size. */
export function sideOf(itemsize: number): number {
  return 2 ** Math.ceil(Math.log2(MATRIX_BLOCK_BYTES / itemsize) / 2);
}

/**
 * The `[m, k, n]` of the blocks that an m × k by k × n product is staged in: whole tiles, and enough of them for the
 * threads. `alongRows` tells whether B lies in rows.
 */
export function blockShape(
  product: BlockProduct,
  [m, k, n]: number[],
  itemsize: number,
  alongRows: boolean,
  threads: number,
): number[] {
  const area = MATRIX_BLOCK_BYTES / itemsize;
  const side = sideOf(itemsize);
  // Few rows make little use of each block of B, whose copying then counts: it should be in long runs.
  const few = m <= FEW_ROWS;
  const deepest = !few ? side : alongRows ? Math.max(32, area / n) : area / Math.min(n, 2 * product.columns);
  const depth = Math.min(k, product.depth, part(k, deepest, 4));
  let height = part(m, area / Math.max(depth, Math.min(n, side)), product.rows);
  let width = part(n, (few && alongRows ? 3 * area : area) / Math.max(depth, height), product.columns);
  while (threads > 1 && Math.ceil(m / height) * Math.ceil(n / width) < 2 * threads) {
    if (height > product.rows && (height > width || width === product.columns))
      height = roundUp(height / 2, product.rows);
    else if (width > product.columns) width = roundUp(width / 2, product.columns);
    else break;
  }
  return [height, depth, width];
}
