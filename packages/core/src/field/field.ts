import { arithmeticOf, usesTables } from "../arithmetic";
import type { Arithmetic, Raw } from "../arithmetic/arithmetic";
import type { TypedArray } from "../arithmetic/copy";
import { smallestPrimitive } from "../arithmetic/primitive";
import { Codec, dtypesBelow, type Dtype } from "../array/codec";
import * as construct from "../array/construct";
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
import { checkInteger, checkOptions, show, type Integer } from "../toolkit/arguments";
import { Budget, WORK_OPTIONS, type WorkOptions } from "../toolkit/budget";
import { readElement } from "./element-input";
import { isPrimitive, unityCofactor, withinFactoringTime } from "./generator";
import { fieldWith, GF } from "./gf";
import { fieldToJSON, type FieldJSON } from "./json";
import { checkFormat, type FormatOptions } from "../display/format";
import { checkMode, type Mode } from "./options";
import type { Repr } from "../display/format";
import type { Settings, SiblingOptions } from "./options";
import { multipleOfOne, power } from "./scalars";

/** An element as input: its integer in either type, or text such as `"x^2 + 1"`, `"α^5"` or `"0x1B"`. */
export type ElementLike = Integer | string;

/** Refuses what is not a field. */
export function checkField<E extends Integer>(field: Field<E>, caller: string): Field<E> {
  if (field instanceof Field) return field;
  throw new TypeError(`${caller} takes a field, such as GF(256), got ${show(field)}`);
}

/**
 * A finite field, as {@link GF} makes it: immutable, with arithmetic on plain values of type E, and the
 * constructors of its arrays. Nothing here runs in constant time.
 */
export class Field<E extends Integer = Integer> {
  /** Such as `"GF(7)"` or `"GF(2^8)"`. */
  readonly name: string;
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
  /** @internal */ readonly spec: FieldSpec;
  /** @internal */ readonly options: Settings;
  /** @internal */ readonly arithmetic: Arithmetic;
  /** @internal */ readonly codec: Codec<E>;
  /** @internal */ readonly fromRaw: (x: Raw) => E;
  /** A `number` below this, or a `bigint` below that, is a raw element as it stands. */
  readonly #numberBound: number;
  readonly #bigintBound: bigint;
  readonly #codecs = new Map<unknown, Codec<E>>();
  #primitive: E | undefined;

  /** @internal */
  constructor(spec: FieldSpec, options: Settings) {
    const wide = spec.itemsize > 4;
    this.spec = spec;
    this.options = options;
    this.arithmetic = arithmeticOf(spec);
    this.fromRaw = (options.bigint ? BigInt : Number) as (x: Raw) => Integer as (x: Raw) => E;
    this.#numberBound = wide ? 0 : Number(spec.order);
    this.#bigintBound = wide ? spec.order : 0n;
    this.name = spec.degree === 1 ? `GF(${spec.order})` : `GF(${spec.characteristic}^${spec.degree})`;
    this.characteristic = this.fromRaw(spec.characteristic);
    this.degree = spec.degree;
    this.order = this.fromRaw(spec.order);
    this.zero = this.fromRaw(0);
    this.one = this.fromRaw(1);
    this.dtypes = Object.freeze(dtypesBelow(spec.order));
    this.mode = usesTables(spec) ? "lookup" : "calculate";
    this.codec = this.codecFor(undefined);
    if (options.primitiveElement !== undefined) this.#primitive = this.element(options.primitiveElement);
    Object.freeze(this);
  }

  /** @internal */
  toRaw(like: unknown): Raw {
    if (typeof like === "number") {
      if (like >>> 0 === like && like < this.#numberBound) return like >>> 0;
    } else if (typeof like === "bigint" && like < this.#bigintBound && like >= 0n) {
      return like;
    }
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

  /** A generator of the multiplicative group, by default the smallest. The first use factors q - 1. */
  get primitiveElement(): E {
    return this.#primitive ?? withinFactoringTime(this, (budget) => this.#findPrimitive(budget));
  }

  /** `primitiveElement`, with as much time for factoring q - 1 as the caller allows. */
  findPrimitiveElement(options?: WorkOptions): E {
    checkOptions(options, WORK_OPTIONS, "findPrimitiveElement");
    return this.#findPrimitive(new Budget("finding a primitive element", options));
  }

  #findPrimitive(budget: Budget): E {
    return (this.#primitive ??= this.fromRaw(smallestPrimitive(this.arithmetic, budget)));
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
  toString(): string {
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

  /** The element that an integer or a text stands for. What is outside the field is refused, never reduced. */
  element(like: ElementLike): E {
    return this.fromRaw(this.toRaw(like));
  }

  /** An element as text. */
  format(x: ElementLike, options?: FormatOptions): string {
    return formatElement(this, x, options);
  }

  /** a + b. */
  add(a: ElementLike, b: ElementLike): E {
    return this.fromRaw(this.arithmetic.add(this.toRaw(a), this.toRaw(b)));
  }

  /** a - b. */
  sub(a: ElementLike, b: ElementLike): E {
    return this.fromRaw(this.arithmetic.sub(this.toRaw(a), this.toRaw(b)));
  }

  /** -a. */
  neg(a: ElementLike): E {
    return this.fromRaw(this.arithmetic.neg(this.toRaw(a)));
  }

  /** a · b. */
  mul(a: ElementLike, b: ElementLike): E {
    return this.fromRaw(this.arithmetic.mul(this.toRaw(a), this.toRaw(b)));
  }

  /** a / b, or `DivisionByZeroError`. */
  div(a: ElementLike, b: ElementLike): E {
    return this.fromRaw(this.arithmetic.mul(this.toRaw(a), this.arithmetic.inv(this.toRaw(b))));
  }

  /** 1 / a, or `DivisionByZeroError`. */
  inv(a: ElementLike): E {
    return this.fromRaw(this.arithmetic.inv(this.toRaw(a)));
  }

  /** a^e, for an integer of any size and sign. 0^0 is 1. */
  pow(a: ElementLike, e: Integer): E {
    const exponent = Number.isSafeInteger(e) ? e : checkInteger(e, "an exponent");
    return this.fromRaw(power(this.arithmetic, this.toRaw(a), exponent));
  }

  /** a + a + ... + a, of n terms, for an integer of any size and sign. */
  times(a: ElementLike, n: Integer): E {
    const { arithmetic } = this;
    return this.fromRaw(arithmetic.mul(this.toRaw(a), multipleOfOne(arithmetic, checkInteger(n, "a multiplier"))));
  }

  /** g^((q - 1) / n) for the primitive element g, where n divides q - 1. */
  primitiveRootOfUnity(n: Integer): E {
    const cofactor = unityCofactor(this, n);
    return this.pow(this.primitiveElement, cofactor);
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
}
