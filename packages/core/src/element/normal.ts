import type { Arithmetic, Raw } from "../arithmetic/arithmetic";
import { fromDigits } from "../arithmetic/digits";
import { notAField } from "../arithmetic/primitive";
import type { Budget } from "../toolkit/budget";
import { traceOf } from "./conjugates";
import { perField } from "./per-field";

/** A subspace over GF(p) that Frobenius maps to itself, as a basis of monic polynomials indexed by their degrees. */
type Span = Map<number, Raw>;

/** The integer representations of 1, x, x², ... */
const placesOf = /* @__PURE__ */ perField((F: Arithmetic): Raw[] =>
  Array.from({ length: F.spec.degree }, (_, i) => F.from(F.spec.characteristic ** BigInt(i))),
);

/** Adds x to the span, and tells whether that made it larger. */
function extend(F: Arithmetic, span: Span, x: Raw): boolean {
  const places = placesOf(F);
  for (let degree = places.length - 1; degree >= 0; degree--) {
    if (x < places[degree]) continue;
    const leading = F.spec.characteristic === 2n ? F.one : F.from(BigInt(x) / BigInt(places[degree]));
    const row = span.get(degree);
    if (row === undefined) {
      span.set(degree, leading === F.one ? x : F.mul(F.inv(leading), x));
      return true;
    }
    x = F.sub(x, leading === F.one ? row : F.mul(leading, row));
  }
  return false;
}

/** The span of `span` and the conjugates of x. */
function withConjugates(F: Arithmetic, span: Span, x: Raw): Span {
  const { characteristic, degree } = F.spec;
  if (span.size === degree) return span;
  const larger = new Map(span);
  while (extend(F, larger, x) && larger.size < degree) x = F.pow(x, characteristic);
  return larger.size > span.size ? larger : span;
}

/** Whether the conjugates of x are a basis of the field over GF(p). */
export function isNormal(F: Arithmetic, x: Raw): boolean {
  return traceOf(F)(x) > 0 && withConjugates(F, new Map(), x).size === F.spec.degree;
}

/**
 * The normal element with the smallest integer representation.
 *
 * Counting up would never get there: modulo x^128 + x^7 + x² + x + 1, everything below x^121 has trace 0. So it fixes
 * the coefficients from the top, and drops a choice at once if the conjugates of all that starts so do not span the field.
 */
export function smallestNormal(F: Arithmetic, budget?: Budget): Raw {
  const { characteristic, degree } = F.spec;
  const places = placesOf(F);
  // Entry i is spanned by the conjugates of the polynomials of degree below i.
  const below: Span[] = [new Map<number, Raw>()];
  for (let i = 1; i < degree; i++) {
    budget?.check();
    below.push(withConjugates(F, below[i - 1], places[i - 1]));
  }

  // `digits` is a stack, from the highest degree down, whose last entry is on trial.
  const digits = [0n];
  while (digits.length) {
    budget?.check();
    const free = degree - digits.length;
    const start = F.from(fromDigits(digits, characteristic) * BigInt(places[free]));
    if (withConjugates(F, below[free], start).size === degree) {
      if (free === 0) return start;
      digits.push(0n);
      continue;
    }
    while (digits.length && ++digits[digits.length - 1] === characteristic) digits.pop();
  }
  throw notAField();
}
