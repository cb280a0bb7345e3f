import { LimitError } from "../errors";
import { MAX_DIGITS } from "../limits";
import { parseErrorAt } from "./place";

/** ± coefficient · variable^degree, as it was written. */
export interface Term {
  readonly negative: boolean;
  /** Never negative. */
  readonly coefficient: bigint;
  /** The text of a coefficient in round brackets, as in (α + 1)x^2. `coefficient` is then 1. */
  readonly bracket?: string;
  /** Negative only where the text has a negative exponent. */
  readonly degree: bigint;
  /** Where the term starts in the text, for `parseErrorAt`. */
  readonly index: number;
}

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const SPACE = /\s*/y;
const SIGN = /[-+−–]/y;
const INTEGER = /0x[\da-f]+|0b[01]+|0o[0-7]+|\d+/iy;
const BRACKET = /\([^()]*\)/y;
const TIMES = /\*(?!\*)|[·⋅×]|\\cdot/y;
/** A letter, perhaps as x_1 or Sage's z8, or a Greek one spelled out. Not x8 or e3, whose digits are an exponent. */
const VARIABLE = /\\?(?:alpha|beta|gamma|zeta|theta|omega)|z\d+|\p{L}(?:_\d+)?/uy;
const POWER = /\^|\*\*/y;
const RAISED = /⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+/y;

/** An unsigned integer in decimal, or with a prefix 0x, 0o or 0b. */
export function parseDigits(digits: string): bigint {
  if (digits.length <= MAX_DIGITS) return BigInt(digits);
  throw new LimitError(`an integer in a text has at most ${MAX_DIGITS} digits, got ${digits.length}`);
}

/**
 * Reads a polynomial with integer coefficients as people write it: `^`, `**`, `^{…}` or superscripts, an optional `*`,
 * minus signs, any one variable, and terms in any order. Repeated degrees stay separate terms.
 * With `brackets`, a coefficient may be any text in round brackets.
 */
export function parseTerms(text: string, brackets = false): { terms: Term[]; variable: string | undefined } {
  let index = 0;
  const take = (pattern: RegExp): string | undefined => {
    SPACE.lastIndex = index;
    SPACE.test(text);
    pattern.lastIndex = index = SPACE.lastIndex;
    const found = pattern.exec(text)?.[0];
    index += found?.length ?? 0;
    return found;
  };
  const fail = (expected: string): never => {
    const found = index < text.length ? JSON.stringify(String.fromCodePoint(text.codePointAt(index) ?? 0)) : "the end";
    throw parseErrorAt(text, index, `expected ${expected}, found ${found}`);
  };
  const takeMinus = (): boolean => (take(SIGN) ?? "+") !== "+";
  const exponent = (): bigint => {
    const raised = take(RAISED);
    if (raised) {
      const size = parseDigits(raised.replace("⁻", "").replace(/./g, (c) => String(SUPERSCRIPTS.indexOf(c))));
      return raised.startsWith("⁻") ? -size : size;
    }
    if (!take(POWER)) return 1n;
    const bracket = take(/[{(]/y);
    const negative = takeMinus();
    const size = parseDigits(take(/\d+/y) ?? fail("an exponent"));
    if (bracket && !take(bracket === "{" ? /\}/y : /\)/y)) fail("a closing bracket");
    return negative ? -size : size;
  };

  const terms: Term[] = [];
  let variable: string | undefined;
  for (let negative = takeMinus(); ;) {
    const digits = take(INTEGER);
    const bracket = brackets && !digits ? take(BRACKET) : undefined;
    const factor = digits ?? bracket;
    const start = index - (factor?.length ?? 0);
    const times = factor && take(TIMES);
    const name = take(VARIABLE);
    if (!name && (times || !factor)) fail(times ? "a variable" : "a term");
    if (name && name !== (variable ??= name)) {
      throw parseErrorAt(text, index - name.length, `expected the one variable ${variable}, found ${name}`);
    }
    const term = { negative, coefficient: parseDigits(digits ?? "1"), degree: name ? exponent() : 0n, index: start };
    terms.push(bracket ? { ...term, bracket: bracket.slice(1, -1) } : term);
    const sign = take(SIGN);
    if (!sign) return index < text.length ? fail("+ or -") : { terms, variable };
    negative = sign !== "+";
  }
}

/** Nonzero terms, in the order given, as `x^3 + 2x + 1`. No terms give `0`. */
export function formatTerms(
  terms: Iterable<readonly [coefficient: unknown, degree: number]>,
  variable: string,
): string {
  const texts = Array.from(terms, ([coefficient, degree]) => {
    const factor = String(coefficient);
    if (degree === 0) return factor;
    return (factor === "1" ? "" : factor) + (degree === 1 ? variable : `${variable}^${degree}`);
  });
  return texts.join(" + ") || "0";
}

/** A list of coefficients, highest degree first, as `x^3 + 2x + 1`. */
export function formatCoefficients(
  coefficients: readonly (number | bigint)[],
  variable: string,
  order = "desc",
): string {
  const terms = coefficients.map((c, i) => [c, coefficients.length - 1 - i] as const).filter(([c]) => c > 0);
  return formatTerms(order === "desc" ? terms : terms.reverse(), variable);
}

/** Whether text reads as one variable. */
export function isVariable(text: string): boolean {
  VARIABLE.lastIndex = 0;
  return VARIABLE.exec(text)?.[0] === text;
}
