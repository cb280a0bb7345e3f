import type { FieldArray, Integer } from "@gf/core";
import type { Store } from "@gf/core/backend";
import { matrixOf, multiply } from "@gf/core/toolkit";
import { nullSpace } from "@gf/linalg";
import { blankBatch, matrixFrom, putColumns, takeColumns, type Batch } from "./batch";
import { columnsOf, echelonOf, otherPositions } from "./matrix";
import { Scheme } from "./scheme";

/** The parity checks solved for the last positions that they determine. */
interface Solved<E extends Integer> {
  /** The positions of the message, and those of the parity symbols. */
  readonly free: readonly number[];
  readonly bound: readonly number[];
  /** The parity symbols are minus the message times this. */
  readonly parity: FieldArray<E>;
}

/**
 * A code that is given by its parity checks. Its generator matrix is the one in reduced echelon form, and coding does
 * without it, since for a long code of high rate it is far larger than the checks.
 */
export abstract class CheckedScheme<E extends Integer> extends Scheme<E> {
  #solution: Solved<E> | undefined;

  protected abstract override buildParityCheck(): FieldArray<E>;

  protected buildGenerator(): FieldArray<E> {
    return nullSpace(this.parityCheck);
  }

  get #solved(): Solved<E> {
    if (this.#solution) return this.#solution;
    // The first information set of a code is the complement of the last one of its dual.
    const { basis, pivots } = echelonOf(this.parityCheck.flip({ axis: 1 }));
    const bound = pivots.map((pivot) => this.n - 1 - pivot);
    const free = otherPositions(this.n, bound);
    return (this.#solution = { free, bound, parity: columnsOf(basis.flip({ axis: 1 }), free).T });
  }

  override isSystematic(): boolean {
    return this.#solved.bound.every((position) => position >= this.k);
  }

  override informationSet(): readonly number[] {
    return this.#solved.free;
  }

  override encode(messages: Batch): Store {
    const { field, n, k } = this;
    const { free, bound, parity } = this.#solved;
    const [words, checks] = [n, n - k].map((length) => blankBatch(field, messages.count, length));
    multiply(field, messages.count, k, n - k, matrixFrom(messages), matrixOf(parity), matrixFrom(checks), "sub");
    putColumns(field, words, free, messages);
    putColumns(field, words, bound, checks);
    return words.data;
  }

  override messages(words: Batch): Store {
    return takeColumns(this.field, words, this.#solved.free).data;
  }
}
