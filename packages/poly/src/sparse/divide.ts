import { DivisionByZeroError, NoSolutionError } from "@gf/core";
import type { Budget } from "@gf/core/toolkit";
import { divide, Modulus } from "../divide/modulus";
import { egcd, gcd as denseGcd } from "../gcd/euclid";
import { MAX_TERM_PRODUCTS } from "../limits";
import type { Dense, Division, Ring } from "../ring";
import { monic } from "./arithmetic";
import { denseOf, fromTerms, isSparse, termsOf, weight, type Body, type Sparse } from "./body";
import { divideTerms, evaluateTerms } from "./terms";

/** Euclid's algorithm gives up on keeping its remainders sparse after this many. */
const SPARSE_STEPS = 256;

export function checkDivisor(b: Body): void {
  if (b.length === 0) throw new DivisionByZeroError("division by the zero polynomial");
}

/** Division that keeps to terms, unless that takes longer than writing out `length` coefficients. */
function trySparse(ring: Ring, a: Sparse, b: Body, length: number): Division<Body> | undefined {
  const allowance = Math.min(MAX_TERM_PRODUCTS, length > ring.maxLength ? Infinity : length / 8);
  const result = weight(b) <= allowance && divideTerms(ring, a.terms, termsOf(ring, b), allowance);
  if (!result) return undefined;
  return { quotient: fromTerms(ring, result.quotient), remainder: fromTerms(ring, result.remainder) };
}

export function divmod(ring: Ring, a: Body, b: Body): Division<Body> {
  checkDivisor(b);
  if (a.length < b.length) return { quotient: ring.zero, remainder: a };
  return (
    (isSparse(a) ? trySparse(ring, a, b, a.length) : undefined) ?? divide(ring, denseOf(ring, a), denseOf(ring, b))
  );
}

/** f(g) modulo a modulus, with a power of g for each term of f. */
export function substitute(modulus: Modulus, f: Sparse, g: Dense): Dense {
  const { ring } = modulus;
  return evaluateTerms(ring, f.terms, {
    constant: (c) => modulus.reduce(ring.constant(c)),
    add: (x, y) => ring.add(x, y),
    raise: (x, e) => modulus.mul(x, modulus.pow(g, BigInt(e))),
  });
}

/** The remainder alone, which a sparse polynomial of any degree has without its quotient. */
export function mod(ring: Ring, a: Body, b: Body): Body {
  checkDivisor(b);
  if (!isSparse(a) || a.length < b.length) return divmod(ring, a, b).remainder;
  const byPowers = a.terms.length * b.length * Math.log2(a.length / b.length + 1);
  const sparse = trySparse(ring, a, b, Math.min(byPowers, a.length));
  if (sparse) return sparse.remainder;
  const modulus = new Modulus(ring, denseOf(ring, b));
  if (byPowers > a.length && a.length <= ring.maxLength) return modulus.reduce(denseOf(ring, a));
  return substitute(modulus, a, modulus.x);
}

export function gcd(ring: Ring, a: Body, b: Body, budget?: Budget): Body {
  for (let i = 0; i < SPARSE_STEPS && b.length > 0 && (isSparse(a) || isSparse(b)); i++) [a, b] = [b, mod(ring, a, b)];
  return b.length === 0 ? monic(ring, a) : denseGcd(ring, denseOf(ring, a), denseOf(ring, b), budget);
}

export function invMod(ring: Ring, a: Body, m: Body): Body {
  const { gcd: common, s } = egcd(ring, denseOf(ring, mod(ring, a, m)), denseOf(ring, m));
  if (common.length === 1) return s;
  throw new NoSolutionError(
    `the polynomial has no inverse, as it shares a factor of degree ${common.length - 1} with the modulus`,
  );
}
