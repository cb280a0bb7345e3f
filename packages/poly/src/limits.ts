import { LimitError } from "@gf/core";
import { show } from "@gf/core/toolkit";

/** The most coefficients that are written out, zeros included. */
export const MAX_LENGTH = 2 ** 26;

/** The most bytes of those coefficients. */
export const MAX_BYTES = 2 ** 28;

/** The highest degree of a sparse polynomial, so that its degree and its length are exact. */
export const MAX_DEGREE = 2 ** 53 - 2;

/** The most nonzero terms that are listed, as text, as JSON or in a sparse polynomial. */
export const MAX_TERMS = 2 ** 22;

/** The most products of terms in one operation on polynomials that are too long to write out. */
export const MAX_TERM_PRODUCTS = 2 ** 19;

/** The most terms of a residue, in a power modulo a polynomial that is too long to write out. */
export const MAX_RESIDUE_TERMS = 2 ** 14;

/** The most bits of a polynomial's integer. */
export const MAX_INTEGER_BITS = 2 ** 24;

/** The most bits of an order q^n - 1 that the test for primitive factors. */
export const MAX_ORDER_BITS = 2 ** 15;

/** The most bytes of a table of residues, or of the powers of a matrix. */
export const MAX_TABLE_BYTES = 2 ** 26;

/** The most bytes of twiddle factors that are kept between calls, beside the table in use. */
export const CACHED_TABLE_BYTES = 2 ** 24;

/** The sets of primes for products that are kept. */
export const CACHED_PRIME_SETS = 32;

/** The highest degree of a search for irreducible, primitive or Conway polynomials. */
const MAX_SEARCH_DEGREE = 2 ** 20;

/** Refuses a degree that no polynomial can have. */
export function checkDegree(degree: number | bigint): number {
  if (degree <= MAX_DEGREE) return Number(degree);
  throw new LimitError(`a polynomial has a degree of at most 2^53 - 2, and this would have ${show(degree)}`);
}

/** Refuses a list of more terms than the limit. */
export function checkTerms(count: number): void {
  if (count > MAX_TERMS) throw new LimitError(`a list has at most ${MAX_TERMS} terms, got ${count}`);
}

/** Refuses a search that could not test even one candidate in reasonable time. */
export function checkSearchDegree(degree: number, caller: string): number {
  if (degree <= MAX_SEARCH_DEGREE) return degree;
  throw new LimitError(`${caller} searches up to degree ${MAX_SEARCH_DEGREE}, got ${degree}`);
}
