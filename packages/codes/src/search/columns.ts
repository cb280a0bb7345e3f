import type { Field, ReadonlyFieldArray } from "@gf/core";
import type { Store } from "@gf/core/backend";
import { arithmeticOf, copyToStore, type Arithmetic } from "@gf/core/toolkit";
import { isZeroRun } from "../scheme/batch";
import { CALL_STEPS, SYMBOL_STEPS, type Meter } from "./effort";

/**
 * Gaussian elimination that can be undone, for a depth-first walk over sets of columns. Level d holds the columns
 * modulo the span of the d that are chosen. Unlike an enumeration of words, its cost does not depend on the field's size.
 */
export class ColumnWalk {
  /** The number of columns. */
  readonly count: number;
  readonly #field: Field;
  readonly #arithmetic: Arithmetic;
  readonly #height: number;
  readonly #levels: Store[];
  readonly #meter: Meter;

  constructor(matrix: ReadonlyFieldArray, meter: Meter) {
    [this.#height, this.count] = matrix.shape;
    this.#field = matrix.field;
    this.#arithmetic = arithmeticOf(matrix.field);
    this.#levels = [copyToStore(matrix.T)];
    this.#meter = meter;
  }

  /** Whether column j lies in the span of the `depth` chosen ones. */
  isSpanned(depth: number, j: number): boolean {
    return isZeroRun(this.#field, this.#levels[depth], j * this.#height, this.#height);
  }

  /** Chooses column j, which is not spanned, and fills the next level from column `first` on. */
  choose(depth: number, j: number, first: number): void {
    const [arithmetic, height, from] = [this.#arithmetic, this.#height, this.#levels[depth]];
    const to = (this.#levels[depth + 1] ??= arithmetic.allocate(this.count * height));
    let pivot = 0;
    while (arithmetic.get(from, j * height + pivot) === arithmetic.zero) pivot++;
    const scale = arithmetic.neg(arithmetic.inv(arithmetic.get(from, j * height + pivot)));
    for (let i = first * height * arithmetic.limbs; i < to.length; i++) to[i] = from[i];
    for (let at = first * height + pivot; at < this.count * height; at += height) {
      const entry = arithmetic.get(from, at);
      if (entry === arithmetic.zero) continue;
      arithmetic.axpyRun(height - pivot, to, at, from, j * height + pivot, arithmetic.mul(entry, scale));
    }
    this.#meter.spend(CALL_STEPS + (this.count - first) * height * SYMBOL_STEPS);
  }

  /**
   * The positions of `size` independent columns before `end`, and then that of a column in their span: one from `end`
   * on, or with `end` at the count any later one. It gives `undefined` where there are none.
   */
  findSpanning(size: number, end: number, chosen: number[] = []): number[] | undefined {
    const depth = chosen.length;
    const next = depth > 0 ? chosen[depth - 1] + 1 : 0;
    const targets = end < this.count ? end : 0;
    if (depth === size) {
      for (let j = Math.max(next, targets); j < this.count; j++) if (this.isSpanned(depth, j)) return [...chosen, j];
      return undefined;
    }
    for (let j = next; j <= end - (size - depth); j++) {
      if (this.isSpanned(depth, j)) continue;
      this.choose(depth, j, depth + 1 === size ? Math.max(j + 1, targets) : j + 1);
      const found = this.findSpanning(size, end, [...chosen, j]);
      if (found) return found;
    }
    return undefined;
  }
}

/** The steps of visiting `sets` sets of columns, reducing `reduced` columns for each. */
export function walkSteps(sets: number, reduced: number, height: number): number {
  return sets * (CALL_STEPS + reduced * height * SYMBOL_STEPS);
}
