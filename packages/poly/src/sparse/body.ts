import { LimitError } from "@gf/core";
import type { Raw } from "@gf/core/toolkit";
import { MAX_TERMS } from "../limits";
import type { Dense, Ring } from "../ring";
import { fewTermsOf, type Term } from "./terms";

/** A polynomial that is kept as its terms, of which it has at least one. */
export interface Sparse {
  /** The degree plus one. */
  readonly length: number;
  readonly terms: readonly Term[];
}

/** What a `Poly` holds. Which of the two forms it has never shows in a result. */
export type Body = Dense | Sparse;

export function isSparse(a: Body): a is Sparse {
  return "terms" in a;
}

/** A bound on the number of terms. */
export function weight(a: Body): number {
  return isSparse(a) ? a.terms.length : a.length;
}

/** Whether a polynomial of this length and about this many terms is better kept as terms. */
export function suitsTerms(ring: Ring, count: number, length: number): boolean {
  return count * ring.thresholds.sparsity < length || length > ring.maxLength;
}

/** Every coefficient, or `LimitError`. */
export function denseOf(ring: Ring, a: Body): Dense {
  if (!isSparse(a)) return a;
  ring.checkLength(a.length);
  const out = ring.elements.zeros(a.length);
  for (const { degree, coefficient } of a.terms) ring.elements.set(out, degree, coefficient);
  return ring.fromVector(out);
}

/** The nonzero terms, or `LimitError`. */
export function termsOf(ring: Ring, a: Body): readonly Term[] {
  if (isSparse(a)) return a.terms;
  let count = 0;
  // Counting first allocates nothing for a list that would be refused.
  for (let i = a.length > MAX_TERMS ? a.length : 0; i-- > 0 && count <= MAX_TERMS;) {
    if (ring.coefficient(a, i) !== ring.scalars.zero) count++;
  }
  const terms = count <= MAX_TERMS && fewTermsOf(ring, a, MAX_TERMS);
  if (terms) return terms;
  throw new LimitError(`at most ${MAX_TERMS} terms are listed, and this polynomial has more; use its coeffs`);
}

/** The polynomial with these terms, in the form that suits it. */
export function fromTerms(ring: Ring, terms: readonly Term[]): Body {
  if (terms.length === 0) return ring.zero;
  const sparse = { length: terms[0].degree + 1, terms };
  return suitsTerms(ring, terms.length, sparse.length) ? sparse : denseOf(ring, sparse);
}

export function coefficientOf(ring: Ring, a: Body, degree: number): Raw {
  if (!isSparse(a)) return ring.coefficient(a, degree);
  return a.terms.find((term) => term.degree === degree)?.coefficient ?? ring.scalars.zero;
}

/** The leading coefficient, which is 0 only for the zero polynomial. */
export function leadOf(ring: Ring, a: Body): Raw {
  return coefficientOf(ring, a, Math.max(0, a.length - 1));
}

export function areEqual(ring: Ring, a: Body, b: Body): boolean {
  if (a.length !== b.length) return false;
  if (!isSparse(a)) return isSparse(b) ? areEqual(ring, b, a) : ring.compare(a, b) === 0;
  const others = isSparse(b) ? b.terms : fewTermsOf(ring, b, a.terms.length);
  const matches = ({ degree, coefficient }: Term, i: number): boolean =>
    degree === a.terms[i].degree && coefficient === a.terms[i].coefficient;
  return others?.length === a.terms.length && others.every(matches);
}
