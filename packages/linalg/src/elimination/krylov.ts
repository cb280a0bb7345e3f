import { Random } from "@gf/core/toolkit";
import type { Block, Steps } from "../blocks/block";
import { backSubstitute } from "./echelon";
import { eliminate, exchangeRows, replay } from "./ple";
import { solveSystem } from "./systems";

/** The span of v, v·A, v·A², ..., which is one companion block of a matrix similar to A. */
export interface Cycle {
  /** The column c with v·A^k = c[0]·v + ... + c[k - 1]·v·A^(k - 1). */
  readonly relation: Block;
  /** Whether an entry off the diagonal ties this block to the one before. */
  readonly coupled: boolean;
}

/** The vectors v·A^i up to the first that depends on those before, as rows, and their elimination as columns. */
function iterate(a: Block, v: Block): { rows: Block; columns: Block; steps: Steps } {
  // Doubling keeps the cost in proportion to the dimension of the span, which is not known beforehand.
  for (let known = v, count = 2; ; count = Math.min(2 * count - 1, a.rows + 1)) {
    const rows = a.blank(count, a.rows);
    rows.view(0, 0, known.rows).assign(known);
    for (let i = known.rows; i < count; i++) rows.view(i, 0, 1).multiply(rows.view(i - 1, 0, 1), a, "set");
    const columns = rows.transposed();
    const steps = eliminate(columns);
    const rank = steps.pivots.length;
    if (rank < count) return { rows: rows.view(0, 0, rank), columns, steps };
    known = rows;
  }
}

/**
 * The column f(A)·u, where f is the cycle's polynomial and u picks out the last vector of its basis. It is 0 on the cycle,
 * and 0 everywhere exactly when the complement that u defines is invariant too.
 */
function coupling(a: Block, basis: Block, relation: Block): Block {
  const last = a.blank(basis.rows, 1);
  last.setOne(basis.rows - 1, 0);
  const u = solveSystem(basis, last);
  let w = u;
  for (let i = basis.rows - 1; i >= 0; i--) {
    w = a.times(w);
    w.multiply(u, relation.view(i, 0, 1), "sub");
  }
  return w;
}

/** Any vector but 0 serves. A scattered one tends to span more than a unit vector does. */
function anyVector(a: Block, random: Random): Block {
  const v = a.blank(1, a.rows);
  for (let j = 0; j < a.rows; j++) if (j === 0 || random.below(2)) v.setOne(0, j);
  return v;
}

/**
 * Splits the square `a`, which is overwritten, into companion blocks in cubic time: take the cycle of a vector, and go on
 * with the transpose of the map on the quotient space.
 *
 * With `zigzag`, each next vector is the coupling of the cycle before. Blocks are then tied only to their neighbours, on
 * alternate sides of the diagonal, as in Storjohann's zigzag form. Without it `coupled` says nothing.
 */
export function cycles(a: Block, zigzag: boolean): Cycle[] {
  const found: Cycle[] = [];
  const random = new Random(0);
  for (let start: Block | undefined; a.rows > 0;) {
    const { rows, columns, steps } = iterate(a, start ?? anyVector(a, random));
    const k = rows.rows;
    const relation = columns.view(0, 0, k).copy(k, 1);
    backSubstitute(columns, steps.pivots, relation);
    found.push({ relation, coupled: start !== undefined });
    if (k === a.rows) break;

    // The quotient's basis is the unit vectors that the row exchanges leave below the pivots.
    if (zigzag) {
      const w = coupling(a, rows, relation);
      exchangeRows(w, steps.swaps);
      start = w.isZero() ? undefined : w.view(k, 0).transposed();
    }
    exchangeRows(a, steps.swaps);
    const images = a.view(k, 0).transposed();
    replay(columns, steps, images);
    a = images.view(k, 0);
  }
  return found;
}
