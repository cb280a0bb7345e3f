import { fromDigits } from "../arithmetic/digits";
import { ParseError } from "../errors";
import { parseDigits } from "../text/terms";
import { show, type Integer } from "../toolkit/arguments";
import type { Field } from "./field";
import { GF } from "./gf";
import type { Repr } from "../display/format";
import type { FieldOptions, Mode } from "./options";

/** An integer in JSON: a number, or decimal text from 2^53 on. */
export type IntegerJSON = number | string;

/** The stored form of a field. It always has the modulus, so it does not depend on the defaults. */
export interface FieldJSON {
  format: "gf/field";
  version: 1;
  characteristic: IntegerJSON;
  degree: number;
  /** The type of the elements. */
  elements: "number" | "bigint";
  /** The modulus as an integer in radix p. A prime field has it only if it was given one. */
  irreduciblePoly?: IntegerJSON;
  /** This and the rest are present only if the field was given them. */
  primitiveElement?: IntegerJSON;
  verify?: false;
  mode?: Mode;
  repr?: Repr;
  variable?: string;
}

/** An integer as JSON can hold it exactly. */
export function integerToJSON(x: Integer): IntegerJSON {
  return x <= Number.MAX_SAFE_INTEGER ? Number(x) : String(x);
}

/** The inverse of {@link integerToJSON}, for integers that are not negative. */
export function integerFromJSON(value: unknown, name: string): Integer {
  if (Number.isSafeInteger(value) && (value as number) >= 0) return value as number;
  if (typeof value === "string" && /^\d+$/.test(value)) return parseDigits(value);
  throw new ParseError(`${name} must be an integer from 0 up, written as text from 2^53 on, got ${show(value)}`);
}

/** The value of JSON text, and anything else as it is. */
export function parseStored(input: unknown): unknown {
  try {
    return typeof input === "string" ? JSON.parse(input.replace(/^\uFEFF/, "")) : input;
  } catch (error) {
    throw new ParseError(`the text is not JSON: ${(error as Error).message}`);
  }
}

/**
 * Opens a stored form, given as an object or as its text: checks `format` and `version`, and calls `read`.
 * Whatever `read` refuses as misuse is the data's fault, so it becomes a `ParseError`.
 */
export function readStored<T>(input: unknown, format: string, read: (stored: Record<string, unknown>) => T): T {
  const value = parseStored(input);
  const stored = (typeof value === "object" && value !== null ? value : {}) as Record<string, unknown>;
  if (stored.format !== format) {
    const found = stored.format === undefined ? `${show(value)} with no format` : `the format ${show(stored.format)}`;
    throw new ParseError(`expected what toJSON() writes, with the format "${format}", got ${found}`);
  }
  if (stored.version !== 1) {
    const cure = typeof stored.version === "number" && stored.version > 1 ? "; update gf" : "";
    throw new ParseError(`this release reads version 1 of "${format}", got version ${show(stored.version)}${cure}`);
  }
  try {
    return read(stored);
  } catch (error) {
    if (!(error instanceof TypeError || error instanceof RangeError)) throw error;
    throw new ParseError(`the stored "${format}" is damaged: ${error.message}`);
  }
}

export function fieldToJSON({ spec, options }: Field): FieldJSON {
  const { characteristic, degree, primitiveElement, verify, mode, repr, variable } = options;
  const modulus = degree > 1 ? spec.modulus : options.modulus;
  return {
    format: "gf/field",
    version: 1,
    characteristic: integerToJSON(characteristic),
    degree,
    elements: options.bigint ? "bigint" : "number",
    ...(modulus && { irreduciblePoly: integerToJSON(fromDigits(modulus, characteristic)) }),
    ...(primitiveElement !== undefined && { primitiveElement: integerToJSON(primitiveElement) }),
    ...(primitiveElement !== undefined && !verify && { verify }),
    ...(mode !== "auto" && { mode }),
    ...(repr && { repr }),
    ...(variable && { variable }),
  };
}

/** The field that `F.toJSON()` stored. */
export function fieldFromJSON(value: unknown): Field {
  return readStored(value, "gf/field", (stored) => {
    const optional = (name: string): Integer | undefined =>
      stored[name] === undefined ? undefined : integerFromJSON(stored[name], name);
    const { elements, verify, mode, repr, variable } = stored;
    if (elements !== "number" && elements !== "bigint") throw new TypeError(`elements is ${show(elements)}`);
    const p = integerFromJSON(stored.characteristic, "characteristic");
    const degree = integerFromJSON(stored.degree, "degree");
    const irreduciblePoly = optional("irreduciblePoly");
    if (degree > 1 && irreduciblePoly === undefined) throw new TypeError("irreduciblePoly is missing");
    const build = (options: FieldOptions): Field =>
      GF(elements === "bigint" ? BigInt(p) : Number(p), degree, { irreduciblePoly, ...options });
    // The modulus is proved whatever the data says. A generator is trusted if its first owner trusted it.
    const proved = build({ mode, repr, variable } as FieldOptions);
    const primitiveElement = optional("primitiveElement");
    if (primitiveElement === undefined) return proved;
    return build({ primitiveElement, verify, mode, repr, variable } as FieldOptions);
  });
}
