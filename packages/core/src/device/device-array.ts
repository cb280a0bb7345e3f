import { reduce } from "../array/construct";
import { outOf } from "../array/elementwise";
import type { FieldArray } from "../array/field-array";
import { Layout, showShape, type ShapeLike } from "../array/layout";
import type { IntegersLike } from "../array/nested";
import { allocate, wrap, type ArrayInput } from "../array/operand";
import { resolveShape } from "../array/views";
import type { Device } from "../backend/device";
import { OPERATIONS } from "../backend/operations";
import type { Field } from "../field/field";
import type { Integer } from "../toolkit/arguments";
import { applyOnDevice, mapOnDevice, matmulOnDevice, powOnDevice } from "./compute";
import { adopt, type Scope } from "./scope";

/** An operand on a device. Whatever is not a {@link DeviceArray} is copied there for the call. */
export type DeviceInput = DeviceArray | ArrayInput;

/** Where a result goes on a device. */
export interface DeviceOutOptions<E extends Integer = Integer> {
  /** An array of the result's shape to write to and return. It may be an operand. */
  out?: DeviceArray<E>;
}

/** Device memory, which an array shares with its reshaped views. */
export interface Holding {
  readonly device: Device;
  memory: unknown;
  users: number;
}

/**
 * Field elements that stay on a device such as a GPU; `toDevice()` of a field array makes one. Its methods queue work
 * and return at once. An arithmetic error passes on to the arrays derived from it, and `toHost()` rejects with it.
 *
 * @example
 * ```ts
 * import { GF, registerBackend } from "@gf/core";
 * import { gpu } from "@gf/kernels-gpu";
 *
 * registerBackend(await gpu());
 * const d = GF(7).array([1, 2, 3]).toDevice();
 * console.log(await d.mul(d, { out: d }).toHost()); // → GF([1, 4, 2], order=7)
 * d.dispose();
 * ```
 */
export class DeviceArray<E extends Integer = Integer> {
  /** The field of the elements. */
  readonly field: Field<E>;
  /** The length of each axis. */
  readonly shape: readonly number[];
  /** The number of axes. */
  readonly ndim: number;
  /** The number of elements. */
  readonly size: number;
  /** @internal */ scope: Scope | undefined;
  #holding: Holding | undefined;

  /** @internal */
  constructor(field: Field<E>, shape: readonly number[], holding: Holding, operands: readonly DeviceArray[] = []) {
    this.field = field;
    this.shape = Object.freeze([...shape]);
    this.ndim = shape.length;
    this.size = Layout.dense(shape).size;
    this.#holding = holding;
    holding.users++;
    adopt(this, operands);
  }

  /** @internal */
  get holding(): Holding {
    if (this.#holding) return this.#holding;
    throw new TypeError("this device array was disposed of, by dispose() or at the end of its deviceScope");
  }

  /** Whether it was freed, after which every use throws. */
  get disposed(): boolean {
    return !this.#holding;
  }

  /** The sums, with broadcasting. */
  add(other: DeviceInput, options?: DeviceOutOptions<E>): DeviceArray<E> {
    return applyOnDevice(OPERATIONS.add, this.field, [this, other], outOf(options, "add"));
  }

  /** The differences. */
  sub(other: DeviceInput, options?: DeviceOutOptions<E>): DeviceArray<E> {
    return applyOnDevice(OPERATIONS.sub, this.field, [this, other], outOf(options, "sub"));
  }

  /** The products, element by element. */
  mul(other: DeviceInput, options?: DeviceOutOptions<E>): DeviceArray<E> {
    return applyOnDevice(OPERATIONS.mul, this.field, [this, other], outOf(options, "mul"));
  }

  /** The quotients. After a zero divisor `toHost()` rejects with `DivisionByZeroError`. */
  div(other: DeviceInput, options?: DeviceOutOptions<E>): DeviceArray<E> {
    return applyOnDevice(OPERATIONS.div, this.field, [this, other], outOf(options, "div"));
  }

  /** The negatives. */
  neg(options?: DeviceOutOptions<E>): DeviceArray<E> {
    return applyOnDevice(OPERATIONS.neg, this.field, [this], outOf(options, "neg"));
  }

  /** The inverse of each element. After a zero `toHost()` rejects with `DivisionByZeroError`. */
  inv(options?: DeviceOutOptions<E>): DeviceArray<E> {
    return applyOnDevice(OPERATIONS.inv, this.field, [this], outOf(options, "inv"));
  }

  /** The powers, for integer exponents of any size and sign. 0^0 is 1. */
  pow(exponents: IntegersLike, options?: DeviceOutOptions<E>): DeviceArray<E> {
    return powOnDevice(this, exponents, outOf(options, "pow"));
  }

  /** Repeated addition, for integers of any size and sign. */
  times(multipliers: IntegersLike, options?: DeviceOutOptions<E>): DeviceArray<E> {
    const { field } = this;
    return applyOnDevice(OPERATIONS.mul, field, [this, reduce(field, multipliers)], outOf(options, "times"));
  }

  /** The smaller square root of each element. After a non-square `toHost()` rejects with `NoSolutionError`. */
  sqrt(options?: DeviceOutOptions<E>): DeviceArray<E> {
    return mapOnDevice("sqrt", undefined, this.field, [this], outOf(options, "sqrt"));
  }

  /** The matrix product. As in NumPy, either side may be a vector or a stack of matrices. */
  matmul(other: DeviceInput, options?: DeviceOutOptions<E>): DeviceArray<E> {
    return matmulOnDevice(this, other, outOf(options, "matmul"));
  }

  /** A view under another shape, where one length may be -1. The memory lasts until both are disposed of. */
  reshape(shape: ShapeLike): DeviceArray<E> {
    return new DeviceArray(this.field, resolveShape(this, shape), this.holding, [this]);
  }

  /** A copy on the host, in the field's default dtype, of the elements as they are at this call. */
  async toHost(): Promise<FieldArray<E>> {
    const { device, memory } = this.holding;
    const store = allocate(this.field, this.shape);
    await device.download(memory, store);
    return wrap(this.field, store, this.shape);
  }

  /** Frees the array. Work that was queued on it still completes, and a second call does nothing. */
  dispose(): void {
    const holding = this.#holding;
    this.#holding = undefined;
    this.scope?.arrays.delete(this);
    if (holding && --holding.users === 0) holding.device.release(holding.memory);
  }

  /** Its shape and field. The elements come from `toHost()`. */
  toString(): string {
    return `DeviceArray(${showShape(this.shape)}, ${this.field.name})`;
  }
}
