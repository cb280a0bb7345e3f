import { type Field, type FieldArray, type Integer, type ReadonlyFieldArray, ShapeError } from "@gf/core";
import { isFieldArray, show, showShape, specOf } from "@gf/core/toolkit";
import { BitBlock } from "./bits/bit-block";
import { BitMatrix } from "./bits/bit-matrix";
import { pack, unpack } from "./bits/convert";
import type { Block } from "./blocks/block";
import { ElementBlock } from "./blocks/element-block";
import { PACK_FROM } from "./thresholds";

/** What the functions of this package take: a field array with two axes, or a {@link BitMatrix}. */
export type AnyMatrix<E extends Integer = Integer> = ReadonlyFieldArray<E> | BitMatrix;

/** The type of the entries of a matrix. */
export type EntryOf<M extends AnyMatrix> = M["field"]["zero"];

/** A new matrix of the same kind: a `BitMatrix` for a `BitMatrix`, and a writable array for an array. */
export type MatrixResult<M extends AnyMatrix> = M extends BitMatrix ? BitMatrix : FieldArray<EntryOf<M>>;

/** Refuses what is not a matrix. */
export function checkMatrix(a: unknown, caller: string): void {
  if (a instanceof BitMatrix) return;
  if (!isFieldArray(a)) {
    throw new TypeError(`${caller} takes a field array, such as F.array(...) makes, or a BitMatrix, got ${show(a)}`);
  }
  if (a.ndim !== 2) throw new ShapeError(`${caller} takes a matrix, got shape ${showShape(a.shape)}`);
}

/** Refuses what is not a square matrix. */
export function checkSquare(a: AnyMatrix, caller: string): void {
  checkMatrix(a, caller);
  const { shape } = a;
  if (shape[0] !== shape[1]) throw new ShapeError(`${caller} takes a square matrix, got shape ${showShape(shape)}`);
}

/** Whether work on this matrix is done on packed bits. */
function packs(a: AnyMatrix): boolean {
  return a instanceof BitMatrix || (specOf(a.field).order === 2n && Math.min(...a.shape) >= PACK_FROM);
}

/** A copy to work on, in the form that suits `model`. */
export function load(a: AnyMatrix, model = a): Block {
  if (a instanceof BitMatrix) return packs(model) ? a.block.copy() : ElementBlock.from(a.toFieldArray());
  return packs(model) ? pack(a) : ElementBlock.from(a);
}

/** The same for the transpose. */
export function loadTransposed(a: AnyMatrix): Block {
  return a instanceof BitMatrix ? a.block.transposed() : load(a.T);
}

/** The same with both axes reversed. */
export function loadFlipped(a: AnyMatrix): Block {
  if (a instanceof BitMatrix) return a.block.flipped();
  return packs(a) ? pack(a).flipped() : ElementBlock.from(a.flip());
}

/** A matrix as a field array, to be read only. */
export function unpacked(a: AnyMatrix): ReadonlyFieldArray {
  return a instanceof BitMatrix ? a.toFieldArray() : a;
}

/** A result with the kind, the field and the dtype of `model`. It takes over the memory of `result` where it can. */
export function like<M extends AnyMatrix>(model: M, result: Block | FieldArray): MatrixResult<M> {
  if (model instanceof BitMatrix) {
    const bits = result instanceof BitBlock ? result : pack(arrayOf(model.field, result));
    return new BitMatrix(bits) as MatrixResult<M>;
  }
  const array = arrayOf(model.field, result);
  return (array.dtype === model.dtype ? array : array.astype(model.dtype)) as MatrixResult<M>;
}

function arrayOf(field: Field, result: Block | FieldArray): FieldArray {
  if (result instanceof BitBlock) return unpack(field, result);
  return result instanceof ElementBlock ? result.toFieldArray(field) : (result as FieldArray);
}
