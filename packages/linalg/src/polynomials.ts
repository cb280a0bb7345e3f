import type { Field, Integer } from "@gf/core";
import { arithmeticOf } from "@gf/core/toolkit";
import { lcm, Poly, prod } from "@gf/poly";
import { type Cycle, cycles } from "./elimination/krylov";
import { type AnyMatrix, checkSquare, type EntryOf, load } from "./operand";

function polynomialOf<E extends Integer>(field: Field<E>, { relation }: Cycle): Poly<E> {
  const arithmetic = arithmeticOf(field);
  const lower = Array.from({ length: relation.rows }, (_, i) => arithmetic.neg(relation.get(i, 0)));
  return Poly.from(field, [...lower, 1], { order: "asc" });
}

/**
 * The characteristic polynomial det(x·I - A) of a square matrix.
 *
 * @example
 * ```ts
 * import { GF } from "@gf/core";
 * import { charPoly } from "@gf/linalg";
 *
 * console.log(String(charPoly(GF(7).array([[1, 2], [3, 4]])))); // → x^2 + 2x + 5
 * ```
 */
export function charPoly<M extends AnyMatrix>(A: M): Poly<EntryOf<M>> {
  checkSquare(A, "charPoly");
  const field: Field<EntryOf<M>> = A.field;
  return prod(Poly.one(field), ...cycles(load(A), false).map((cycle) => polynomialOf(field, cycle)));
}

/** The monic polynomial f of least degree with f(A) = 0, for a square matrix. It is exact: nothing is left to chance. */
export function minPoly<M extends AnyMatrix>(A: M): Poly<EntryOf<M>> {
  checkSquare(A, "minPoly");
  const field: Field<EntryOf<M>> = A.field;
  // The answer is the denominator of (x·I - A)⁻¹, whose blocks have the denominators f, and f·g for two that are coupled.
  let result = Poly.one(field);
  let before = result;
  for (const cycle of cycles(load(A), true)) {
    const f = polynomialOf(field, cycle);
    result = lcm(result, cycle.coupled ? f.mul(before) : f);
    before = f;
  }
  return result;
}
