import { type FieldArray, NoSolutionError } from "@gf/core";
import { arithmeticOf, compute } from "@gf/core/toolkit";
import type { Steps } from "./blocks/block";
import { ElementBlock } from "./blocks/element-block";
import { eliminate, undoExchanges } from "./elimination/ple";
import { type AnyMatrix, checkMatrix, like, type MatrixResult, unpacked } from "./operand";

/** The factors of A = L·U. */
export interface LU<M = FieldArray> {
  /** Square and lower triangular, with ones on its diagonal. */
  L: M;
  /** Upper triangular, with the shape of A. */
  U: M;
}

/** The factors of A = P·L·U. */
export interface PLU<M = FieldArray> extends LU<M> {
  /** A permutation matrix. */
  P: M;
}

/**
 * Keeps the pivots on the diagonal: a column that is zero from there down still uses up its row. The kernel would give
 * that row to the next column, so a panel with such a column is split until the column stands alone.
 */
function onDiagonal(panel: ElementBlock): Steps | undefined {
  if (panel.columns === 1) return { pivots: [0], swaps: [panel.eliminatePanel().swaps[0] ?? 0] };
  const trial = panel.copy();
  const steps = trial.eliminatePanel();
  const last = Math.min(panel.rows, panel.columns) - 1;
  if (steps.pivots[last] !== last) return undefined;
  panel.assign(trial);
  return steps;
}

/** Moves the multipliers of the eliminated `a` into `L`, and the pivots from there into the rows of `a`, which becomes U. */
function separate(a: ElementBlock, L: ElementBlock): void {
  const { field, data } = a;
  const arithmetic = arithmeticOf(field);
  const steps = Math.min(a.rows, a.columns);
  const inverses = { data: arithmetic.allocate(steps), offset: 0 };
  for (let i = 0; i < a.rows; i++) {
    const before = Math.min(i, steps);
    compute(field, "mul", before, { data: L.data, offset: L.at(i, 0) }, { data, offset: a.at(i, 0) }, inverses);
    a.view(i, 0, 1, before).clear();
    const pivot = i < steps ? a.get(i, i) : arithmetic.zero;
    if (pivot === arithmetic.zero) continue;
    arithmetic.set(inverses.data, i, arithmetic.inv(pivot));
    const tail = { data, offset: a.at(i, i + 1) };
    compute(field, "mul", a.columns - i - 1, tail, tail, pivot);
  }
}

function factor(A: AnyMatrix): LU<ElementBlock> & Steps {
  const U = ElementBlock.from(unpacked(A));
  const L = U.identity(U.rows);
  const steps = eliminate(U, onDiagonal);
  separate(U, L);
  return { L, U, ...steps };
}

/**
 * Factors A = L·U without exchanging rows. A column that is zero from the diagonal down is skipped, and any other 0 on the
 * diagonal throws `NoSolutionError`: then use {@link plu}.
 */
export function lu<M extends AnyMatrix>(A: M): LU<MatrixResult<M>> {
  checkMatrix(A, "lu");
  const { L, U, swaps } = factor(A);
  const step = swaps.findIndex((other, i) => other !== i);
  if (step >= 0) {
    throw new NoSolutionError(`lu met a 0 on the diagonal at [${step}, ${step}], which needs a row exchange; use plu`);
  }
  return { L: like(A, L), U: like(A, U) };
}

/**
 * Factors A = P·L·U, for a matrix of any shape and rank. Each pivot is the first nonzero entry from the diagonal down.
 *
 * @example
 * ```ts
 * import { GF } from "@gf/core";
 * import { plu } from "@gf/linalg";
 *
 * const A = GF(7).array([[0, 1], [2, 3], [4, 5]]);
 * const { P, L, U } = plu(A);
 * console.log(P.matmul(L).matmul(U).equals(A)); // → true
 * ```
 */
export function plu<M extends AnyMatrix>(A: M): PLU<MatrixResult<M>> {
  checkMatrix(A, "plu");
  const { L, U, swaps } = factor(A);
  const P = L.identity(L.rows);
  undoExchanges(P, swaps);
  return { P: like(A, P), L: like(A, L), U: like(A, U) };
}
