import type { Raw } from "../arithmetic/arithmetic";
import { fromDigits } from "../arithmetic/digits";
import { isNdArray } from "../array/nested";
import { isFieldArray } from "../array/operand";
import { checkSameField } from "../array/storage";
import { isDeviceArray } from "../device/compute";
import { parseErrorAt } from "../text/place";
import { parseTerms, type Term } from "../text/terms";
import { checkInteger, show } from "../toolkit/arguments";
import type { Field } from "./field";
import { power } from "./scalars";

/** The signed coefficient of a term over GF(p). */
function coefficientOf({ negative, coefficient, index }: Term, p: bigint, text: string): bigint {
  if (coefficient < p) return negative && coefficient > 0n ? p - coefficient : coefficient;
  throw parseErrorAt(text, index, `the coefficient ${show(coefficient)} is not below the characteristic ${show(p)}`);
}

/** The `length` coefficients over GF(p), highest degree first, of terms read from `text`. */
export function coefficientsOf(terms: readonly Term[], p: bigint, length: number, text: string): bigint[] {
  const coefficients = new Array<bigint>(length).fill(0n);
  for (const term of terms) {
    if (term.degree < 0n || term.degree >= length) {
      throw parseErrorAt(text, term.index, `expected a degree from 0 to ${length - 1}, found ${show(term.degree)}`);
    }
    const i = length - 1 - Number(term.degree);
    coefficients[i] = (coefficients[i] + coefficientOf(term, p, text)) % p;
  }
  return coefficients;
}

/** Whether a variable stands for the primitive element. Any other is the root x of the modulus. */
function meansPrimitive(field: Field, variable: string): boolean {
  const { repr, variable: own } = field.options;
  if (variable === own) return repr === "power" || (repr !== "poly" && variable === "α");
  return /^(α|\\?alpha)$/.test(variable);
}

function parseElement(field: Field, text: string): Raw {
  const { arithmetic, spec } = field;
  const { terms, variable } = parseTerms(text);
  if (variable !== undefined && variable !== field.options.variable && /^\s*[\da-f]+\s*$/i.test(text)) {
    throw parseErrorAt(text, 0, `${show(text)} may be hexadecimal or a polynomial; write it with 0x, or in x`);
  }
  if (variable === undefined) {
    if (terms.length > 1) throw parseErrorAt(text, terms[1].index, "expected one integer or a polynomial, found a sum");
    return readElement(field, terms[0].negative ? -terms[0].coefficient : terms[0].coefficient);
  }
  const p = spec.characteristic;
  if (!meansPrimitive(field, variable)) {
    return arithmetic.from(fromDigits(coefficientsOf(terms, p, spec.degree, text), p));
  }
  const generator = arithmetic.from(field.primitiveElement);
  return terms.reduce((sum: Raw, term) => {
    const coefficient = arithmetic.from(coefficientOf(term, p, text));
    return arithmetic.add(sum, arithmetic.mul(coefficient, power(arithmetic, generator, term.degree)));
  }, arithmetic.zero);
}

/** An element from anything that a user may pass as one, or the error that says why it is none. */
export function readElement(field: Field, like: unknown): Raw {
  if (typeof like === "string") return parseElement(field, like);
  if (isNdArray(like) && like.ndim === 0) {
    if (isFieldArray(like)) checkSameField(field, like.field);
    return readElement(field, like.item());
  }
  if (isDeviceArray(like)) {
    throw new TypeError(
      "expected elements on the host, got a DeviceArray; await its toHost(), or start from toDevice()",
    );
  }
  if (typeof like !== "number" && typeof like !== "bigint") {
    throw new TypeError(`an element of ${field.name} is an integer or a string such as "x + 1", got ${show(like)}`);
  }
  const x = checkInteger(like, `an element of ${field.name}`);
  const { order, degree } = field.spec;
  if (x >= 0n && x < order) return field.arithmetic.from(x);
  const cure = degree === 1 ? "; F.reduce takes any integer modulo p" : "";
  throw new RangeError(`${show(x)} is not an element of ${field.name}, which has 0 to ${show(order - 1n)}${cure}`);
}
