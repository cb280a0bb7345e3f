import type { Steps } from "../blocks/block";
import type { BitBlock } from "./bit-block";
import { lowestBit, parity } from "./words";

/** The steps within one word of columns, which `rest` starts with: a pivot's column for each of its top rows. */
type Stage = readonly number[];

/** Applies a stage to the row at `at` of `row`. Step t adds row t, right of its pivot, if the row has a 1 under that pivot. */
function applyToRow(rest: BitBlock, stage: Stage, row: Uint32Array, at: number): void {
  const { data, words, rowStride } = rest;
  for (let t = 0, from = rest.offset; t < stage.length; t++, from += rowStride) {
    if (((row[at] >>> stage[t]) & 1) === 0) continue;
    row[at] ^= data[from] & (-2 << stage[t]);
    for (let w = 1; w < words; w++) row[at + w] ^= data[from + w];
  }
}

/**
 * Finds the pivots in the first word of `rest`, and brings their rows to its top by `exchange`. The other rows are left as
 * they are: column j of such a row, after the steps so far, is the sum of its bits under `masks[j]`.
 */
function findPivots(rest: BitBlock, exchange: (i: number, j: number) => void): Stage {
  const { data, rows, rowStride } = rest;
  const stage: number[] = [];
  const masks = new Int32Array(32);
  for (let j = 0; j < 32; j++) masks[j] = 1 << j;
  // The columns that may hold a 1, which a search to the bottom narrows.
  let occupied = -1;
  for (let j = 0; j < Math.min(32, rest.columns) && stage.length < rows; j++) {
    const mask = masks[j];
    if ((mask & occupied) === 0) continue;
    const top = rest.at(stage.length);
    let found = stage.length;
    let seen = 0;
    for (let at = top; found < rows && !parity(data[at] & mask); found++, at += rowStride) seen |= data[at];
    if (found === rows) {
      occupied = seen;
      continue;
    }
    exchange(stage.length, found);
    applyToRow(rest, stage, data, top);
    for (let tail = data[top] & (-2 << j); tail !== 0; tail &= tail - 1) masks[lowestBit(tail)] ^= mask;
    stage.push(j);
  }
  return stage;
}

/** What the `eliminate` kernel does, on a whole matrix with short rows. Each word of columns takes one product. */
export function eliminateBits(panel: BitBlock): Steps {
  const { data, rows, words } = panel;
  const pivots: number[] = [];
  const swaps: number[] = [];
  const [firsts, changes] = [panel.blank(rows, 32), panel.blank(32, panel.columns)];
  for (let word = 0; word < words && pivots.length < rows; word++) {
    const row = pivots.length;
    const rest = panel.view(row, 32 * word);
    const stage = findPivots(rest, (i, j) => {
      if (i !== j) panel.swapRows(row + i, row + j);
      swaps.push(row + j);
    });
    for (const j of stage) pivots.push(32 * word + j);
    const below = pivots.length;
    if (below === row || below === rows) continue;

    // What the stage adds to a row is linear in the row's first word, so the rows of single bits give it for all.
    changes.clear();
    for (const j of stage) {
      const at = changes.at(j) + word;
      changes.data[at] = 1 << j;
      applyToRow(rest, stage, changes.data, at);
      changes.data[at] ^= 1 << j;
    }
    for (let i = below; i < rows; i++) firsts.data[i] = data[i * words + word];
    panel.view(below, 0).multiply(firsts.view(below, 0), changes, "add");
  }
  return { pivots, swaps };
}
