import { NoSolutionError } from "@gf/core";
import type { Block } from "../blocks/block";
import { runsOf } from "../blocks/columns";
import { backSubstitute } from "./echelon";
import { eliminate, replay, undoExchanges } from "./ple";
import { invertLower, solveUpper, splitRows } from "./triangular";

/** The inverse of the square `a`, which is overwritten. */
export function invert<B extends Block>(a: B): B {
  const n = a.rows;
  const { pivots, swaps } = eliminate(a);
  if (pivots.length < n) {
    throw new NoSolutionError(`the ${n} × ${n} matrix is singular: it has rank ${pivots.length}, and so no inverse`);
  }
  const x = a.blank(n, n);
  invertLower(a, x);
  solveUpper(a, x);
  if (swaps.every((other, i) => other === i)) return x;
  // A⁻¹ = U⁻¹·L⁻¹·P, and columns are exchanged fastest as the rows of the transpose.
  a.assignTransposed(x);
  undoExchanges(a, swaps);
  x.assignTransposed(a);
  return x;
}

/** The x with a·x = b whose free variables are 0. Both operands are overwritten. */
export function solveSystem<B extends Block>(a: B, b: B): B {
  const x = a.blank(a.columns, b.columns);
  const steps = eliminate(a);
  const { pivots } = steps;
  replay(a, steps, b);
  const [values, residue] = splitRows(b, pivots.length);
  if (!residue.isZero()) {
    throw new NoSolutionError(
      `the system is inconsistent: the ${a.rows} × ${a.columns} matrix has rank ${pivots.length}, and the right-hand side is not in its column space`,
    );
  }
  backSubstitute(a, pivots, values);
  for (const [to, from, length] of runsOf(pivots)) x.view(to, 0, length).assign(values.view(from, 0, length));
  return x;
}
