import { ShapeError, type Field, type FieldArray, type Integer } from "@gf/core";
import type { Store, StridedMatrix } from "@gf/core/backend";
import { allocate, arithmeticOf, asArray, copyToStore, showShape, spanOf, specOf, wrap } from "@gf/core/toolkit";
import { LOOPED_COPY } from "../thresholds";

/** `count` words or messages of `length` symbols, one after another. `data` holds these and nothing else. */
export interface Batch {
  readonly data: Store;
  readonly count: number;
  readonly length: number;
}

/** A batch as a user gave it. */
export interface Input extends Batch {
  /** Whether it came as a vector, so that results go back as one. */
  readonly single: boolean;
}

/** A plain list of valid elements, or `undefined`. It spares one short word the general path's bookkeeping. */
function readList(field: Field, like: unknown): Store | undefined {
  const list = like as ArrayLike<unknown>;
  const isList = Array.isArray(like) || ArrayBuffer.isView(like);
  if (!isList || typeof list[0] !== "number" || list.length > 2 ** 16 || specOf(field).itemsize > 4) return undefined;
  const order = Number(field.order);
  const data = arithmeticOf(field).allocate(list.length);
  for (let i = 0; i < data.length; i++) {
    const x = list[i];
    if (typeof x !== "number" || x >>> 0 !== x || x >= order) return undefined;
    data[i] = x;
  }
  return data;
}

/** One vector, or a matrix of them, checked. With `"copy"` the data may be written to. */
export function readBatch(field: Field, like: unknown, what: string, access: "read" | "copy"): Input {
  const list = readList(field, like);
  if (list) return { data: list, count: 1, length: list.length, single: true };
  const array = asArray(field, like);
  const { shape } = array;
  if (shape.length !== 1 && shape.length !== 2) {
    throw new ShapeError(`expected a ${what}, or a matrix with one in each row, got shape ${showShape(shape)}`);
  }
  const single = shape.length === 1;
  const [count, length] = single ? [1, shape[0]] : shape;
  if (access === "copy" && array === like) return { data: copyToStore(array), count, length, single };
  const { data, offset } = spanOf(array);
  const { limbs } = arithmeticOf(field);
  const end = (offset + array.size) * limbs;
  return {
    data: offset === 0 && end === data.length ? data : data.subarray(offset * limbs, end),
    count,
    length,
    single,
  };
}

/** Rows of `length` symbols in the form that `input` came in. */
export function resultLike<E extends Integer>(
  field: Field<E>,
  input: Input,
  data: Store,
  length: number,
): FieldArray<E> {
  return wrap(field, data, input.single ? [length] : [input.count, length]);
}

/** The columns of a batch from `first` on, as kernels take them. */
export function matrixFrom({ data, length }: Omit<Batch, "count">, first = 0): StridedMatrix {
  return { data, offset: first, rowStride: length, columnStride: 1 };
}

/** Copies `width` symbols of each row, from column `start` of `from` to column `at` of `to`. */
export function copyColumns(field: Field, width: number, to: Batch, at: number, from: Batch, start: number): void {
  const { limbs } = arithmeticOf(field);
  const [target, source] = [to.data as Uint8Array, from.data as Uint8Array];
  const run = width * limbs;
  for (let row = 0; row < from.count; row++) {
    const i = (row * from.length + start) * limbs;
    const o = (row * to.length + at) * limbs;
    if (run >= LOOPED_COPY) target.set(source.subarray(i, i + run), o);
    else for (let t = 0; t < run; t++) target[o + t] = source[i + t];
  }
}

/** A batch of zeros, or `LimitError`. */
export function blankBatch(field: Field, count: number, length: number): Batch {
  const small = count * length <= 2 ** 16;
  return {
    data: small ? arithmeticOf(field).allocate(count * length) : allocate(field, [count, length]),
    count,
    length,
  };
}

/** A view of at most `most` rows of a batch, from row `first` on. */
export function rowsOf(field: Field, batch: Batch, first: number, most: number): Batch {
  const count = Math.min(most, batch.count - first);
  if (count === batch.count) return batch;
  const run = batch.length * arithmeticOf(field).limbs;
  return { data: batch.data.subarray(first * run, (first + count) * run), count, length: batch.length };
}

/** A copy of `width` columns from `start` on. */
export function sliceColumns(field: Field, from: Batch, start: number, width: number): Batch {
  const to = blankBatch(field, from.count, width);
  copyColumns(field, width, to, 0, from, start);
  return to;
}

/** The entries of a row's store that hold the listed columns. */
function entriesOf(columns: ArrayLike<number>, limbs: number): ArrayLike<number> {
  if (limbs === 1) return columns;
  return new Int32Array(columns.length * limbs).map((_, i) => columns[Math.floor(i / limbs)] * limbs + (i % limbs));
}

/** A copy of the listed columns, in the order of the list. */
export function takeColumns(field: Field, { data, count, length }: Batch, columns: ArrayLike<number>): Batch {
  const { limbs } = arithmeticOf(field);
  const entries = entriesOf(columns, limbs);
  const to = blankBatch(field, count, columns.length);
  const target = to.data;
  for (let start = 0, o = 0; o < target.length; start += length * limbs) {
    for (let j = 0; j < entries.length; j++) target[o++] = data[start + entries[j]];
  }
  return to;
}

/** Writes the columns of `from` over the listed columns of `to`. */
export function putColumns(field: Field, { data, length }: Batch, columns: ArrayLike<number>, from: Batch): void {
  const { limbs } = arithmeticOf(field);
  const entries = entriesOf(columns, limbs);
  const source = from.data;
  for (let start = 0, i = 0; i < source.length; start += length * limbs) {
    for (let j = 0; j < entries.length; j++) data[start + entries[j]] = source[i++];
  }
}

/** Whether the `length` symbols from symbol `offset` on are all zero. */
export function isZeroRun(field: Field, data: Store, offset: number, length: number): boolean {
  const { limbs } = arithmeticOf(field);
  for (let i = offset * limbs, end = i + length * limbs; i < end; i++) if (data[i]) return false;
  return true;
}
