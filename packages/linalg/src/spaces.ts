import { checkChoice, checkCount, checkOptions } from "@gf/core/toolkit";
import { nullBasis, reduce, rowBasis } from "./elimination/echelon";
import { eliminate } from "./elimination/ple";
import { type AnyMatrix, checkMatrix, like, type MatrixResult, load, loadFlipped, loadTransposed } from "./operand";

/** The options of {@link rowReduce}. */
export interface RowReduceOptions {
  /** Takes pivots from this many columns only, as for an augmented matrix. The default is all of them. */
  ncols?: number;
  /** With `"right"`, works from the bottom right corner, so that the identity ends up there. The default is `"left"`. */
  eye?: "left" | "right";
}

/** The number of independent rows, which is also that of independent columns. */
export function rank(A: AnyMatrix): number {
  checkMatrix(A, "rank");
  return eliminate(load(A)).pivots.length;
}

/** The columns that are independent of those to their left, in ascending order. `rowReduce` has its leading ones there. */
export function pivotColumns(A: AnyMatrix): number[] {
  checkMatrix(A, "pivotColumns");
  return [...eliminate(load(A)).pivots];
}

/**
 * The reduced row echelon form, with the shape of `A`.
 *
 * @example
 * ```ts
 * import { GF } from "@gf/core";
 * import { rowReduce } from "@gf/linalg";
 *
 * const A = GF(7).array([[2, 4, 1], [1, 2, 3]]);
 * console.log(rowReduce(A).toArray()); // → [ [ 1, 2, 0 ], [ 0, 0, 1 ] ]
 * ```
 */
export function rowReduce<M extends AnyMatrix>(A: M, options: RowReduceOptions = {}): MatrixResult<M> {
  checkMatrix(A, "rowReduce");
  checkOptions(options, ["ncols", "eye"], "rowReduce");
  const { ncols = A.shape[1], eye = "left" } = options;
  const count = checkCount(ncols, "ncols", 0, A.shape[1]);
  const flips = checkChoice(eye, "eye", ["left", "right"]) === "right";
  const a = flips ? loadFlipped(A) : load(A);
  reduce(a, count);
  return like(A, flips ? a.flipped() : a);
}

/** A basis of the span of the rows, as the rows of a matrix in reduced echelon form. */
export function rowSpace<M extends AnyMatrix>(A: M): MatrixResult<M> {
  checkMatrix(A, "rowSpace");
  return like(A, rowBasis(load(A)));
}

/** A basis of the span of the columns, as the rows of a matrix in reduced echelon form. */
export function columnSpace<M extends AnyMatrix>(A: M): MatrixResult<M> {
  checkMatrix(A, "columnSpace");
  return like(A, rowBasis(loadTransposed(A)));
}

/**
 * A basis of the x with A·x = 0, as the rows of a matrix in reduced echelon form. It has no rows where x must be 0.
 *
 * @example
 * ```ts
 * import { GF } from "@gf/core";
 * import { nullSpace } from "@gf/linalg";
 *
 * const A = GF(7).array([[2, 4, 1], [1, 2, 3]]);
 * console.log(nullSpace(A).toArray()); // → [ [ 1, 3, 0 ] ]
 * ```
 */
export function nullSpace<M extends AnyMatrix>(A: M): MatrixResult<M> {
  checkMatrix(A, "nullSpace");
  return like(A, nullBasis(loadFlipped(A)));
}

/** A basis of the x with x·A = 0, as the rows of a matrix in reduced echelon form. */
export function leftNullSpace<M extends AnyMatrix>(A: M): MatrixResult<M> {
  checkMatrix(A, "leftNullSpace");
  return like(A, nullBasis(loadFlipped(A.transpose())));
}
