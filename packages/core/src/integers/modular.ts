import { DivisionByZeroError, NoSolutionError } from "../errors";
import { checkInteger, type Integer, show } from "../toolkit/arguments";
import type { Budget } from "../toolkit/budget";
import { mod } from "./bits";
import { checkAtLeast } from "./checks";
import { gcdBig, invModBig } from "./euclid";
import { power } from "./power";
import { like, type Widest } from "./result";

/** base^exponent mod `modulus`, unchecked: base ≥ 0, exponent ≥ 0 and modulus ≥ 1. */
export function powModBig(base: bigint, exponent: bigint, modulus: bigint, budget?: Budget): bigint {
  return power(base % modulus, exponent, 1n % modulus, (a, b) => {
    budget?.check();
    return (a * b) % modulus;
  });
}

function invert(a: bigint, modulus: bigint): bigint {
  const residue = mod(a, modulus);
  const inverse = invModBig(residue, modulus);
  if (inverse !== undefined) return inverse;
  const problem = `${show(a)} has no inverse modulo ${show(modulus)}`;
  if (residue === 0n) throw new DivisionByZeroError(`${problem}: it is zero there`);
  throw new NoSolutionError(`${problem}: they share the factor ${show(gcdBig(a, modulus))}`);
}

/**
 * base^exponent mod `modulus`, from 0 to modulus - 1. A negative exponent gives a power of the inverse.
 *
 * @example
 * ```ts
 * import { powMod } from "@gf/core/integers";
 *
 * console.log(powMod(2, 100, 1001)); // → 562
 * ```
 */
export function powMod<A extends Integer, M extends Integer>(base: A, exponent: Integer, modulus: M): Widest<A, M> {
  const a = checkInteger(base, "base");
  const e = checkInteger(exponent, "exponent");
  const m = checkAtLeast(modulus, "modulus", 1n);
  return like(e < 0n ? powModBig(invert(a, m), -e, m) : powModBig(mod(a, m), e, m), base, modulus);
}

/**
 * The x from 0 to modulus - 1 with a·x ≡ 1.
 *
 * @throws `DivisionByZeroError` if a ≡ 0, and `NoSolutionError` if it shares another factor with the modulus.
 * @example
 * ```ts
 * import { invMod } from "@gf/core/integers";
 *
 * console.log(invMod(3, 7)); // → 5
 * ```
 */
export function invMod<A extends Integer, M extends Integer>(a: A, modulus: M): Widest<A, M> {
  return like(invert(checkInteger(a, "a"), checkAtLeast(modulus, "modulus", 1n)), a, modulus);
}
