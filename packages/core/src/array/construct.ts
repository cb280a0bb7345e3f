import type { TypedArray } from "../arithmetic/copy";
import { LimitError, ShapeError } from "../errors";
import type { ElementLike, Field } from "../field/field";
import { MAX_SIZE } from "../limits";
import { checkChoice, checkCount, checkInteger, checkOptions, show, type Integer } from "../toolkit/arguments";
import { Random, type SeedOptions } from "../toolkit/random";
import { withNewAxis } from "./access";
import { STORES, type Dtype } from "./codec";
import { resultArray } from "./elementwise";
import { FieldArray } from "./field-array";
import { checkDimensions, checkShape, Layout, type Order, type ShapeLike } from "./layout";
import { isTypedArray, toIntegers } from "./nested";
import { allBelow, copyOf, ingest } from "./storage";

/** How a new array stores its elements. */
export interface DtypeOptions {
  /** One of the field's `dtypes`. The default is the first, on which kernels run without a conversion. */
  dtype?: Dtype;
}

/** The options of `F.array`. */
export interface ArrayOptions extends DtypeOptions {
  /** The order in memory (`"C"`). */
  order?: Order;
  /** Axes of length 1 are put in front until the array has this many. */
  ndmin?: number;
}

/** The options of `F.random`. */
export interface RandomOptions extends DtypeOptions, SeedOptions {
  /** The least value (0). */
  low?: Integer;
  /** The value past the greatest (the order). */
  high?: Integer;
}

const DTYPE = ["dtype"];

export function zeros<E extends Integer>(
  field: Field<E>,
  shape: ShapeLike,
  options: DtypeOptions | undefined,
  caller: string,
  known = DTYPE,
): FieldArray<E> {
  checkOptions(options, known, caller);
  return resultArray(field, field.codecFor(options?.dtype), checkShape(shape), undefined);
}

export function array<E extends Integer>(field: Field<E>, like: unknown, options: ArrayOptions = {}): FieldArray<E> {
  checkOptions(options, ["dtype", "order", "ndmin"], "array");
  const codec = field.codecFor(options.dtype);
  const order = checkChoice(options.order ?? "C", "order", ["C", "F"]);
  const ndmin = checkCount(options.ndmin ?? 0, "ndmin");
  checkDimensions(ndmin);
  const { store, layout: given } = ingest({ codec, field }, like);
  let layout = given;
  while (layout.shape.length < ndmin) layout = Layout.dense(withNewAxis(layout, 0).shape);
  const result = new FieldArray(field, codec, store, layout, true);
  return order === "C" ? result : copyOf(result, order);
}

export function view<E extends Integer>(field: Field<E>, data: unknown, shape?: ShapeLike): FieldArray<E> {
  const type = isTypedArray(data) ? (data as TypedArray)[Symbol.toStringTag].replace("Clamped", "") : undefined;
  const dtype = field.dtypes.find((candidate) => STORES[candidate].name === type);
  if (!isTypedArray(data) || !dtype) {
    const types = field.dtypes.map((candidate) => STORES[candidate].name).join(", ");
    throw new TypeError(`a view over ${field.name} takes one of ${types}, got ${show(data)}; array() converts others`);
  }
  const codec = field.codecFor(dtype);
  const size = data.length / codec.limbs;
  if (!Number.isInteger(size)) {
    throw new ShapeError(`an element of ${field.name} has ${codec.limbs} limbs, which do not divide ${data.length}`);
  }
  if (size > MAX_SIZE) throw new LimitError(`an array has at most 2^31 - 1 elements, got ${size}`);
  // A subclass such as Node's Buffer has other meanings for `slice` and its kin.
  const Store = STORES[dtype];
  const store =
    data.constructor === Store ? (data as TypedArray) : new Store(data.buffer, data.byteOffset, data.length);
  if (codec.limbs > 1 || !allBelow(store, field.spec.order)) {
    for (let i = 0; i < size; i++) codec.check(codec.peek(store, i));
  }
  const result = new FieldArray(field, codec, store, Layout.dense([size]), true);
  return shape === undefined ? result : result.reshape(shape);
}

export function reduce<E extends Integer>(field: Field<E>, integers: unknown, options?: DtypeOptions): FieldArray<E> {
  const { layout, values } = toIntegers(integers, "a multiplier or a value to reduce");
  const result = zeros(field, layout.shape, options, "reduce");
  const p = field.spec.characteristic;
  const small = p <= Number.MAX_SAFE_INTEGER ? Number(p) : undefined;
  values.forEach((x, i) => {
    const direct = small !== undefined && typeof x === "number";
    const residue = direct ? (x % small) + (x % small < 0 ? small : 0) : ((BigInt(x) % p) + p) % p;
    result.codec.write(result.store, i, residue);
  });
  return result;
}

export function identity<E extends Integer>(field: Field<E>, size: number, options?: DtypeOptions): FieldArray<E> {
  const result = zeros(field, [size, size], options, "identity");
  result.diagonal().fill(1);
  return result;
}

export function range<E extends Integer>(field: Field<E>, args: readonly unknown[]): FieldArray<E> {
  const hasOptions = typeof args.at(-1) === "object";
  const [first, second, third = 1] = hasOptions ? args.slice(0, -1) : args;
  const start = second === undefined ? 0n : checkInteger(first, "start");
  const stop = checkInteger(second ?? first, "stop");
  const step = checkInteger(third, "step");
  if (step === 0n) throw new RangeError("the step of a range must not be 0");
  const steps = (stop - start + step - (step > 0n ? 1n : -1n)) / step;
  if (steps > MAX_SIZE) throw new LimitError(`an array has at most 2^31 - 1 elements, and this has ${show(steps)}`);
  const count = steps > 0n ? Number(steps) : 0;
  if (count > 0) for (const end of [start, start + (steps - 1n) * step]) field.toRaw(end);
  const result = zeros(field, count, hasOptions ? (args.at(-1) as DtypeOptions) : undefined, "range");
  const { codec, store } = result;
  if (field.spec.itemsize > 4) for (let i = 0, x = start; i < count; i++, x += step) codec.write(store, i, x);
  else for (let i = 0, x = Number(start), by = Number(step); i < count; i++, x += by) codec.write(store, i, x);
  return result;
}

export function random<E extends Integer>(
  field: Field<E>,
  shape: ShapeLike,
  options: RandomOptions = {},
): FieldArray<E> {
  const result = zeros(field, shape, options, "random", ["low", "high", "seed", "dtype"]);
  const { order } = field.spec;
  const low = checkInteger(options.low ?? 0, "low");
  const high = checkInteger(options.high ?? order, "high");
  if (low < 0n || low >= high || high > order) {
    throw new RangeError(`random needs 0 ≤ low < high ≤ ${show(order)}, got low ${show(low)} and high ${show(high)}`);
  }
  const source = new Random(options.seed);
  const { codec, store, size } = result;
  const [first, count] = [Number(low), Number(high - low)];
  if (high > 2 ** 32) for (let i = 0; i < size; i++) codec.write(store, i, low + source.belowBig(high - low));
  else for (let i = 0; i < size; i++) codec.write(store, i, first + source.below(count));
  return result;
}

export function vandermonde<E extends Integer>(
  field: Field<E>,
  x: ElementLike,
  shape: readonly [number, number],
  options?: DtypeOptions,
): FieldArray<E> {
  const { arithmetic } = field;
  const base = field.toRaw(x);
  const result = zeros(field, shape, options, "vandermonde");
  const [rows, columns] = result.size > 0 ? result.layout.shape : [0, 0];
  for (let i = 0, point = arithmetic.one; i < rows; i++, point = arithmetic.mul(point, base)) {
    for (let j = 0, entry = arithmetic.one; j < columns; j++, entry = arithmetic.mul(entry, point)) {
      result.codec.write(result.store, i * columns + j, entry);
    }
  }
  return result;
}
