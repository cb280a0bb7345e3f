import type { TypedArray } from "../arithmetic/copy";
import { formatFieldArray } from "../display/field-array";
import { frobeniusExponent } from "../element/conjugates";
import { toDevice } from "../device/compute";
import type { DeviceArray } from "../device/device-array";
import type { Field } from "../field/field";
import type { FormatOptions } from "../display/format";
import { arrayToJSON, type ArrayJSON } from "../io/json";
import type { LogOptions } from "../field/scalar-field";
import type { Integer } from "../toolkit/arguments";
import type { WorkOptions } from "../toolkit/budget";
import { binary, pow, times, unary } from "./arithmetic";
import type { Codec, Dtype } from "./codec";
import type { DtypeOptions } from "./construct";
import * as element from "./element-functions";
import type { OutOptions } from "./elementwise";
import type { ReduceOptions, WholeOptions } from "./lanes";
import type { Layout } from "./layout";
import { NdArray, type Writers } from "./nd-array";
import type { IntegersLike } from "./nested";
import type { ArrayInput } from "./operand";
import { dot, matmul, outer } from "./products";
import { running, total, trace } from "./sums";
import type { AxisOptions } from "./views";

/** A {@link FieldArray} that belongs to another object. Writing to it or its views throws, and its `data` is a copy. */
export type ReadonlyFieldArray<E extends Integer = Integer> = Omit<FieldArray<E>, Writers>;

/**
 * An array of elements of one field. A field makes it: see `F.array`, `F.zeros` and `F.random`.
 * Arithmetic broadcasts as in NumPy, and the result takes the field and the dtype of the left operand.
 *
 * @example
 * ```ts
 * import { GF } from "@gf/core";
 *
 * const a = GF(256).array([1, 2, 0x80]);
 * console.log(a.mul(2).add([1, 1, 1])); // → GF([3, 5, 28], order=2^8)
 * ```
 */
export class FieldArray<E extends Integer = Integer> extends NdArray<E> {
  /** The field of the elements. */
  readonly field: Field<E>;

  /** @internal */
  constructor(field: Field<E>, codec: Codec<E>, store: TypedArray, layout: Layout, writable: boolean) {
    super(codec, store, layout, writable);
    this.field = field;
  }

  /** @internal */
  override derive(store: TypedArray, layout: Layout, writable: boolean): this {
    return new FieldArray(this.field, this.codec, store, layout, writable) as this;
  }

  /** How an element is stored. */
  override get dtype(): Dtype {
    return this.codec.dtype as Dtype;
  }

  /** A copy with another of the field's `dtypes`. */
  astype(dtype: Dtype): FieldArray<E> {
    return this.field.array(this, { dtype });
  }

  /** Such as `GF([1, 0, 1, 1], order=2)`, shortened when long. */
  override toString(options?: FormatOptions): string {
    return formatFieldArray(this, options);
  }

  /** The stored form that `fromJSON` reads, with the field. */
  override toJSON(): ArrayJSON {
    return arrayToJSON(this);
  }

  /** The sum of the elements, or of those along `axis`. */
  sum(options?: WholeOptions): E;
  sum(options: ReduceOptions): FieldArray<E>;
  sum(options?: WholeOptions | ReduceOptions): unknown {
    return total("sum", this, options);
  }

  /** The product of the elements, or of those along `axis`. */
  prod(options?: WholeOptions): E;
  prod(options: ReduceOptions): FieldArray<E>;
  prod(options?: WholeOptions | ReduceOptions): unknown {
    return total("prod", this, options);
  }

  /** The running sums, along an axis or of the flattened array. */
  cumsum(options?: AxisOptions): FieldArray<E> {
    return running("cumsum", this, options);
  }

  /** The running products, along an axis or of the flattened array. */
  cumprod(options?: AxisOptions): FieldArray<E> {
    return running("cumprod", this, options);
  }

  /** The sum of a matrix's diagonal, or of the one `offset` above it. See also `fieldTrace`. */
  trace(options?: { offset?: number }): E {
    return trace(this, options);
  }

  /** A copy on the device of the backend registered last, such as `gpu()`. See {@link DeviceArray}. */
  toDevice(): DeviceArray<E> {
    return toDevice(this);
  }

  /** The sums. */
  add(other: ArrayInput, options?: OutOptions<E>): FieldArray<E> {
    return binary("add", this, other, options);
  }

  /** The differences. */
  sub(other: ArrayInput, options?: OutOptions<E>): FieldArray<E> {
    return binary("sub", this, other, options);
  }

  /** The products, element by element. `a.mul(3)` multiplies by the element 3; see also `times` and `matmul`. */
  mul(other: ArrayInput, options?: OutOptions<E>): FieldArray<E> {
    return binary("mul", this, other, options);
  }

  /** The quotients. A zero divisor throws `DivisionByZeroError`. */
  div(other: ArrayInput, options?: OutOptions<E>): FieldArray<E> {
    return binary("div", this, other, options);
  }

  /** The negatives. */
  neg(options?: OutOptions<E>): FieldArray<E> {
    return unary("neg", this, options);
  }

  /** The inverse of each element. A zero throws `DivisionByZeroError`. A matrix's inverse is `inv` of @gf/linalg. */
  inv(options?: OutOptions<E>): FieldArray<E> {
    return unary("inv", this, options);
  }

  /** The powers, for integer exponents of any size and sign. 0^0 is 1. */
  pow(exponents: IntegersLike, options?: OutOptions<E>): FieldArray<E> {
    return pow(this, exponents, options);
  }

  /** Repeated addition, for integers of any size and sign: `a.times(3)` is a + a + a. */
  times(multipliers: IntegersLike, options?: OutOptions<E>): FieldArray<E> {
    return times(this, multipliers, options);
  }

  /** The smaller square root of each element. A non-square throws `NoSolutionError`. */
  sqrt(options?: OutOptions<E>): FieldArray<E> {
    return element.sqrt(this, options);
  }

  /** Whether each element has a square root. */
  isSquare(): NdArray<boolean> {
    return element.isSquare(this);
  }

  /** For each element x the least e ≥ 0 with base^e = x, or `NoSolutionError`. An array of bases broadcasts. */
  log(options?: LogOptions<ArrayInput>): NdArray<E> {
    return element.log(this, options);
  }

  /** The characteristic for each nonzero element, and 1 for each zero. */
  additiveOrder(): NdArray<E> {
    return element.additiveOrder(this);
  }

  /** For each element x the least n > 0 with x^n = 1. A zero throws `NoSolutionError`. */
  multiplicativeOrder(options?: WorkOptions): NdArray<E> {
    return element.multiplicativeOrder(this, options);
  }

  /** Whether each element generates the multiplicative group. */
  isPrimitiveElement(options?: WorkOptions): NdArray<boolean> {
    return element.isPrimitiveElement(this, options);
  }

  /** Whether each element's conjugates are a basis of the field over GF(p). */
  isNormalElement(): NdArray<boolean> {
    return element.isNormalElement(this);
  }

  /** The sum of each element's conjugates, as an array over GF(p). */
  fieldTrace(): FieldArray<E> {
    return element.fieldTrace(this);
  }

  /** The product of each element's conjugates, as an array over GF(p). */
  fieldNorm(): FieldArray<E> {
    return element.fieldNorm(this);
  }

  /** The conjugates x^(p^k), for an integer k of any sign (1). */
  frobenius(k: Integer = 1, options?: OutOptions<E>): FieldArray<E> {
    return pow(this, frobeniusExponent(this.field.spec, k), options);
  }

  /** Each element's m coefficients, highest degree first, along a new last axis of an array over GF(p). */
  vector(options?: DtypeOptions): FieldArray<E> {
    return element.vector(this, options);
  }

  /** The matrix product. As in NumPy, either side may be a vector or a stack of matrices. */
  matmul(other: ArrayInput, options?: OutOptions<E>): FieldArray<E> {
    return matmul(this, other, options);
  }

  /** The matrix of every element of this array times every element of the other. */
  outer(other: ArrayInput, options?: OutOptions<E>): FieldArray<E> {
    return outer(this, other, options);
  }

  /** The sum of the products of two vectors. */
  dot(other: ArrayInput): E {
    return dot(this, other);
  }
}
