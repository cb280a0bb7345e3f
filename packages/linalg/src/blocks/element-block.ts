import type { Field, FieldArray, ReadonlyFieldArray } from "@gf/core";
import type { Accumulation, Store, StridedMatrix } from "@gf/core/backend";
import {
  allocate,
  type Arithmetic,
  arithmeticOf,
  compute,
  copyElements,
  copyToStore,
  kernelFor,
  multiply,
  type Raw,
  wrap,
} from "@gf/core/toolkit";
import { type BlockSizes, PANEL_BYTES, WIDE_SIZES, WORD_SIZES } from "../thresholds";
import { Block, type Run, type Steps } from "./block";

/** The rows that a transposition reads together, so that their cache lines are used up before they are dropped. */
const BAND = 64;

/** A block of field elements. */
export class ElementBlock extends Block {
  readonly unit = 1;
  readonly field: Field;
  readonly data: Store;
  readonly offset: number;
  readonly rowStride: number;
  readonly #arithmetic: Arithmetic;

  private constructor(
    field: Field,
    sizes: BlockSizes,
    data: Store,
    rows: number,
    columns: number,
    offset = 0,
    rowStride = columns,
  ) {
    super(rows, columns, sizes);
    this.field = field;
    this.data = data;
    this.offset = offset;
    this.rowStride = rowStride;
    this.#arithmetic = arithmeticOf(field);
  }

  /** A copy of a matrix. */
  static from(a: ReadonlyFieldArray, sizes?: BlockSizes): ElementBlock {
    const data = copyToStore(a);
    const [rows, columns] = a.shape;
    return new ElementBlock(
      a.field,
      sizes ?? (data.BYTES_PER_ELEMENT < 8 ? WORD_SIZES : WIDE_SIZES),
      data,
      rows,
      columns,
    );
  }

  /** An array over an equal field. It takes over the memory, unless the block is a part of it. */
  toFieldArray(field: Field): FieldArray {
    const whole = this.data.length === this.rows * this.columns * this.#arithmetic.limbs;
    return wrap(field, whole ? this.data : this.copy().data, [this.rows, this.columns]);
  }

  /** The index of entry (i, j). */
  at(i: number, j: number): number {
    return this.offset + i * this.rowStride + j;
  }

  view(row: number, column: number, rows = this.rows - row, columns = this.columns - column): this {
    return new ElementBlock(
      this.field,
      this.sizes,
      this.data,
      rows,
      columns,
      this.at(row, column),
      this.rowStride,
    ) as this;
  }

  blank(rows: number, columns: number): this {
    return new ElementBlock(this.field, this.sizes, allocate(this.field, [rows, columns]), rows, columns) as this;
  }

  get(i: number, j: number): Raw {
    return this.#arithmetic.get(this.data, this.at(i, j));
  }

  setOne(i: number, j: number): void {
    this.#arithmetic.set(this.data, this.at(i, j), this.#arithmetic.one);
  }

  isZero(): boolean {
    const { data } = this;
    const { limbs } = this.#arithmetic;
    let zero = true;
    this.#eachSpan((start, length) => {
      for (let at = start * limbs; zero && at < (start + length) * limbs; at++) zero = !data[at];
    });
    return zero;
  }

  clear(): void {
    const { limbs, zero } = this.#arithmetic;
    this.#eachSpan((start, length) => this.data.fill(zero as never, start * limbs, (start + length) * limbs));
  }

  negate(): void {
    if (this.#arithmetic.spec.characteristic === 2n) return;
    const { data } = this;
    this.#eachSpan((offset, length) => {
      compute(this.field, "neg", length, { data, offset }, { data, offset });
    });
  }

  swapRows(i: number, j: number): void {
    const { data } = this;
    const { limbs } = this.#arithmetic;
    for (let t = this.columns * limbs, x = this.at(i, 0) * limbs, y = this.at(j, 0) * limbs; t > 0; t--, x++, y++) {
      const held = data[x];
      data[x] = data[y];
      data[y] = held;
    }
  }

  copyRuns(from: this, runs: readonly Run[]): void {
    const { limbs } = this.#arithmetic;
    for (let i = 0; this.columns > 0 && i < this.rows; i++) {
      for (const run of runs)
        copyElements(limbs, run[2], this.data, this.at(i, run[1]), 1, from.data, from.at(i, run[0]), 1);
    }
  }

  assignTransposed(from: this): void {
    const { limbs } = this.#arithmetic;
    for (let j = 0; this.rows > 0 && j < this.columns; j += BAND) {
      const count = Math.min(BAND, this.columns - j);
      for (let i = 0; i < this.rows; i++) {
        copyElements(limbs, count, this.data, this.at(i, j), 1, from.data, from.at(j, i), from.rowStride);
      }
    }
  }

  flipped(): this {
    const result = this.blank(this.rows, this.columns);
    let end = this.rows * this.columns;
    this.#eachSpan((start, length) => {
      copyElements(this.#arithmetic.limbs, length, result.data, end - 1, -1, this.data, start, 1);
      end -= length;
    });
    return result;
  }

  multiply(a: this, b: this, how: Accumulation): void {
    if (how === "set" && a.columns === 0) this.clear();
    multiply(this.field, this.rows, a.columns, this.columns, a.#operand(), b.#operand(), this.#operand(), how);
  }

  isPanel(): boolean {
    const { rows, columns } = this;
    return (
      columns === 1 || (columns <= this.sizes.panel && rows * columns * this.#arithmetic.spec.itemsize <= PANEL_BYTES)
    );
  }

  eliminatePanel(): Steps {
    return this.columns === 1 ? this.#eliminateColumn() : this.#eliminate();
  }

  invertLower(unit: boolean): this {
    // Eliminating [L | I] finds its pivots on the diagonal and leaves the inverse in place of I.
    const n = this.rows;
    const { limbs, zero } = this.#arithmetic;
    const both = this.blank(n, 2 * n);
    for (let i = 0; i < n; i++) {
      copyElements(limbs, i + 1, both.data, both.at(i, 0), 1, this.data, this.at(i, 0), 1);
      if (unit || this.get(i, i) === zero) both.setOne(i, i);
      both.setOne(i, n + i);
    }
    both.#eliminate();
    return both.view(0, n);
  }

  #operand(): StridedMatrix {
    return { data: this.data, offset: this.offset, rowStride: this.rowStride, columnStride: 1 };
  }

  #eliminate(): Steps {
    const { rows, columns } = this;
    const most = Math.min(rows, columns);
    const [pivots, swaps] = [new Int32Array(most), new Int32Array(most)];
    const run = kernelFor(this.#arithmetic.spec, "eliminate", undefined, rows * columns * most);
    const rank = run(rows, columns, this.#operand(), pivots, swaps);
    return { pivots: [...pivots.subarray(0, rank)], swaps: [...swaps.subarray(0, rank)] };
  }

  /** One column needs no arithmetic, and may be taller than any kernel takes. */
  #eliminateColumn(): Steps {
    for (let i = 0; i < this.rows; i++) {
      if (this.get(i, 0) === this.#arithmetic.zero) continue;
      this.swapRows(0, i);
      return { pivots: [0], swaps: [i] };
    }
    return { pivots: [], swaps: [] };
  }

  /** Visits the entries in order, in as few runs of consecutive elements as hold them. */
  #eachSpan(visit: (start: number, length: number) => unknown): void {
    if (this.rowStride === this.columns) visit(this.offset, this.rows * this.columns);
    else for (let i = 0; i < this.rows; i++) visit(this.at(i, 0), this.columns);
  }
}
