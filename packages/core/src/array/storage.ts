import type { TypedArray } from "../arithmetic/copy";
import { FieldMismatchError } from "../errors";
import type { Field } from "../field/field";
import { BOOLEANS, type Codec, type Value } from "./codec";
import { copyLayout } from "./cursor";
import { Layout, type Order } from "./layout";
import { NdArray } from "./nd-array";
import { isNdArray, isTypedArray, nestedShape, walkNested, type NumericArray } from "./nested";

/** An array of anything, as the files of this folder see it. */
export type AnyArray = NdArray<Value>;

/** What making an array of some kind takes. A field is needed only for field arrays. */
export interface Kind {
  readonly codec: Codec<Value>;
  readonly field?: Field;
}

/** Zeros of the same kind as `model`. */
export function blankLike<A extends AnyArray>(model: A, shape: readonly number[], order: Order = "C"): A {
  const layout = Layout.dense(shape, order);
  return model.derive(model.codec.allocate(layout), layout, true);
}

/** Zeros or `false` in a plain array. */
export function blank<T extends Value>(codec: Codec<T>, shape: readonly number[]): NdArray<T> {
  const layout = Layout.dense(shape);
  return new NdArray(codec, codec.allocate(layout), layout, true);
}

/** Another layout over the memory of `a`. */
export function viewOf<A extends AnyArray>(a: A, layout: Layout): A {
  return a.derive(a.store, layout, a.writable);
}

/** Writes `from`, broadcast, over `to`. They must not overlap. */
export function copyInto(to: AnyArray, from: AnyArray): void {
  copyLayout(to.codec.limbs, to.store, to.layout, from.store, from.layout.broadcast(to.layout.shape));
}

export function copyOf<A extends AnyArray>(a: A, order: Order = "C"): A {
  const copy = blankLike(a, a.layout.shape, order);
  copyInto(copy, a);
  return copy;
}

/** `a` itself where its elements are consecutive in C order, and a copy elsewhere. */
export function contiguous<A extends AnyArray>(a: A): A {
  return a.layout.contiguous ? a : copyOf(a);
}

/** The first byte of an array within its buffer, and the byte past its last. */
function extent({ store, layout, codec }: AnyArray): [number, number] {
  let [low, high] = [layout.offset, layout.offset + 1];
  layout.strides.forEach((stride, axis) => {
    if (stride < 0) low += stride * (layout.shape[axis] - 1);
    else high += stride * (layout.shape[axis] - 1);
  });
  return [store.byteOffset + low * codec.itemsize, store.byteOffset + high * codec.itemsize];
}

/** False only if the arrays share no memory. */
export function mayOverlap(a: AnyArray, b: AnyArray): boolean {
  if (a.store.buffer !== b.store.buffer) return false;
  const [[aLow, aHigh], [bLow, bHigh]] = [extent(a), extent(b)];
  return aLow < bHigh && bLow < aHigh;
}

export function checkWritable(a: AnyArray): void {
  if (!a.writable) throw new TypeError("this array is read-only, as it belongs to another object; write to a copy()");
}

export function checkSameField(expected: Field, given: Field): void {
  if (expected === given || expected.equals(given)) return;
  const [a, b] = [expected, given].map((field) => (expected.name === given.name ? field.describe() : field.name));
  throw new FieldMismatchError(`expected an array over ${a}, got one over ${b}`);
}

/** Whether a typed array holds only integers in [0, order). */
export function allBelow(data: NumericArray, order: bigint): boolean {
  const type = (data as TypedArray)[Symbol.toStringTag];
  if (type.includes("Float")) return false;
  if (type.includes("Uint") && order >= 2 ** (8 * (data as TypedArray).BYTES_PER_ELEMENT)) return true;
  const bound = type.startsWith("Big") ? order : Number(order);
  for (let i = 0; i < data.length; i++) if (data[i] < 0 || data[i] >= bound) return false;
  return true;
}

/** Checks a user's values and copies them into a fresh store, in C order. */
export function ingest({ codec, field }: Kind, like: unknown): { store: TypedArray; layout: Layout } {
  const layout = Layout.dense(nestedShape(like));
  const store = codec.allocate(layout);
  let filled = 0;
  const append = (from: TypedArray, source: Layout): true => {
    copyLayout(codec.limbs, store, Layout.dense(source.shape, "C", filled), from, source);
    filled += source.size;
    return true;
  };
  walkNested(like, layout.shape, {
    value: (x) => {
      codec.write(store, filled++, codec.check(x));
    },
    whole: (array: NumericArray | (AnyArray & Kind)) => {
      if (!field) return false;
      if (isTypedArray(array)) {
        const valid = codec.limbs === 1 && allBelow(array, field.spec.order);
        return valid && append(array as TypedArray, Layout.dense([array.length]));
      }
      if (!array.field) return false;
      checkSameField(field, array.field);
      return append(array.store, array.layout);
    },
  });
  return { store, layout };
}

/** A user's values as an array of the same kind as `model`, though perhaps of another dtype. It may share memory. */
export function coerce<A extends AnyArray & Kind>(model: A, like: unknown): A {
  if (isNdArray(like)) {
    const { field, codec } = like as Kind;
    if (field && model.field) checkSameField(model.field, field);
    if (field ? model.field : codec === model.codec) return like as A;
  }
  const { store, layout } = ingest(model, like);
  return model.derive(store, layout, true);
}

/** A user's truth values as an array. It may share memory. */
export function toBooleans(like: unknown): NdArray<boolean> {
  return coerce(blank(BOOLEANS, []), like);
}
