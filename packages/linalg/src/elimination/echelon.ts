import type { Block } from "../blocks/block";
import { gather, pickColumns, runsBetween, runsOf, scatter } from "../blocks/columns";
import { eliminate, replay } from "./ple";
import { solveUpper } from "./triangular";

/** Turns `x`, which has a row for each pivot of the eliminated `a`, from row echelon form into the reduced one. */
export function backSubstitute<B extends Block>(a: B, pivots: readonly number[], x: B): void {
  if (x.columns > 0) solveUpper(pickColumns(a.view(0, 0, pivots.length), pivots), x);
}

/** The columns without a pivot of the reduced echelon form of the eliminated `a`, less its zero rows. */
export function reducedFreeColumns<B extends Block>(a: B, pivots: readonly number[]): B {
  const free = gather(a.view(0, 0, pivots.length), runsBetween(pivots, a.columns));
  backSubstitute(a, pivots, free);
  return free;
}

/** Brings `a` to reduced row echelon form in place, with pivots in its first `ncols` columns only. Gives the rank there. */
export function reduce(a: Block, ncols = a.columns): number {
  const rest = a.copy(ncols);
  // A view that is written to cannot end inside a word of bits.
  const left = ncols === a.columns || ncols % a.unit === 0 ? a.view(0, 0, a.rows, ncols) : a.copy(0, ncols);
  const steps = eliminate(left);
  const { pivots } = steps;
  const rank = pivots.length;
  replay(left, steps, rest);
  backSubstitute(left, pivots, rest.view(0, 0, rank));
  const free = reducedFreeColumns(left, pivots);

  a.clear();
  pivots.forEach((column, i) => {
    a.setOne(i, column);
  });
  scatter(a.view(0, 0, rank), runsBetween(pivots, ncols), free);
  if (rest.columns > 0) a.copyRuns(rest, [[0, ncols, rest.columns]]);
  return rank;
}

/** The reduced echelon basis of the span of the rows of `a`, which is overwritten. */
export function rowBasis<B extends Block>(a: B): B {
  return a.view(0, 0, reduce(a));
}

/**
 * The reduced echelon basis of the x with A·x = 0, from A with its columns reversed, which is overwritten. Each free column
 * gives a vector that ends in its 1. Read backwards it starts there, so no second elimination is needed.
 */
export function nullBasis<B extends Block>(reversed: B): B {
  const n = reversed.columns;
  // The smallest basis comes first, so that one past the limits is refused at once.
  const smallest = reversed.blank(Math.max(n - reversed.rows, 0), n);
  const { pivots } = eliminate(reversed);
  const basis = smallest.rows === n - pivots.length ? smallest : reversed.blank(n - pivots.length, n);
  const free = reducedFreeColumns(reversed, pivots);
  free.negate();
  const bound = pivots.map((column) => n - 1 - column).reverse();
  scatter(basis, runsOf(bound), free.flipped().transposed());
  for (const [column, row, length] of runsBetween(bound, n)) {
    for (let t = 0; t < length; t++) basis.setOne(row + t, column + t);
  }
  return basis;
}
