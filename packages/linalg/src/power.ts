import type { Integer } from "@gf/core";
import { bitLength, checkInteger } from "@gf/core/toolkit";
import { Poly } from "@gf/poly";
import type { Block } from "./blocks/block";
import { ElementBlock } from "./blocks/element-block";
import { invert } from "./elimination/systems";
import { type AnyMatrix, checkSquare, like, type MatrixResult, load } from "./operand";
import { charPoly } from "./polynomials";
import { mostSquarings } from "./thresholds";

/** a^e for e ≥ 1. */
function bySquaring(a: Block, e: bigint): Block {
  let [power, spare] = [a.copy(), a.blank(a.rows, a.rows)];
  const times = (factor: Block): void => {
    spare.multiply(power, factor, "set");
    [power, spare] = [spare, power];
  };
  for (const bit of e.toString(2).slice(1)) {
    times(power);
    if (bit === "1") times(a);
  }
  return power;
}

/**
 * A square matrix to an integer power of any size. A negative power of a singular matrix throws `NoSolutionError`.
 *
 * @example
 * ```ts
 * import { GF } from "@gf/core";
 * import { matrixPower } from "@gf/linalg";
 *
 * const fibonacci = GF(1009).array([[1, 1], [1, 0]]);
 * console.log(matrixPower(fibonacci, 10).get(0, 1)); // → 55
 * ```
 */
export function matrixPower<M extends AnyMatrix>(A: M, exponent: Integer): MatrixResult<M> {
  checkSquare(A, "matrixPower");
  const signed = checkInteger(exponent, "the exponent");
  const [a, e] = signed < 0n ? [invert(load(A)), -signed] : [load(A), signed];
  if (e === 0n || a.rows === 0) return like(A, a.identity(a.rows));
  if (!(a instanceof ElementBlock) || bitLength(e) <= mostSquarings(a.rows)) return like(A, bySquaring(a, e));
  // A matrix is a root of its characteristic polynomial, so only the remainder of x^e matters.
  const base = a.toFieldArray(A.field);
  return like(A, Poly.x(A.field).powMod(e, charPoly(base)).evaluateMatrix(base));
}
