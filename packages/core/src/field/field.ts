import { usesTables } from "../arithmetic";
import type { Raw } from "../arithmetic/arithmetic";
import type { TypedArray } from "../arithmetic/copy";
import { Codec, dtypesBelow, type Dtype } from "../array/codec";
import * as construct from "../array/construct";
import { fromVector } from "../array/element-functions";
import type { FieldArray } from "../array/field-array";
import type { ShapeLike } from "../array/layout";
import type { ReadonlyNdArray } from "../array/nd-array";
import type { IntegersLike } from "../array/nested";
import type { ArrayInput } from "../array/operand";
import type { FieldSpec } from "../backend/operands";
import { formatElement, propertiesOf } from "../display/element";
import { fromBytes, type BytesLike, type FromBytesOptions } from "../io/bytes";
import { MAX_LOOKUP_ORDER } from "../limits";
import { formatCoefficients } from "../text/terms";
import { checkOptions, show, type Integer } from "../toolkit/arguments";
import type { WorkOptions } from "../toolkit/budget";
import { readElement } from "./element-input";
import { isPrimitive } from "./generator";
import { fieldWith, GF } from "./gf";
import { fieldToJSON, type FieldJSON } from "./json";
import { checkFormat, type FormatOptions } from "../display/format";
import { checkMode, type Mode } from "./options";
import type { Repr } from "../display/format";
import type { Settings, SiblingOptions } from "./options";
import { ScalarField, type ElementLike } from "./scalar-field";
import * as sets from "./sets";

export type { ElementLike };

/** Refuses what is not a field. */
export function checkField<E extends Integer>(field: Field<E>, caller: string): Field<E> {
  if (field instanceof Field) return field;
  throw new TypeError(`${caller} takes a field, such as GF(256), got ${show(field)}`);
}

/**
 * A finite field, as {@link GF} makes it: immutable, with arithmetic on plain values of type E, and the
 * constructors of its arrays. Nothing here runs in constant time.
 */
export class Field<E extends Integer = Integer> extends ScalarField<E> {
  /** The prime p. */
  readonly characteristic: E;
  /** The degree m over GF(p). */
  readonly degree: number;
  /** The number of elements, p^m. */
  readonly order: E;
  /** The additive identity. */
  readonly zero: E;
  /** The multiplicative identity. */
  readonly one: E;
  /** The dtypes that hold every element, the default first. */
  readonly dtypes: readonly Dtype[];
  /** How scalars are multiplied. */
  readonly mode: Mode;
  /** @internal */ readonly options: Settings;
  /** @internal */ readonly codec: Codec<E>;
  readonly #codecs = new Map<unknown, Codec<E>>();

  /** @internal */
  constructor(spec: FieldSpec, options: Settings) {
    super(spec, options.bigint, options.primitiveElement);
    this.options = options;
    this.characteristic = this.fromRaw(spec.characteristic);
    this.degree = spec.degree;
    this.order = this.fromRaw(spec.order);
    this.zero = this.fromRaw(0);
    this.one = this.fromRaw(1);
    this.dtypes = Object.freeze(dtypesBelow(spec.order));
    this.mode = usesTables(spec) ? "lookup" : "calculate";
    this.codec = this.codecFor(undefined);
    Object.freeze(this);
  }

  /** @internal */
  protected override read(like: unknown): Raw {
    return readElement(this, like);
  }

  /** @internal */
  codecFor(dtype: Dtype = this.dtypes[0]): Codec<E> {
    let codec = this.#codecs.get(dtype);
    if (codec) return codec;
    if (!this.dtypes.includes(dtype)) {
      throw new TypeError(
        `the dtype ${show(dtype)} cannot hold ${this.name}; its dtypes are ${this.dtypes.join(", ")}`,
      );
    }
    codec = new Codec(dtype, this.arithmetic.limbs, this.fromRaw, (like) => this.toRaw(like));
    this.#codecs.set(dtype, codec);
    return codec;
  }

  /** @internal The name with the modulus, to tell two fields of one order apart. */
  describe(): string {
    return `${this.name} modulo ${formatCoefficients(this.spec.modulus, "x")}`;
  }

  /** The coefficients of the modulus, highest degree first. In a prime field it is x - `primitiveElement`. */
  get irreduciblePoly(): readonly E[] {
    const given = this.degree > 1 ? this.spec.modulus : this.options.modulus;
    return (given ?? [1, this.neg(this.primitiveElement)]).map((c) => this.fromRaw(c));
  }

  /** Whether the root x of the modulus is a primitive element. */
  get isPrimitivePoly(): boolean {
    if (this.degree === 1 && !this.options.modulus) return true;
    return isPrimitive(this, this.toRaw(this.degree > 1 ? this.characteristic : this.neg(this.irreduciblePoly[1])));
  }

  /** Whether m = 1. */
  get isPrimeField(): boolean {
    return this.degree === 1;
  }

  /** Whether m > 1. */
  get isExtensionField(): boolean {
    return this.degree > 1;
  }

  /** GF(p), with the same type of elements. */
  get primeSubfield(): Field<E> {
    return this.degree === 1 ? this : (GF(this.characteristic) as Field<E>);
  }

  /** The modes that this field can have. */
  get modes(): readonly Mode[] {
    return this.spec.order <= MAX_LOOKUP_ORDER ? ["lookup", "calculate"] : ["calculate"];
  }

  /** How its elements are written, where the field was built with a `repr`; otherwise the print options decide. */
  get repr(): Repr {
    return this.options.repr ?? "int";
  }

  /** A summary of the field, in several lines. */
  get properties(): string {
    return propertiesOf(this);
  }

  /** An equal field that computes or prints in another way. */
  with(options: SiblingOptions): Field<E> {
    checkOptions(options, ["mode", "repr", "variable"], "with");
    const own = this.options;
    const { mode = own.mode, repr = own.repr, variable = own.variable } = options;
    const format = checkFormat({ repr, variable });
    return fieldWith({ ...own, mode: checkMode(mode, this.spec.order), ...format }) as Field<E>;
  }

  /** Whether both have the same p, m and modulus, so that their arrays mix. */
  equals(other: unknown): boolean {
    if (!(other instanceof Field) || other.spec.order !== this.spec.order) return false;
    return other.spec.modulus.every((c, i) => c === this.spec.modulus[i]);
  }

  /** The name. */
  override toString(): string {
    return this.name;
  }

  /** The stored form that `fromJSON` reads. */
  toJSON(): FieldJSON {
    return fieldToJSON(this);
  }

  /** @internal */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return this.name;
  }

  /** An element as text. */
  format(x: ElementLike, options?: FormatOptions): string {
    return formatElement(this, x, options);
  }

  /** A checked copy of elements: one, nested JS arrays, a typed array or an array. */
  array(like: ArrayInput | ReadonlyNdArray<Integer>, options?: construct.ArrayOptions): FieldArray<E> {
    return construct.array(this, like, options);
  }

  /** An array that shares the memory of a typed array, whose elements are checked once. */
  view(data: TypedArray | Uint8ClampedArray, shape?: ShapeLike): FieldArray<E> {
    return construct.view(this, data, shape);
  }

  /** Any integers, taken modulo the characteristic. */
  reduce(integers: IntegersLike, options?: construct.DtypeOptions): FieldArray<E> {
    return construct.reduce(this, integers, options);
  }

  /** An array of zeros. */
  zeros(shape: ShapeLike, options?: construct.DtypeOptions): FieldArray<E> {
    return construct.zeros(this, shape, options, "zeros");
  }

  /** An array of ones. */
  ones(shape: ShapeLike, options?: construct.DtypeOptions): FieldArray<E> {
    return construct.zeros(this, shape, options, "ones").fill(1);
  }

  /** An array of one element, or of values broadcast to the shape. */
  full(shape: ShapeLike, value: ArrayInput, options?: construct.DtypeOptions): FieldArray<E> {
    return construct.zeros(this, shape, options, "full").assign(value);
  }

  /** The n × n identity matrix. */
  identity(n: number, options?: construct.DtypeOptions): FieldArray<E> {
    return construct.identity(this, n, options);
  }

  /** The elements whose integers run from `start` (0) up to `stop`, without it, in steps of `step` (1). */
  range(stop: Integer, options?: construct.DtypeOptions): FieldArray<E>;
  range(start: Integer, stop: Integer, options?: construct.DtypeOptions): FieldArray<E>;
  range(start: Integer, stop: Integer, step: Integer, options?: construct.DtypeOptions): FieldArray<E>;
  range(...args: unknown[]): FieldArray<E> {
    return construct.range(this, args);
  }

  /** Uniformly random elements, or a 0-d array without a shape. The generator is not for keys. */
  random(options?: construct.RandomOptions): FieldArray<E>;
  random(shape: ShapeLike | undefined, options?: construct.RandomOptions): FieldArray<E>;
  random(first?: ShapeLike | construct.RandomOptions, options?: construct.RandomOptions): FieldArray<E> {
    return typeof first === "object" && !Array.isArray(first)
      ? construct.random(this, [], first as construct.RandomOptions)
      : construct.random(this, (first as ShapeLike | undefined) ?? [], options);
  }

  /** The matrix whose entry (i, j) is x^(i·j). */
  vandermonde(x: ElementLike, rows: number, columns: number, options?: construct.DtypeOptions): FieldArray<E> {
    return construct.vandermonde(this, x, [rows, columns], options);
  }

  /** A checked copy of what `toBytes` wrote. */
  fromBytes(bytes: BytesLike, options?: FromBytesOptions): FieldArray<E> {
    return fromBytes(this, bytes, options);
  }

  /** The m coefficients of an element, highest degree first, as an array over GF(p). */
  vector(a: ElementLike, options?: construct.DtypeOptions): FieldArray<E> {
    return this.array(this.element(a)).vector(options);
  }

  /** The elements whose coefficients over GF(p), highest degree first, lie along the last axis. */
  fromVector(coefficients: ArrayInput, options?: construct.DtypeOptions): FieldArray<E> {
    return fromVector(this, coefficients, options);
  }

  /** All elements, ascending. */
  elements(options?: construct.DtypeOptions): FieldArray<E> {
    return this.range(0, this.order, options ?? {});
  }

  /** The nonzero elements, ascending. */
  units(options?: construct.DtypeOptions): FieldArray<E> {
    return this.range(1, this.order, options ?? {});
  }

  /** The elements that have a square root, ascending. Zero is one of them. */
  squares(): FieldArray<E> {
    return sets.squares(this, true);
  }

  /** The elements that have no square root, ascending. */
  nonSquares(): FieldArray<E> {
    return sets.squares(this, false);
  }

  /** The generators of the multiplicative group, ascending. */
  primitiveElements(): FieldArray<E> {
    return sets.primitiveRootsOfUnity(this, this.spec.order - 1n);
  }

  /** The elements of multiplicative order n, ascending, where n divides q - 1. */
  primitiveRootsOfUnity(n: Integer): FieldArray<E> {
    return sets.primitiveRootsOfUnity(this, n);
  }

  /** The elements whose conjugates are a basis of the field over GF(p), ascending. */
  normalElements(options?: WorkOptions): FieldArray<E> {
    return sets.normalElements(this, options);
  }
}
