import { fromDigits, toDigits } from "../arithmetic/digits";
import { isFieldArray } from "../array/operand";
import { isTypedArray } from "../array/nested";
import type { FormatOptions, Repr } from "../display/format";
import { FieldMismatchError } from "../errors";
import { MAX_LOOKUP_ORDER } from "../limits";
import { parseTerms } from "../text/terms";
import { checkChoice, checkInteger, show, type Integer } from "../toolkit/arguments";
import { coefficientsOf } from "./element-input";

/** How products are found: in log, antilog and Zech tables, or directly. */
export type Mode = "lookup" | "calculate";

/** A polynomial over GF(p): an integer in radix p, text, its coefficients from the highest degree down, or a `Poly`. */
export type PrimePolyLike = Integer | string | Iterable<Integer> | { readonly coeffs: Iterable<Integer> };

/** What equal fields may differ in. */
export interface SiblingOptions extends FormatOptions {
  /** `"lookup"` serves up to order 2^20, and `"auto"`, the default, picks the faster. Results are the same. */
  mode?: Mode | "auto";
}

/** The options of {@link GF}. */
export interface FieldOptions extends SiblingOptions {
  /** The monic, irreducible modulus. The default is the Conway polynomial where one is known. */
  irreduciblePoly?: PrimePolyLike;
  /** A generator of the multiplicative group. The default is the smallest. */
  primitiveElement?: PrimePolyLike;
  /** Whether to prove that those two are what they claim to be (true). */
  verify?: boolean;
}

/** A field's options, checked. What the user left to the defaults is `undefined`. */
export interface Settings {
  readonly bigint: boolean;
  readonly characteristic: bigint;
  readonly degree: number;
  readonly modulus: readonly bigint[] | undefined;
  readonly primitiveElement: bigint | undefined;
  readonly verify: boolean;
  readonly mode: Mode | "auto";
  readonly repr: Repr | undefined;
  readonly variable: string | undefined;
}

export function checkMode(mode: unknown, order: bigint): Settings["mode"] {
  if (mode === "lookup" && order > MAX_LOOKUP_ORDER) {
    throw new RangeError(`mode "lookup" serves up to order 2^20, got order ${show(order)}; use "calculate"`);
  }
  return checkChoice(mode, "mode", ["auto", "lookup", "calculate"]);
}

/** The `length` coefficients of a polynomial over GF(p) that must have a degree below `length`. */
export function readPrimePoly(like: unknown, p: bigint, length: number, name: string): bigint[] {
  const bound = length > 1 ? `have a degree of at most ${length - 1}` : `be an element of GF(${show(p)})`;
  const tooHigh = (): RangeError => new RangeError(`${name} must ${bound}, got ${show(like)}`);
  if (typeof like === "string") {
    const { terms, variable } = parseTerms(like);
    if (variable !== undefined || terms.length > 1 || terms[0].negative) {
      if (terms.some(({ degree }) => degree >= length)) throw tooHigh();
      return coefficientsOf(terms, p, length, like);
    }
    like = terms[0].coefficient;
  }
  if (typeof like === "object" && like !== null && "coeffs" in like) like = like.coeffs;
  if (isFieldArray(like)) {
    if (like.field.spec.order !== p) {
      throw new FieldMismatchError(`${name} must be over GF(${show(p)}), got one over ${like.field.name}`);
    }
    like = like.toArray();
  }
  if (Array.isArray(like) || isTypedArray(like)) {
    const given = Array.from(like as ArrayLike<unknown>, (c) => checkInteger(c, `a coefficient of ${name}`));
    const outside = given.find((c) => c < 0n || c >= p);
    if (outside !== undefined)
      throw new RangeError(`${name} has the coefficient ${show(outside)}, outside GF(${show(p)})`);
    if (given.slice(0, -length).some((c) => c > 0n)) throw tooHigh();
    like = fromDigits(given.slice(-length), p);
  }
  const value = checkInteger(like, name);
  if (value < 0n) throw new RangeError(`${name} must not be negative, got ${show(value)}`);
  if (value >= p ** BigInt(length)) throw tooHigh();
  return toDigits(value, p, length);
}
