import { GF, GF2, LimitError, type Field, type Integer, type ReadonlyFieldArray } from "@gf/core";
import { arithmeticOf, checkField, copyToStore, fromRaw, readOnly, specOf, wrap, type Raw } from "@gf/core/toolkit";
import { Poly } from "@gf/poly";
import { CyclicCode } from "../families/cyclic";
import { MAX_ROOT_FIELD_BITS } from "../limits";
import { checkAlpha, matlabField, readRequest, type Request, type RootOptions } from "./design";
import { embed } from "./embedding";
import { RootScheme, type Design } from "./root-scheme";
import { zerosFor } from "./zeros";

/** The options of a BCH code. The default `field` is GF(2). */
export interface BCHOptions<E extends Integer = Integer> extends RootOptions<E> {
  /**
   * The field of α. The default is the smallest that has an element of order n, with MATLAB's modulus over a prime
   * field and the default one over any other.
   */
  extensionField?: Field;
}

class BCHScheme<E extends Integer> extends RootScheme<E, Integer> {
  readonly title = "BCH code";
  /** The exponents of all roots of the generator polynomial: the designed ones and their conjugates. */
  readonly #zeros: readonly number[];

  constructor(field: Field<E>, n: number, zeros: readonly number[], design: Design, systematic: boolean) {
    super(embed(field, design.field), n, n - zeros.length, design, systematic);
    this.#zeros = zeros;
  }

  protected buildGeneratorPoly(): Poly<E> {
    const { field: extension, alpha } = this.design;
    const [small, large] = [arithmeticOf(this.field), arithmeticOf(extension)];
    const degree = this.#zeros.length;
    const [roots, coefficients] = [large.allocate(degree), small.allocate(degree + 1)];
    for (const [i, exponent] of this.#zeros.entries()) large.set(roots, i, large.pow(alpha, exponent));
    const product = copyToStore(Poly.fromRoots(extension, wrap(extension, roots, [degree])).coeffs);
    // The roots are closed under conjugation, so every coefficient lies in the subfield.
    for (let i = 0; i <= degree; i++) small.set(coefficients, i, this.embedding.lower(large.get(product, i)) as Raw);
    return Poly.from(this.field, wrap(this.field, coefficients, [degree + 1]));
  }
}

/** The smallest extension with an element of order n. */
function splittingField(field: Field, n: number): Field {
  const { order, characteristic, degree } = specOf(field);
  let [times, size] = [1, order];
  while ((size - 1n) % BigInt(n) !== 0n) {
    [times, size] = [times + 1, size * order];
    if (size <= 2n ** BigInt(MAX_ROOT_FIELD_BITS)) continue;
    const problem = `the roots of a BCH code of length ${n} over ${field.name} need a field past 2^${MAX_ROOT_FIELD_BITS}`;
    throw new LimitError(`${problem}; pass it as extensionField, with alpha, or shorten a longer code`);
  }
  if (times === 1) return field;
  const p = size > 2n ** 32n ? characteristic : field.characteristic;
  return degree === 1 ? matlabField(p, times) : GF(p, degree * times);
}

function schemeFor<E extends Integer>({ n, k, d, c, systematic, options }: Request<BCHOptions<E>>): BCHScheme<E> {
  const { field = GF2 as Field<E> } = options;
  const { characteristic, order } = specOf(checkField(field, "BCH"));
  if (BigInt(n) % characteristic === 0n) {
    throw new RangeError(`the length of a BCH code over ${field.name} is no multiple of ${characteristic}, got ${n}`);
  }
  const { extensionField = splittingField(field, n) } = options;
  const extension = specOf(checkField(extensionField, "BCH"));
  if (extension.characteristic !== characteristic || extension.degree % field.degree !== 0) {
    throw new RangeError(`extensionField must contain ${field.name}, and ${extensionField.name} does not`);
  }
  const alpha = checkAlpha(extensionField, n, options.alpha);
  const { zeros, distance } = zerosFor({ n, k, d, c }, order);
  return new BCHScheme(field, n, zeros, { field: extensionField, alpha, c, d: distance }, systematic);
}

/**
 * The words over a field that vanish at α^c, α^(c+1), ..., α^(c+d-2), where α lies in an extension of it.
 * It corrects any e errors and f erasures with 2e + f < d. Shorter messages and words are those of the shortened code.
 *
 * @example
 * ```ts
 * import { BCH } from "@gf/codes";
 *
 * const code = new BCH(15, 7);
 * console.log(code.t, String(code.generatorPoly)); // → 2 x^8 + x^7 + x^6 + x^4 + 1
 * ```
 */
export class BCH<E extends Integer = number> extends CyclicCode<E> {
  /** @internal */ declare readonly scheme: BCHScheme<E>;
  /** The designed distance. `minimumDistance()` may be larger. */
  readonly d: number;
  /** The errors that it corrects, ⌊(d - 1) / 2⌋. */
  readonly t: number;
  /** The field of α. */
  readonly extensionField: Field;
  /** The element of order n whose powers are the roots. */
  readonly alpha: Integer;
  /** The exponent of the first root. */
  readonly c: number;
  /** Whether α is a primitive element of the extension. */
  readonly isPrimitive: boolean;
  /** Whether c is 1. */
  readonly isNarrowSense: boolean;

  /** The code of length n and dimension k, with the largest designed distance that gives it unless `d` is given. */
  constructor(n: number, k: number, options?: BCHOptions<E>);
  /** The code of length n and designed distance d. */
  constructor(n: number, options: BCHOptions<E> & { d: number });
  constructor(...args: [number, (number | BCHOptions<E>)?, BCHOptions<E>?]) {
    super(schemeFor(readRequest("BCH", args, ["extensionField"])));
    const { field, alpha, c, d } = this.scheme.design;
    this.d = d;
    this.t = (d - 1) >> 1;
    this.extensionField = field;
    this.alpha = fromRaw(field, alpha);
    this.c = c;
    this.isPrimitive = BigInt(this.n) === specOf(field).order - 1n;
    this.isNarrowSense = c === 1;
  }

  /** The d - 1 designed roots, from α^c on, over the extension. */
  get roots(): ReadonlyFieldArray {
    return readOnly(this.scheme.roots);
  }

  /** Such as `"[15, 7] BCH code over GF(2) with designed distance 5"`. */
  override toString(): string {
    return `${super.toString()} with designed distance ${this.d}`;
  }
}
