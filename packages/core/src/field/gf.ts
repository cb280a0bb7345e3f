import { fromDigits } from "../arithmetic/digits";
import { bitLength } from "../integers/bits";
import { LimitError } from "../errors";
import { perfectPower } from "../integers/powers";
import { isPrime } from "../integers/primality";
import { MAX_ORDER_BITS, MODULUS_SEARCH_MS } from "../limits";
import { defaultModulus } from "../moduli/default";
import { isIrreducibleModulus } from "../moduli/irreducible";
import { formatCoefficients } from "../text/terms";
import { checkCount, checkFlag, checkInteger, checkOptions, show, type Integer } from "../toolkit/arguments";
import { inTime } from "../toolkit/budget";
import { BoundedCache } from "../toolkit/cache";
import { Field } from "./field";
import { verifyPrimitive } from "./generator";
import { Interner } from "./interning";
import { checkFormat } from "../display/format";
import { checkMode, readPrimePoly, type FieldOptions, type Settings } from "./options";
import { identityOf, specOf } from "./spec";

const OPTIONS = ["irreduciblePoly", "primitiveElement", "verify", "mode", "repr", "variable"];

const fields = /* @__PURE__ */ new Interner<Field>(256);
const defaultModuli = /* @__PURE__ */ new BoundedCache<string, readonly bigint[]>(64);
const primePowers = /* @__PURE__ */ new BoundedCache<bigint, readonly [bigint, number] | undefined>(64);

function asPrimePower(n: bigint): readonly [bigint, number] | undefined {
  return primePowers.get(n, () => {
    if (n < 2n) return undefined;
    const { base, exponent } = perfectPower(n);
    return isPrime(base) ? [base, exponent] : undefined;
  });
}

function readOrder(first: unknown, second: unknown): readonly [bigint, number] {
  const base = checkInteger(first, second === undefined ? "the order" : "the characteristic");
  const exponent = second === undefined ? 1 : checkCount(second, "the degree", 1);
  const written = second === undefined ? show(base) : `${show(base)}^${exponent}`;
  // The first test keeps the power in the second small.
  const tooLarge = base > 1n && (bitLength(base) - 1) * exponent > MAX_ORDER_BITS;
  if (tooLarge || (base > 1n && bitLength(base ** BigInt(exponent) - 1n) > MAX_ORDER_BITS)) {
    throw new LimitError(`a field's order is at most 2^${MAX_ORDER_BITS}, got ${written}`);
  }
  const [p, m] = asPrimePower(base) ?? [];
  if (p === undefined || m === undefined) {
    throw new RangeError(`there is no field of order ${written}: the order must be a prime or a power of one`);
  }
  if (second !== undefined && m > 1) {
    throw new RangeError(
      `the characteristic must be a prime, got ${show(base)}; write GF(${show(p)}, ${m * exponent})`,
    );
  }
  if (typeof first === "number" && base ** BigInt(exponent) > 2 ** 32) {
    const call = second === undefined ? `GF(${base}n)` : `GF(${base}n, ${exponent})`;
    throw new RangeError(`number elements serve up to order 2^32, got ${written}; pass a bigint, as in ${call}`);
  }
  return [p, m * exponent];
}

function readModulus(like: unknown, p: bigint, degree: number): bigint[] {
  const modulus = readPrimePoly(like, p, degree + 1, "irreduciblePoly");
  if (modulus[0] === 1n) return modulus;
  const given = show(formatCoefficients(modulus, "x"));
  throw new RangeError(`irreduciblePoly must be monic and of degree ${degree}, got ${given}`);
}

function verifyModulus(p: bigint, modulus: readonly bigint[]): void {
  const given = `irreduciblePoly ${show(formatCoefficients(modulus, "x"))}`;
  const cure = "pass { verify: false } if you know that it is irreducible";
  if (
    !inTime(MODULUS_SEARCH_MS, `${given} was not proved`, cure, (budget) => isIrreducibleModulus(p, modulus, budget))
  ) {
    throw new RangeError(`${given} is reducible over GF(${show(p)}), so it gives no field`);
  }
}

/** The one field with these settings. */
export function fieldWith(settings: Settings): Field {
  const { characteristic: p, degree, primitiveElement, mode, repr, variable } = settings;
  const claims = settings.modulus !== undefined || primitiveElement !== undefined;
  const modulus =
    degree === 1
      ? [1n, 0n]
      : (settings.modulus ?? defaultModuli.get(`${p}^${degree}`, () => defaultModulus(p, degree)));
  const identity = identityOf(p, settings.modulus ?? modulus);
  const root = degree === 1 && settings.modulus !== undefined;
  const key = [identity, root, settings.bigint, primitiveElement, claims && !settings.verify, mode, repr, variable];
  return fields.get(key.join(), () => {
    if (settings.verify && settings.modulus) verifyModulus(p, modulus);
    const field = new Field(specOf(p, modulus, mode), settings);
    if (settings.verify && primitiveElement !== undefined) verifyPrimitive(field, primitiveElement);
    return field;
  });
}

/**
 * The finite field of a prime-power order, given whole or as p and m.
 *
 * The type of the first argument is the type of the elements, and `number` serves up to order 2^32.
 * An element is its polynomial over GF(p), written as an integer in radix p. So GF(343) is not the integers
 * modulo 343, and as the default modulus is the Conway polynomial, GF(256) is not the field of AES.
 *
 * @example
 * ```ts
 * import { GF } from "@gf/core";
 *
 * console.log(GF(256).mul(0x80, 2)); // → 29
 * console.log(GF(2, 8, { irreduciblePoly: "x^8 + x^4 + x^3 + x + 1" }).mul(0x80, 2)); // → 27
 * console.log(GF(2n ** 61n - 1n).inv(2)); // → 1152921504606846976n
 * ```
 */
export function GF(order: number, options?: FieldOptions): Field<number>;
export function GF(order: bigint, options?: FieldOptions): Field<bigint>;
export function GF(order: Integer, options?: FieldOptions): Field;
export function GF(characteristic: number, degree: Integer, options?: FieldOptions): Field<number>;
export function GF(characteristic: bigint, degree: Integer, options?: FieldOptions): Field<bigint>;
export function GF(characteristic: Integer, degree: Integer, options?: FieldOptions): Field;
export function GF(first: Integer, second?: Integer | FieldOptions, third?: FieldOptions): Field {
  const [exponent, options = {}] = typeof second === "object" ? [undefined, second] : [second, third];
  if (typeof second === "object" && third !== undefined)
    throw new TypeError("GF takes its options as one object, got two");
  checkOptions(options, OPTIONS, "GF");
  const [p, degree] = readOrder(first, exponent);
  const { irreduciblePoly, primitiveElement: generator, mode = "auto" } = options;
  return fieldWith({
    bigint: typeof first === "bigint",
    characteristic: p,
    degree,
    modulus: irreduciblePoly === undefined ? undefined : readModulus(irreduciblePoly, p, degree),
    primitiveElement:
      generator === undefined ? undefined : fromDigits(readPrimePoly(generator, p, degree, "primitiveElement"), p),
    verify: checkFlag(options.verify, "verify", true),
    mode: checkMode(mode, p ** BigInt(degree)),
    ...checkFormat(options),
  });
}
