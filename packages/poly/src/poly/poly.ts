import type { ArrayInput, ElementLike, Field, FieldArray, Integer, ReadonlyFieldArray } from "@gf/core";
import type { SeedOptions, WorkOptions } from "@gf/core";
import { checkChoice, checkCount, checkInteger, checkOptions, fromRaw, readOnly, toRaw } from "@gf/core/toolkit";
import { isIrreducible, isPrimitive } from "../factor";
import { resultant } from "../gcd/euclid";
import { checkTerms } from "../limits";
import { arrayOf } from "../ring/arrays";
import { Ring } from "../ring/ring";
import { isConway, isConwayConsistent, type ConwayOptions } from "../search/named";
import * as arithmetic from "../sparse/arithmetic";
import { areEqual, coefficientOf, denseOf, isSparse, leadOf, termsOf, type Body } from "../sparse/body";
import { divmod, gcd, invMod, mod } from "../sparse/divide";
import { compose, composeMod, pow, powMod } from "../sparse/power";
import * as build from "./build";
import { evaluate, evaluateMatrix, type EvaluateOptions } from "./evaluate";
import * as factor from "./factor";
import { bodyIfAny, bodyOf } from "./input";
import { polyFromJSON, polyToJSON, type PolyJSON } from "./json";
import { formatPoly, summarize, type PolyFormatOptions } from "./text";

/** A polynomial as input: a `Poly`, text such as `"x^2 + 1"`, coefficients from the highest degree down, or a constant. */
export type PolyLike<E extends Integer = Integer> = Poly<E> | ArrayInput<E>;

/**
 * An immutable polynomial over a finite field. One with few terms is kept as those terms, whatever its degree.
 *
 * @example
 * ```ts
 * import { GF } from "@gf/core";
 * import { Poly } from "@gf/poly";
 *
 * const f = Poly.from(GF(7), "x^3 + 2x + 1");
 * console.log(f.mul([1, 6])); // → Poly(x^4 + 6x^3 + 2x^2 + 6x + 6, GF(7))
 * console.log(f.evaluate(2)); // → 6
 * ```
 */
export class Poly<E extends Integer = Integer> {
  /** The field of the coefficients. */
  readonly field: Field<E>;
  /** The highest degree of a term, or -1 for the zero polynomial. */
  readonly degree: number;
  /** @internal */ readonly body: Body;
  readonly #ring: Ring;
  #coeffs: ReadonlyFieldArray<E> | undefined;

  /** @internal */
  constructor(ring: Ring, body: Body) {
    if (!(ring instanceof Ring)) throw new TypeError("a polynomial is built by Poly.from(F, like), not by new");
    this.field = ring.field as Field<E>;
    this.degree = body.length - 1;
    this.#ring = ring;
    this.body = isSparse(body) ? body : ring.compact(body);
    Object.freeze(this);
  }

  /** A polynomial from text, from a list of coefficients or from a constant. */
  static from<E extends Integer>(field: Field<E>, like: PolyLike, options: build.FromOptions = {}): Poly<E> {
    const ring = build.checkedRing(field, "Poly.from");
    checkOptions(options, ["order"], "Poly.from");
    return new Poly(ring, bodyOf(ring, like, checkChoice(options.order ?? "desc", "order", ["desc", "asc"])));
  }

  /** The polynomial whose coefficients are the digits of n in radix q. */
  static fromInt<E extends Integer>(field: Field<E>, n: Integer): Poly<E> {
    const ring = build.checkedRing(field, "Poly.fromInt");
    return new Poly(ring, build.fromInt(ring, n));
  }

  /** The product of x - root over the roots. */
  static fromRoots<E extends Integer>(field: Field<E>, roots: ArrayInput, options?: build.FromRootsOptions): Poly<E> {
    const ring = build.checkedRing(field, "Poly.fromRoots");
    return new Poly(ring, build.fromRoots(ring, roots, options));
  }

  /** The sum of coeffs[i] · x^degrees[i], in any order. The coefficients are 1 by default. */
  static fromDegrees<E extends Integer>(field: Field<E>, degrees: ArrayLike<Integer>, coeffs?: ArrayInput): Poly<E> {
    const ring = build.checkedRing(field, "Poly.fromDegrees");
    return new Poly(ring, build.fromDegrees(ring, degrees, coeffs));
  }

  /** The polynomial that `toJSON()` stored, from that object or from its text. */
  static fromJSON(value: unknown): Poly {
    return new Poly(...polyFromJSON(value));
  }

  /** The polynomial 0. */
  static zero<E extends Integer>(field: Field<E>): Poly<E> {
    const ring = build.checkedRing(field, "Poly.zero");
    return new Poly(ring, ring.zero);
  }

  /** The polynomial 1. */
  static one<E extends Integer>(field: Field<E>): Poly<E> {
    const ring = build.checkedRing(field, "Poly.one");
    return new Poly(ring, ring.one);
  }

  /** The polynomial x. */
  static x<E extends Integer>(field: Field<E>): Poly<E> {
    const ring = build.checkedRing(field, "Poly.x");
    return new Poly(ring, ring.x);
  }

  /** A uniformly random polynomial of exactly this degree. The generator is not for keys. */
  static random<E extends Integer>(field: Field<E>, degree: number, options?: SeedOptions): Poly<E> {
    const ring = build.checkedRing(field, "Poly.random");
    return new Poly(ring, build.random(ring, degree, options));
  }

  /** @internal */
  get ring(): Ring {
    return this.#ring;
  }

  #with(body: Body): Poly<E> {
    return new Poly(this.ring, body);
  }

  #read(like: PolyLike): Body {
    return bodyOf(this.ring, like);
  }

  /** Every coefficient, from the highest degree down. The zero polynomial has `[0]`. */
  get coeffs(): ReadonlyFieldArray<E> {
    return (this.#coeffs ??= readOnly(this.coefficients()));
  }

  /** A writable copy of the coefficients, in either order and padded to a size. */
  coefficients(options: build.CoefficientsOptions = {}): FieldArray<E> {
    checkOptions(options, ["size", "order"], "coefficients");
    const { ring, body } = this;
    const size = checkCount(options.size ?? Math.max(1, body.length), "size", body.length);
    const order = checkChoice(options.order ?? "desc", "order", ["desc", "asc"]);
    return arrayOf(ring.elements, ring.toVector(denseOf(ring, body)), size, order === "asc" ? 1 : -1);
  }

  /** The coefficient of x^degree, which is 0 above the polynomial's degree. */
  coefficient(degree: number): E {
    return fromRaw(this.field, coefficientOf(this.ring, this.body, checkCount(degree, "degree")));
  }

  /** The coefficient of the highest degree, which is 0 only for the zero polynomial. */
  get leadingCoeff(): E {
    return fromRaw(this.field, leadOf(this.ring, this.body));
  }

  /** The degree of each of `coeffs`, descending. */
  get degrees(): readonly number[] {
    const length = Math.max(1, this.body.length);
    checkTerms(length);
    return Array.from({ length }, (_, i) => length - 1 - i);
  }

  /** The degrees of the nonzero terms, descending. */
  get nonzeroDegrees(): readonly number[] {
    return termsOf(this.ring, this.body).map(({ degree }) => degree);
  }

  /** The coefficients of the nonzero terms, from the highest degree down. */
  get nonzeroCoeffs(): ReadonlyFieldArray<E> {
    const { elements } = this.ring;
    const values = elements.vector(termsOf(this.ring, this.body).map(({ coefficient }) => coefficient));
    return readOnly(arrayOf<E>(elements, values, values.length, 1));
  }

  /** The integer whose digits in radix q are the coefficients. */
  toBigInt(): bigint {
    return build.toBigInt(this.ring, this.body);
  }

  /** Text such as `"x^3 + 2x + 1"`, which `Poly.from` reads back. */
  toString(options?: PolyFormatOptions): string {
    return formatPoly(this.ring, this.body, options);
  }

  /** The stored form that `Poly.fromJSON` reads. */
  toJSON(): PolyJSON {
    return polyToJSON(this.ring, this.body);
  }

  /** @internal */
  [Symbol.toPrimitive](hint: string): string {
    if (hint === "string") return this.toString();
    throw new TypeError("operators do not apply to polynomials: use f.add(g), f.mul(g), f.equals(g) or String(f)");
  }

  /** @internal */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return `Poly(${summarize(this.ring, this.body)}, ${this.field.name})`;
  }

  /** Whether `other` has the same coefficients and an equal field. */
  equals(other: PolyLike): boolean {
    const body = bodyIfAny(this.ring, other);
    return body !== undefined && areEqual(this.ring, this.body, body);
  }

  /** The sum. */
  add(other: PolyLike<E>): Poly<E> {
    return this.#with(arithmetic.add(this.ring, this.body, this.#read(other)));
  }

  /** The difference. */
  sub(other: PolyLike<E>): Poly<E> {
    return this.#with(arithmetic.sub(this.ring, this.body, this.#read(other)));
  }

  /** The negative. */
  neg(): Poly<E> {
    return this.#with(arithmetic.neg(this.ring, this.body));
  }

  /** The product, in quasi-linear time over every field. */
  mul(other: PolyLike<E>): Poly<E> {
    return this.#with(arithmetic.mul(this.ring, this.body, this.#read(other)));
  }

  /** Every coefficient times an element. */
  scale(element: ElementLike): Poly<E> {
    return this.#with(arithmetic.scale(this.ring, this.body, toRaw(this.field, element)));
  }

  /** Repeated addition, for an integer of any size and sign: `f.times(3)` is f + f + f. */
  times(n: Integer): Poly<E> {
    return this.scale(this.field.times(1, n));
  }

  /** The quotient and the remainder, whose degree is below the divisor's. */
  divmod(divisor: PolyLike<E>): { quotient: Poly<E>; remainder: Poly<E> } {
    const { quotient, remainder } = divmod(this.ring, this.body, this.#read(divisor));
    return { quotient: this.#with(quotient), remainder: this.#with(remainder) };
  }

  /** The quotient, without the remainder. */
  div(divisor: PolyLike<E>): Poly<E> {
    return this.#with(divmod(this.ring, this.body, this.#read(divisor)).quotient);
  }

  /** The remainder. */
  mod(divisor: PolyLike<E>): Poly<E> {
    return this.#with(mod(this.ring, this.body, this.#read(divisor)));
  }

  /** The e-th power, for e ≥ 0. 0^0 is 1. */
  pow(e: Integer): Poly<E> {
    return this.#with(pow(this.ring, this.body, checkInteger(e, "an exponent")));
  }

  /** The e-th power modulo a polynomial, for an integer of any size and sign. */
  powMod(e: Integer, modulus: PolyLike<E>, options?: WorkOptions): Poly<E> {
    const budget = factor.budgetFor("powMod", options);
    return this.#with(powMod(this.ring, this.body, checkInteger(e, "an exponent"), this.#read(modulus), budget));
  }

  /** The inverse modulo a polynomial, or `NoSolutionError` if the two share a factor. */
  invMod(modulus: PolyLike<E>): Poly<E> {
    return this.#with(invMod(this.ring, this.body, this.#read(modulus)));
  }

  /** The multiple whose leading coefficient is 1. Zero stays zero. */
  monic(): Poly<E> {
    return this.#with(arithmetic.monic(this.ring, this.body));
  }

  /** The reciprocal polynomial x^degree · f(1 / x). */
  reverse(): Poly<E> {
    return this.#with(arithmetic.reverse(this.ring, this.body));
  }

  /** The k-th formal derivative. */
  derivative(k = 1): Poly<E> {
    return this.#with(arithmetic.derivative(this.ring, this.body, checkCount(k, "the order of a derivative")));
  }

  /** f(g). */
  compose(g: PolyLike<E>): Poly<E> {
    return this.#with(compose(this.ring, this.body, this.#read(g)));
  }

  /** f(g) modulo a polynomial, without ever forming f(g). */
  composeMod(g: PolyLike<E>, modulus: PolyLike<E>, options?: WorkOptions): Poly<E> {
    const budget = factor.budgetFor("composeMod", options);
    return this.#with(composeMod(this.ring, this.body, this.#read(g), this.#read(modulus), budget));
  }

  /** The determinant of the Sylvester matrix, which is 0 exactly if the two share a factor or one is zero. */
  resultant(other: PolyLike<E>): E {
    const { ring } = this;
    return fromRaw(this.field, resultant(ring, denseOf(ring, this.body), denseOf(ring, this.#read(other))));
  }

  /** The value at an element, or the values at an array. Over a prime field these may lie in an extension. */
  evaluate<X extends Integer = E>(x: ElementLike, options?: EvaluateOptions<X>): X;
  evaluate<X extends Integer = E>(x: Exclude<ArrayInput<X>, ElementLike>, options?: EvaluateOptions<X>): FieldArray<X>;
  evaluate(x: unknown, options?: EvaluateOptions<Integer>): Integer | FieldArray {
    return evaluate(this.ring, this.body, x, options);
  }

  /** The value at a square matrix, with matrix powers. */
  evaluateMatrix<X extends Integer = E>(matrix: ArrayInput<X>, options?: EvaluateOptions<X>): FieldArray<X> {
    return evaluateMatrix(this.ring, this.body, matrix, options) as FieldArray<X>;
  }

  /**
   * The monic irreducible factors, ascending by their integers. Their product lacks only `leadingCoeff`.
   *
   * @example
   * ```ts
   * import { GF } from "@gf/core";
   * import { Poly } from "@gf/poly";
   *
   * console.log(Poly.from(GF(3), "x^3 + 1").factors()); // → [ { factor: Poly(x + 1, GF(3)), multiplicity: 3 } ]
   * ```
   */
  factors(options?: WorkOptions): factor.PolyFactor<E>[] {
    return factor.factors(this, options);
  }

  /** For each multiplicity, the product of the irreducible factors that have it, ascending by their integers. */
  squareFreeFactors(options?: WorkOptions): factor.PolyFactor<E>[] {
    return factor.squareFreeFactors(this, options);
  }

  /** For each degree, ascending, the product of the irreducible factors that have it. It needs a square-free polynomial. */
  distinctDegreeFactors(options?: WorkOptions): factor.DegreeFactor<E>[] {
    return factor.distinctDegreeFactors(this, options);
  }

  /** The factors, ascending, of a product of distinct irreducible polynomials that all have this degree. */
  equalDegreeFactors(degree: number, options?: WorkOptions): Poly<E>[] {
    return factor.equalDegreeFactors(this, degree, options);
  }

  /** The roots in the field, ascending. */
  roots(options?: WorkOptions): factor.PolyRoot<E>[] {
    return factor.roots(this, options);
  }

  /** Whether the leading coefficient is 1. */
  isMonic(): boolean {
    return leadOf(this.ring, this.body) === this.ring.scalars.one;
  }

  /** Whether the degree is positive and no polynomial of a lower positive degree divides. */
  isIrreducible(options?: WorkOptions): boolean {
    return factor.passes(this, isIrreducible, factor.budgetFor("isIrreducible", options));
  }

  /** Whether it is irreducible and x generates the units modulo it. The test factors q^degree - 1. */
  isPrimitive(options?: WorkOptions): boolean {
    return factor.passes(this, isPrimitive, factor.budgetFor("isPrimitive", options));
  }

  /** Whether no square of a positive degree divides it. */
  isSquareFree(options?: WorkOptions): boolean {
    const { ring, body } = this;
    return (
      gcd(ring, body, arithmetic.derivative(ring, body, 1), factor.budgetFor("isSquareFree", options)).length === 1
    );
  }

  /** Whether it is the Conway polynomial of its degree, over a prime field. */
  isConway(options?: ConwayOptions): boolean {
    return isConway(this, options);
  }

  /** Whether it is monic, primitive and compatible with the Conway polynomials of the degrees that divide its own. */
  isConwayConsistent(options?: ConwayOptions): boolean {
    return isConwayConsistent(this, options);
  }
}
