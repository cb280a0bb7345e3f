import type { Raw } from "@gf/core/toolkit";
import type { Dense, Ring } from "../ring";

/** coefficient · x^degree. Lists of terms run from the highest degree down, and have no zero coefficient. */
export interface Term {
  readonly degree: number;
  readonly coefficient: Raw;
}

/** The terms of a, unless it has more than `most`. */
export function fewTermsOf(ring: Ring, a: Dense, most: number): Term[] | undefined {
  const terms: Term[] = [];
  for (let degree = a.length - 1; degree >= 0; degree--) {
    const coefficient = ring.coefficient(a, degree);
    if (coefficient !== ring.scalars.zero && terms.push({ degree, coefficient }) > most) return undefined;
  }
  return terms;
}

/** The sum of any terms, in any order. The given list is reordered. */
export function collect({ scalars }: Ring, terms: Term[]): Term[] {
  const sums: Term[] = [];
  for (const term of terms.sort((a, b) => b.degree - a.degree)) {
    const { degree } = term;
    const earlier = sums.at(-1)?.degree === degree ? sums.pop() : undefined;
    const coefficient = earlier ? scalars.add(earlier.coefficient, term.coefficient) : term.coefficient;
    if (coefficient !== scalars.zero) sums.push({ degree, coefficient });
  }
  return sums;
}

/** Every term times c · x^shift, for c ≠ 0. */
export function scaleTerms({ scalars }: Ring, terms: readonly Term[], c: Raw, shift = 0): Term[] {
  return terms.map(({ degree, coefficient }) => ({ degree: degree + shift, coefficient: scalars.mul(coefficient, c) }));
}

export function mulTerms(ring: Ring, a: readonly Term[], b: readonly Term[]): Term[] {
  if (a.length < b.length) return mulTerms(ring, b, a);
  const products = b.flatMap(({ degree, coefficient }) => scaleTerms(ring, a, coefficient, degree));
  return collect(ring, products);
}

/** A dense polynomial times a few terms, in linear time for each. */
export function mulByTerms(ring: Ring, a: Dense, terms: readonly Term[]): Dense {
  const addTerm = (sum: Dense, { degree, coefficient }: Term): Dense =>
    ring.add(sum, ring.shift(ring.scale(a, coefficient), degree));
  return terms.reduce(addTerm, ring.zero);
}

/** What a round of division costs beside its products, counted in products. */
const ROUND_COST = 16;

/** Division term by term, unless it takes more than `allowance` products. */
export function divideTerms(
  ring: Ring,
  a: readonly Term[],
  [lead, ...tail]: readonly Term[],
  allowance: number,
): { quotient: Term[]; remainder: Term[] } | undefined {
  const inverse = ring.scalars.inv(lead.coefficient);
  const negated = scaleTerms(ring, tail, ring.scalars.neg(ring.scalars.one));
  const [quotient, remainder]: Term[][] = [[], []];
  while (a.length > 0) {
    const high: Term[] = [];
    for (const term of a) (term.degree < lead.degree ? remainder : high).push(term);
    if ((allowance -= ROUND_COST + high.length * tail.length) < 0) return undefined;
    const partial = scaleTerms(ring, high, inverse, -lead.degree);
    for (const term of partial) quotient.push(term);
    a = mulTerms(ring, partial, negated);
  }
  return { quotient: collect(ring, quotient), remainder: collect(ring, remainder) };
}

/** What a polynomial can be evaluated in. */
export interface Algebra<T> {
  constant(c: Raw): T;
  add(a: T, b: T): T;
  /** a times the e-th power of the argument, for e ≥ 1. */
  raise(a: T, e: number): T;
}

/** Horner's rule, with a power for each gap between terms. */
export function evaluateTerms<T>({ scalars }: Ring, terms: readonly Term[], algebra: Algebra<T>): T {
  let value = algebra.constant(scalars.zero);
  terms.forEach(({ degree, coefficient }, i) => {
    value = algebra.add(value, algebra.constant(coefficient));
    const gap = degree - (terms.at(i + 1)?.degree ?? 0);
    if (gap > 0) value = algebra.raise(value, gap);
  });
  return value;
}
