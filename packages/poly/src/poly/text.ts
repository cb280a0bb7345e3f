import { getPrintOptions, ParseError, type FormatOptions } from "@gf/core";
import { checkChoice, checkOptions, formatTerms, parseErrorAt, parseTerms, show, toRaw } from "@gf/core/toolkit";
import type { Raw, Term as WrittenTerm } from "@gf/core/toolkit";
import { checkDegree, checkTerms } from "../limits";
import type { Ring } from "../ring";
import { fromTerms, isSparse, termsOf, type Body } from "../sparse/body";
import { collect, type Term } from "../sparse/terms";
import type { CoefficientOrder } from "./build";

/** The options of a polynomial's `toString`. */
export interface PolyFormatOptions {
  /** The polynomial's variable (`"x"`). */
  variable?: string;
  /** How coefficients are written. The default is that of the field. */
  repr?: FormatOptions["repr"];
  /** The order of the terms. The default is that of the print options. */
  order?: CoefficientOrder;
}

/** The terms that stay at each end of a shortened polynomial. */
const EDGE_TERMS = 3;

/** Far more likely hexadecimal than a multiple of a variable. */
const BARE_HEX = /^\s*(?:\d+[A-F]|[01][a-f])\s*$/;

function coefficientIn({ field, spec }: Ring, { coefficient, bracket, index }: WrittenTerm, text: string): Raw {
  if (bracket === undefined) {
    if (coefficient < spec.order) return toRaw(field, coefficient);
    throw parseErrorAt(text, index, `the coefficient ${show(coefficient)} is not an element of ${field.name}`);
  }
  try {
    return toRaw(field, bracket);
  } catch (error) {
    if (!(error instanceof ParseError || error instanceof RangeError)) throw error;
    throw parseErrorAt(text, index, `the coefficient ${show(bracket)} is not an element of ${field.name}`);
  }
}

/** Whether a variable stands for an element of the field, as α does, and so cannot be a polynomial's. */
function namesElement({ field }: Ring, variable: string | undefined): boolean {
  if (field.degree === 1 || variable === undefined || variable === "x") return false;
  return /^(α|\\?alpha)$/.test(variable) || variable === field.toJSON().variable;
}

export function parsePoly(ring: Ring, text: string): Body {
  if (BARE_HEX.test(text)) throw parseErrorAt(text, 0, `hexadecimal needs its prefix, as in 0x${text.trim()}`);
  // Over a prime field a bracket could only be mistaken for a factor, as in (x + 1)x.
  const { terms: written, variable } = parseTerms(text, ring.spec.degree > 1);
  if (namesElement(ring, variable)) return ring.constant(toRaw(ring.field, text));
  checkTerms(written.length);
  const terms = written.map((term) => {
    if (term.degree < 0n)
      throw parseErrorAt(text, term.index, `expected a degree from 0 up, found ${show(term.degree)}`);
    const c = coefficientIn(ring, term, text);
    return { degree: checkDegree(term.degree), coefficient: term.negative ? ring.scalars.neg(c) : c };
  });
  return fromTerms(ring, collect(ring, terms));
}

function writeTerms(ring: Ring, terms: readonly Term[], options: PolyFormatOptions): string {
  const { field } = ring;
  const print = getPrintOptions();
  const { variable = "x", repr = field.toJSON().repr ?? print.repr, order = print.order } = options;
  // Core knows what reads as a variable.
  field.format(0, { repr, variable });
  if (namesElement(ring, variable)) {
    throw new RangeError(`${variable} names an element of ${field.name}; choose another variable for the polynomial`);
  }
  const plain = field.degree === 1 || repr === "int";
  const clash = !plain && repr === "poly" && field.format(field.characteristic, { repr }) === variable;
  const format = { repr, variable: clash ? (variable === "z" ? "y" : "z") : undefined };
  const written = terms.map(({ coefficient, degree }) => {
    const text = plain ? String(coefficient) : field.format(coefficient, format);
    return [plain || /^\d+$/.test(text) ? text : `(${text})`, degree] as const;
  });
  return formatTerms(checkChoice(order, "order", ["desc", "asc"]) === "desc" ? written : written.reverse(), variable);
}

export function formatPoly(ring: Ring, a: Body, options: PolyFormatOptions = {}): string {
  checkOptions(options, ["variable", "repr", "order"], "toString");
  return writeTerms(ring, termsOf(ring, a), options);
}

/** Up to `count` terms from one end, the highest first. */
function endTerms(ring: Ring, a: Body, count: number, end: "high" | "low"): readonly Term[] {
  if (isSparse(a)) return end === "high" ? a.terms.slice(0, count) : a.terms.slice(-count);
  const terms: Term[] = [];
  for (let i = 0; i < a.length && terms.length < count; i++) {
    const degree = end === "high" ? a.length - 1 - i : i;
    const coefficient = ring.coefficient(a, degree);
    if (coefficient !== ring.scalars.zero) terms.push({ degree, coefficient });
  }
  return end === "high" ? terms : terms.reverse();
}

/** The polynomial for a console or a message, shortened past `threshold` terms. */
export function summarize(ring: Ring, a: Body, threshold = getPrintOptions().threshold): string {
  const most = Math.max(threshold, 2 * EDGE_TERMS);
  if (endTerms(ring, a, most + 1, "high").length <= most) return formatPoly(ring, a);
  const ends = (["high", "low"] as const).map((end) => writeTerms(ring, endTerms(ring, a, EDGE_TERMS, end), {}));
  return (getPrintOptions().order === "desc" ? ends : ends.reverse()).join(" + ... + ");
}
