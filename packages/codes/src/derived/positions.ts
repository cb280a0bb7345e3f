import { concatenate, type FieldArray, type Integer } from "@gf/core";
import { independentRows } from "../scheme/given";
import { readPositions } from "../scheme/input";
import { columnsOf, echelonOf, otherPositions } from "../scheme/matrix";
import type { Scheme } from "../scheme/scheme";

// Generator matrices of the codes that add or drop positions.

/** Each row with a symbol that makes its sum 0. */
export function extended<E extends Integer>(rows: FieldArray<E>): FieldArray<E> {
  return concatenate([rows, rows.matmul(rows.field.ones([rows.shape[1], 1])).neg()], { axis: 1 });
}

function readDropped({ n }: Scheme, like: unknown, caller: string): number[] {
  const dropped = readPositions(like, n, caller);
  if (dropped.length === n) throw new RangeError(`${caller} must leave at least one of the ${n} positions`);
  return dropped;
}

export function punctured<E extends Integer>(scheme: Scheme<E>, like: unknown): FieldArray<E> {
  const kept = otherPositions(scheme.n, readDropped(scheme, like, "punctured"));
  return independentRows(columnsOf(scheme.generator, kept), "punctured");
}

export function shortened<E extends Integer>(scheme: Scheme<E>, like: unknown): FieldArray<E> {
  const dropped = readDropped(scheme, like, "shortened");
  const { basis, pivots } = echelonOf(columnsOf(scheme.generator, [...dropped, ...otherPositions(scheme.n, dropped)]));
  return basis.select(`${pivots.filter((pivot) => pivot < dropped.length).length}:`, `${dropped.length}:`).copy();
}
