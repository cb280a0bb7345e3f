import type { Span, Store, StridedMatrix } from "../backend/operands";
import type { ElementLike, Field } from "../field/field";
import { ShapeError } from "../errors";
import { show, type Integer } from "../toolkit/arguments";
import { integerCodec } from "./codec";
import { copyLayout } from "./cursor";
import { FieldArray, type ReadonlyFieldArray } from "./field-array";
import { Layout, showShape } from "./layout";
import { NdArray, type ReadonlyNdArray } from "./nd-array";
import type { NestedLike, NumericArray } from "./nested";
import { checkSameField, ingest } from "./storage";

/** Elements as input: one, nested JS arrays, a typed array, or an array over an equal field. */
export type ArrayInput<E extends Integer = Integer> =
  | ReadonlyFieldArray<E>
  | ElementLike
  | NumericArray
  | readonly NestedLike<ElementLike | NumericArray | ReadonlyNdArray<Integer>>[];

/** Whether `like` is a field array, writable or not. */
export function isFieldArray(like: unknown): like is FieldArray {
  return like instanceof FieldArray;
}

/** Refuses what is not a field array, where the field has to come from it. */
export function checkFieldArray<E extends Integer>(a: ReadonlyFieldArray<E>, caller: string): FieldArray<E> {
  if (isFieldArray(a)) return a;
  throw new TypeError(`${caller} takes a field array, such as F.array(...) makes, got ${show(a)}`);
}

/** A user's elements as an array over `field` or an equal one, to be read only. An array is not copied. */
export function asArray<E extends Integer>(field: Field<E>, like: unknown): FieldArray<E> {
  if (isFieldArray(like)) {
    checkSameField(field, like.field);
    return like as FieldArray<E>;
  }
  const { store, layout } = ingest({ codec: field.codec, field }, like);
  return new FieldArray(field, field.codec, store, layout, true);
}

/** An array over a store of valid elements in C order, unchecked and not copied. */
export function wrap<E extends Integer>(field: Field<E>, store: Store, shape: readonly number[]): FieldArray<E> {
  return new FieldArray(field, field.codec, store, Layout.dense(shape.slice()), true);
}

/** A read-only view, for an array that belongs to another object. */
export function readOnly<E extends Integer>(a: ReadonlyFieldArray<E>): ReadonlyFieldArray<E> {
  return a.derive(a.store, a.layout, false);
}

/** Plain integers of the field's type, such as logarithms, over a store in C order. */
export function wrapIntegers<E extends Integer>(field: Field<E>, store: Store, shape: readonly number[]): NdArray<E> {
  const codec = integerCodec(field.dtypes[0], field.codec.limbs, field.fromRaw);
  return new NdArray(codec, store, Layout.dense(shape.slice()), true);
}

/** A store of zeros for this shape, or `LimitError`. */
export function allocate(field: Field, shape: readonly number[]): Store {
  return field.codec.allocate(Layout.dense(shape)) as Store;
}

/** A fresh store of the elements in C order. */
export function copyToStore(a: ReadonlyFieldArray): Store {
  const { field, store, layout } = a;
  const dense = Layout.dense(layout.shape);
  const copy = field.codec.allocate(dense);
  copyLayout(field.codec.limbs, copy, dense, store, layout);
  return copy as Store;
}

/** Whether kernels can read the array's store as it is. */
export function hasKernelDtype({ codec, field }: ReadonlyFieldArray): boolean {
  return codec.dtype === field.codec.dtype;
}

/** The elements in C order, to be read only: they are copied only where they do not lie so already. */
export function spanOf(a: ReadonlyFieldArray): Span {
  const direct = a.layout.contiguous && hasKernelDtype(a);
  return direct ? { data: a.store as Store, offset: a.layout.offset } : { data: copyToStore(a), offset: 0 };
}

/** A matrix as kernels take it, to be read only. It is copied only for another dtype. */
export function matrixOf(a: ReadonlyFieldArray): StridedMatrix {
  const { shape, strides, offset } = a.layout;
  if (shape.length !== 2) throw new ShapeError(`expected a matrix, got shape ${showShape(shape)}`);
  return hasKernelDtype(a)
    ? { data: a.store as Store, offset, rowStride: strides[0], columnStride: strides[1] }
    : { data: copyToStore(a), offset: 0, rowStride: shape[1], columnStride: 1 };
}
