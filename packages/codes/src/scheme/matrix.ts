import type { FieldArray, Integer, ReadonlyFieldArray } from "@gf/core";
import { spanOf, wrap } from "@gf/core/toolkit";
import { rowSpace } from "@gf/linalg";
import { isZeroRun, readBatch, takeColumns } from "./batch";

/** A basis in reduced echelon form. */
export interface Echelon<E extends Integer = Integer> {
  readonly basis: FieldArray<E>;
  /** The column of each row's leading 1: the first information set. */
  readonly pivots: readonly number[];
}

export function echelonOf<E extends Integer>(matrix: ReadonlyFieldArray<E>): Echelon<E> {
  const basis = rowSpace(matrix);
  const [rows, columns] = basis.shape;
  const { data, offset } = spanOf(basis);
  const pivots: number[] = [];
  for (let j = 0; pivots.length < rows; j++) {
    if (!isZeroRun(basis.field, data, offset + pivots.length * columns + j, 1)) pivots.push(j);
  }
  return { basis, pivots };
}

/** A copy of the listed columns, in the order of the list. */
export function columnsOf<E extends Integer>(matrix: ReadonlyFieldArray<E>, columns: ArrayLike<number>): FieldArray<E> {
  const { field } = matrix;
  const { data, count, length } = takeColumns(field, readBatch(field, matrix, "row", "read"), columns);
  return wrap(field, data, [count, length]);
}

/** The positions below n that are not listed, ascending. */
export function otherPositions(n: number, listed: Iterable<number>): number[] {
  const taken = new Uint8Array(n);
  for (const position of listed) taken[position] = 1;
  const others: number[] = [];
  for (let position = 0; position < n; position++) if (!taken[position]) others.push(position);
  return others;
}
