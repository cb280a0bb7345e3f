import { type ArrayInput, type FieldArray, ShapeError } from "@gf/core";
import { arithmeticOf, asArray, checkSameField, fromRaw, showShape } from "@gf/core/toolkit";
import { BitMatrix } from "./bits/bit-matrix";
import { eliminate } from "./elimination/ple";
import { invert, solveSystem } from "./elimination/systems";
import { type AnyMatrix, checkMatrix, checkSquare, type EntryOf, like, type MatrixResult, load } from "./operand";

/** The determinant of a square matrix. That of the 0 × 0 matrix is 1. */
export function det<M extends AnyMatrix>(A: M): EntryOf<M> {
  checkSquare(A, "det");
  const arithmetic = arithmeticOf(A.field);
  const a = load(A);
  const { swaps } = eliminate(a);
  let product = swaps.length === a.rows ? arithmetic.one : arithmetic.zero;
  swaps.forEach((other, i) => {
    product = arithmetic.mul(other === i ? product : arithmetic.neg(product), a.get(i, i));
  });
  return fromRaw(A.field, product);
}

/**
 * The inverse of a square matrix. A singular one throws `NoSolutionError`, which gives its rank.
 *
 * @example
 * ```ts
 * import { GF } from "@gf/core";
 * import { inv } from "@gf/linalg";
 *
 * const A = GF(7).array([[1, 2], [3, 4]]);
 * console.log(inv(A).toArray()); // → [ [ 5, 1 ], [ 5, 3 ] ]
 * ```
 */
export function inv<M extends AnyMatrix>(A: M): MatrixResult<M> {
  checkSquare(A, "inv");
  return like(A, invert(load(A)));
}

/**
 * An x with A·x = b, for `A` of any shape. Where there are several, the free variables are 0, and `nullSpace(A)` spans the
 * differences. Where there is none it throws `NoSolutionError`.
 *
 * `b` is a vector, or a matrix with a right-hand side in each column, and x has as many axes. A `BitMatrix` always has two.
 *
 * @example
 * ```ts
 * import { GF } from "@gf/core";
 * import { solve } from "@gf/linalg";
 *
 * const A = GF(7).array([[1, 2], [3, 4]]);
 * console.log(solve(A, [5, 4]).toArray()); // → [ 1, 2 ]
 * ```
 */
export function solve<M extends AnyMatrix>(A: M, b: ArrayInput | BitMatrix): MatrixResult<M> {
  checkMatrix(A, "solve");
  const right = b instanceof BitMatrix ? b : asArray(A.field, b);
  checkSameField(A.field, right.field);
  const { shape } = right;
  if (shape.length > 2 || shape[0] !== A.shape[0]) {
    throw new ShapeError(
      `cannot solve A·x = b for shapes ${showShape(A.shape)} and ${showShape(shape)}: b must be a vector or a matrix with ${A.shape[0]} rows`,
    );
  }
  const columns = shape.length === 2 ? right : (right as FieldArray).reshape([shape[0], 1]);
  const x: AnyMatrix = like(A, solveSystem(load(A), load(columns, A)));
  return (shape.length === 2 || x instanceof BitMatrix ? x : x.ravel()) as MatrixResult<M>;
}
