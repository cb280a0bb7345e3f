import type { PackedMatrix } from "@gf/core/backend";
import type { Steps } from "../blocks/block";
import { lowestBit, parity } from "./words";

/** With fewer rows than this left, tables cost more than they save. */
const TABLES_FROM = 48;

let scratch: Int32Array | undefined;

/** A row after the steps so far. Each adds the tail of its pivot's row where the row has a 1 in the pivot's column. */
function afterSteps(word: number, pivots: readonly number[], tails: readonly number[]): number {
  for (let t = 0; t < pivots.length; t++) word ^= tails[t] & -((word >>> pivots[t]) & 1);
  return word;
}

/** Applies the steps to `count` rows. They are a linear map on words, so four look-ups do all of them. */
function applySteps(
  { data, offset, rowStride }: PackedMatrix,
  count: number,
  pivots: readonly number[],
  tails: readonly number[],
): void {
  if (count < TABLES_FROM) {
    for (let at = offset; count > 0; count--, at += rowStride) data[at] = afterSteps(data[at] | 0, pivots, tails);
    return;
  }
  const table = (scratch ??= new Int32Array(1024));
  for (let j = 0; j < 32; j++) {
    const image = afterSteps(1 << j, pivots, tails);
    const [first, known] = [(j >> 3) * 256, 1 << (j & 7)];
    for (let v = first; v < first + known; v++) table[v + known] = table[v] ^ image;
  }
  for (let at = offset; count > 0; count--, at += rowStride) {
    const w = data[at];
    data[at] =
      table[w & 255] ^ table[256 + ((w >>> 8) & 255)] ^ table[512 + ((w >>> 16) & 255)] ^ table[768 + (w >>> 24)];
  }
}

/**
 * What the `eliminate` kernel does, for rows of one word. The rows below the pivots are rewritten once, at the end:
 * until then column j of such a row is the sum of its bits under `masks[j]`.
 */
export function eliminateWords(rows: number, columns: number, { data, offset, rowStride }: PackedMatrix): Steps {
  const pivots: number[] = [];
  const swaps: number[] = [];
  const tails: number[] = [];
  const masks = new Int32Array(32);
  for (let j = 0; j < 32; j++) masks[j] = 1 << j;
  // The columns that may hold a 1, which a search to the bottom narrows.
  let occupied = -1;
  for (let j = 0; j < columns && pivots.length < rows; j++) {
    const mask = masks[j];
    if ((mask & occupied) === 0) continue;
    const top = offset + pivots.length * rowStride;
    let [found, at, seen] = [pivots.length, top, 0];
    for (; found < rows && !parity(data[at] & mask); found++, at += rowStride) seen |= data[at];
    if (found === rows) {
      occupied = seen;
      continue;
    }
    const word = afterSteps(data[at] | 0, pivots, tails);
    data[at] = data[top];
    data[top] = word;
    const tail = word & (-2 << j);
    for (let rest = tail; rest !== 0; rest &= rest - 1) masks[lowestBit(rest)] ^= mask;
    pivots.push(j);
    swaps.push(found);
    tails.push(tail);
  }
  const rank = pivots.length;
  if (rank > 0) applySteps({ data, offset: offset + rank * rowStride, rowStride }, rows - rank, pivots, tails);
  return { pivots, swaps };
}
