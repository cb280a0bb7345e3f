import type { Accumulation } from "@gf/core/backend";
import type { Raw } from "@gf/core/toolkit";
import type { BlockSizes } from "../thresholds";

/** What an elimination did. Step t exchanged rows t and `swaps[t]`, and took its pivot from column `pivots[t]`. */
export interface Steps {
  readonly pivots: readonly number[];
  readonly swaps: readonly number[];
}

/** Consecutive columns to copy: the first of the source, the first of the target, and how many. */
export type Run = readonly [from: number, to: number, length: number];

/**
 * A rectangle of a row-major matrix, with the few operations that every algorithm here is written in. So each is
 * written once, for field elements and for packed bits. Nothing is checked, and the operands of a method do not overlap.
 */
export abstract class Block {
  /** A view starts at a multiple of this many columns. If it is written to, it also ends at one or at the edge. */
  abstract readonly unit: number;
  readonly rows: number;
  readonly columns: number;
  readonly sizes: BlockSizes;

  constructor(rows: number, columns: number, sizes: BlockSizes) {
    this.rows = rows;
    this.columns = columns;
    this.sizes = sizes;
  }

  /** A part that shares this block's memory. By default it reaches to the far corner. */
  abstract view(row: number, column: number, rows?: number, columns?: number): this;
  /** A new matrix of zeros of the same kind, or `LimitError`. */
  abstract blank(rows: number, columns: number): this;
  abstract get(i: number, j: number): Raw;
  abstract setOne(i: number, j: number): void;
  abstract isZero(): boolean;
  abstract clear(): void;
  abstract negate(): void;
  abstract swapRows(i: number, j: number): void;
  /** Copies runs of columns from a block with as many rows. They may start anywhere. */
  abstract copyRuns(from: this, runs: readonly Run[]): void;
  abstract assignTransposed(from: this): void;
  /** A copy with both axes reversed. */
  abstract flipped(): this;
  /** Sets this block to a·b, adds that to it or subtracts it. */
  abstract multiply(a: this, b: this, how: Accumulation): void;
  /** Whether it is small enough for `eliminatePanel`, as a block of one `unit` always is. */
  abstract isPanel(): boolean;
  /** Does what the `eliminate` kernel does. */
  abstract eliminatePanel(): Steps;
  /** The inverse of the lower triangle of a small square. Its diagonal counts as 1 where it is 0, or with `unit`. */
  abstract invertLower(unit: boolean): this;

  assign(from: this): void {
    this.copyRuns(from, [[0, 0, this.columns]]);
  }

  /** A copy of `count` columns, by default of all. */
  copy(first = 0, count = this.columns - first): this {
    const copy = this.blank(this.rows, count);
    copy.copyRuns(this, [[first, 0, count]]);
    return copy;
  }

  transposed(): this {
    const result = this.blank(this.columns, this.rows);
    result.assignTransposed(this);
    return result;
  }

  identity(n: number): this {
    const result = this.blank(n, n);
    for (let i = 0; i < n; i++) result.setOne(i, i);
    return result;
  }

  times(other: this): this {
    const product = this.blank(this.rows, other.columns);
    product.multiply(this, other, "set");
    return product;
  }
}
