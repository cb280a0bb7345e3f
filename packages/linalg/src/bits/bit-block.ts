import { GF2, LimitError } from "@gf/core";
import type { Accumulation, PackedMatrix } from "@gf/core/backend";
import { multiplyPacked } from "@gf/core/toolkit";
import { Block, type Run, type Steps } from "../blocks/block";
import { MAX_BIT_BYTES, MAX_BIT_SIDE } from "../limits";
import { BIT_SIZES, type BlockSizes } from "../thresholds";
import { copyBits, copyWords, transposeBits } from "./move";
import { eliminateBits } from "./panel";
import { lowBits, lowestBit, reverseBits, wordsFor } from "./words";

/** A block of packed bits, which kernels take as it is. The bits past the last column of a whole matrix are 0. */
export class BitBlock extends Block implements PackedMatrix {
  readonly unit = 32;
  readonly data: Uint32Array;
  readonly offset: number;
  readonly rowStride: number;
  /** The words of a row. */
  readonly words: number;

  private constructor(
    sizes: BlockSizes,
    data: Uint32Array,
    rows: number,
    columns: number,
    offset: number,
    rowStride: number,
  ) {
    super(rows, columns, sizes);
    this.data = data;
    this.offset = offset;
    this.rowStride = rowStride;
    this.words = wordsFor(columns);
  }

  static zeros(rows: number, columns: number, sizes = BIT_SIZES): BitBlock {
    const words = wordsFor(columns);
    const bytes = 4 * rows * words;
    if (bytes > MAX_BIT_BYTES || Math.max(rows, columns) > MAX_BIT_SIDE) {
      throw new LimitError(
        `a ${rows} × ${columns} BitMatrix would take ${bytes} bytes; the limit is 4 GiB, and 2^31 - 1 rows or columns`,
      );
    }
    try {
      return new BitBlock(sizes, new Uint32Array(rows * words), rows, columns, 0, words);
    } catch (cause) {
      throw new LimitError(`there is no memory for a ${rows} × ${columns} BitMatrix`, { cause });
    }
  }

  /** This block if it is a whole matrix, and a copy if it is a part of one. */
  whole(): this {
    return this.data.length === this.rows * this.words ? this : this.copy();
  }

  /** The index of the first word of row i. */
  at(i: number): number {
    return this.offset + i * this.rowStride;
  }

  view(row: number, column: number, rows = this.rows - row, columns = this.columns - column): this {
    return new BitBlock(this.sizes, this.data, rows, columns, this.at(row) + (column >>> 5), this.rowStride) as this;
  }

  blank(rows: number, columns: number): this {
    return BitBlock.zeros(rows, columns, this.sizes) as this;
  }

  get(i: number, j: number): number {
    return (this.data[this.at(i) + (j >>> 5)] >>> (j & 31)) & 1;
  }

  setOne(i: number, j: number): void {
    this.data[this.at(i) + (j >>> 5)] |= 1 << (j & 31);
  }

  isZero(): boolean {
    for (let i = 0; this.words > 0 && i < this.rows; i++) {
      for (let t = 0, at = this.at(i); t < this.words; t++) if (this.data[at + t] !== 0) return false;
    }
    return true;
  }

  clear(): void {
    for (let i = 0; this.words > 0 && i < this.rows; i++) this.data.fill(0, this.at(i), this.at(i) + this.words);
  }

  negate(): void {
    // Every bit is its own negative.
  }

  swapRows(i: number, j: number): void {
    const { data } = this;
    for (let t = this.words, x = this.at(i), y = this.at(j); t > 0; t--, x++, y++) {
      const held = data[x];
      data[x] = data[y];
      data[y] = held;
    }
  }

  copyRuns(from: this, runs: readonly Run[]): void {
    for (const [source, target, length] of runs) {
      // Whole words go apart from the bits that are left over.
      const words = (source | target) % 32 === 0 ? length >>> 5 : 0;
      if (words > 0) copyWords(this.rows, words, this.view(0, target), from.view(0, source));
      const done = 32 * words;
      if (done < length) copyBits(this.rows, length - done, this, target + done, from, source + done);
    }
  }

  assignTransposed(from: this): void {
    transposeBits(from.rows, from.columns, from, this);
  }

  flipped(): this {
    const { rows, columns, words } = this;
    const result = this.blank(rows, columns);
    const row = this.blank(Math.min(rows, 1), columns);
    for (let i = 0; words > 0 && i < rows; i++) {
      for (let t = 0, at = this.at(i); t < words; t++) row.data[words - 1 - t] = reverseBits(this.data[at + t]);
      copyBits(1, columns, result.view(rows - 1 - i, 0), 0, row, 32 * words - columns);
    }
    return result;
  }

  multiply(a: this, b: this, how: Accumulation): void {
    if (how === "set" && a.columns === 0) this.clear();
    multiplyPacked(GF2, this.rows, a.columns, this.words, a, b, this, how !== "set");
  }

  isPanel(): boolean {
    return this.columns <= this.sizes.panel;
  }

  eliminatePanel(): Steps {
    // Rows that touch stay in the cache, and pass to a kernel in one piece.
    const compact = this.whole();
    const steps = eliminateBits(compact);
    if (compact !== this) this.assign(compact);
    return steps;
  }

  invertLower(): this {
    const inverse = this.identity(this.rows);
    const { data, rowStride } = inverse;
    for (let i = 1; i < this.rows; i++) {
      for (let word = 0; 32 * word < i; word++) {
        for (
          let bits = this.data[this.at(i) + word] & lowBits(Math.min(32, i - 32 * word));
          bits !== 0;
          bits &= bits - 1
        ) {
          const from = (32 * word + lowestBit(bits)) * rowStride;
          for (let t = 0; t <= word; t++) data[i * rowStride + t] ^= data[from + t];
        }
      }
    }
    return inverse;
  }
}
