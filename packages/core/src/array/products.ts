import { kernelFor } from "../backend/dispatch";
import type { Store, StridedMatrix } from "../backend/operands";
import { OPERATIONS } from "../backend/operations";
import { ShapeError } from "../errors";
import { multiply } from "../product/multiply";
import type { Integer } from "../toolkit/arguments";
import { withNewAxis } from "./access";
import { Cursor } from "./cursor";
import { applyOperation, outOf, resultArray, type OutOptions } from "./elementwise";
import type { FieldArray } from "./field-array";
import { broadcastShapes, Layout, showShape } from "./layout";
import { asArray, copyToStore, hasKernelDtype, spanOf, wrap } from "./operand";
import { copyInto, mayOverlap, viewOf } from "./storage";

/** The shape of `a.matmul(b)`, by NumPy's rules for vectors and stacks. */
export function productShape(a: readonly number[], b: readonly number[]): number[] {
  const refusal = (): ShapeError => new ShapeError(`cannot multiply shapes ${showShape(a)} and ${showShape(b)}`);
  if (a.length === 0 || b.length === 0 || a.at(-1) !== b.at(b.length > 1 ? -2 : -1)) throw refusal();
  try {
    return [...broadcastShapes(a.slice(0, -2), b.slice(0, -2)), ...a.slice(-2, -1), ...b.slice(1).slice(-1)];
  } catch {
    throw refusal();
  }
}

/** A function that gives the matrices of a stack, one after another. */
function matrices(data: Store, { shape, strides, offset }: Layout, stack: readonly number[]): () => StridedMatrix {
  const [rowStride, columnStride] = strides.slice(-2);
  const cursor = new Cursor(new Layout(shape.slice(0, -2), strides.slice(0, -2), offset).broadcast(stack));
  return () => ({ data, offset: cursor.next(), rowStride, columnStride });
}

function inKernelDtype<E extends Integer>(a: FieldArray<E>): FieldArray<E> {
  return hasKernelDtype(a) ? a : wrap(a.field, copyToStore(a), a.layout.shape);
}

/** Writes the product over `c`, which has the kernels' dtype and overlaps neither operand. */
function multiplyInto(c: FieldArray, a: FieldArray, b: FieldArray): void {
  let [left, right, result] = [a.layout, b.layout, c.layout];
  if (b.ndim === 1) [right, result] = [withNewAxis(right, 1), withNewAxis(result, c.ndim)];
  if (a.ndim === 1) [left, result] = [withNewAxis(left, 0), withNewAxis(result, result.shape.length - 1)];
  const [k, n] = right.shape.slice(-2);
  if (right.shape.length === 2 && left.contiguous && result.contiguous) {
    // A stack times one matrix is a single tall product.
    left = Layout.dense([left.size / k, k], "C", left.offset);
    result = Layout.dense([left.shape[0], n], "C", result.offset);
  }
  const m = left.shape[left.shape.length - 2];
  const stack = result.shape.slice(0, -2);
  const nextA = matrices(a.store as Store, left, stack);
  const nextB = matrices(b.store as Store, right, stack);
  const nextC = matrices(c.store as Store, result, stack);
  for (let done = 0; done < result.size; done += m * n) multiply(c.field, m, k, n, nextA(), nextB(), nextC(), "set");
}

export function matmul<E extends Integer>(a: FieldArray<E>, like: unknown, options?: OutOptions<E>): FieldArray<E> {
  const { field } = a;
  const b = asArray(field, like);
  const out = outOf(options, "matmul");
  const result = resultArray(field, a.codec, productShape(a.layout.shape, b.layout.shape), out);
  if (a.size === 0 || b.size === 0) return result.fill(0);
  if (a.ndim === 1 && b.ndim === 1) return result.fill(dot(a, b));
  const inPlace = hasKernelDtype(result) && !(out && (mayOverlap(out, a) || mayOverlap(out, b)));
  const product = inPlace ? result : resultArray(field, field.codec, result.layout.shape, undefined);
  multiplyInto(product, inKernelDtype(a), inKernelDtype(b));
  if (!inPlace) copyInto(result, product);
  return result;
}

export function dot<E extends Integer>(a: FieldArray<E>, like: unknown): E {
  const { field, size } = a;
  const b = asArray(field, like);
  if (a.ndim !== 1 || b.ndim !== 1 || size !== b.size) {
    const shapes = `${showShape(a.layout.shape)} and ${showShape(b.layout.shape)}`;
    throw new ShapeError(`dot takes two vectors of one length, got shapes ${shapes}; matmul takes matrices`);
  }
  const data = field.arithmetic.allocate(1);
  if (size > 0) kernelFor(field.spec, "reduce", "dot", size)(size, { data, offset: 0 }, [spanOf(a), spanOf(b)]);
  return field.codec.read(data, 0);
}

export function outer<E extends Integer>(a: FieldArray<E>, like: unknown, options?: OutOptions<E>): FieldArray<E> {
  const vector = a.ravel();
  const column = viewOf(vector, withNewAxis(vector.layout, 1));
  return applyOperation(OPERATIONS.mul, column, [column, asArray(a.field, like).ravel()], outOf(options, "outer"));
}
