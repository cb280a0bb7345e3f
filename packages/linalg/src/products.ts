import { type ArrayInput, type FieldArray, type Integer, type ReadonlyFieldArray, ShapeError } from "@gf/core";
import { asArray, checkFieldArray, showShape } from "@gf/core/toolkit";
import type { BitBlock } from "./bits/bit-block";
import { BitMatrix, bitsOf } from "./bits/bit-matrix";
import type { Run } from "./blocks/block";
import type { AnyMatrix, MatrixResult } from "./operand";

function kronBits(a: BitBlock, b: BitBlock): BitBlock {
  const product = a.blank(a.rows * b.rows, a.columns * b.columns);
  for (let i = 0; product.data.length > 0 && i < a.rows; i++) {
    const runs: Run[] = [];
    for (let j = 0; j < a.columns; j++) if (a.get(i, j)) runs.push([0, j * b.columns, b.columns]);
    product.view(i * b.rows, 0, b.rows).copyRuns(b, runs);
  }
  return product;
}

/**
 * The Kronecker product: each entry of `A` times all of `B`, in blocks. As in NumPy, arrays may have any number of axes.
 *
 * @example
 * ```ts
 * import { GF } from "@gf/core";
 * import { kron } from "@gf/linalg";
 *
 * console.log(kron(GF(7).array([[1, 2]]), [[1], [4]]).toArray()); // → [ [ 1, 2 ], [ 4, 1 ] ]
 * ```
 */
export function kron<M extends AnyMatrix>(A: M, B: ArrayInput | BitMatrix): MatrixResult<M> {
  if (A instanceof BitMatrix) return new BitMatrix(kronBits(A.block, bitsOf(B))) as MatrixResult<M>;
  const a = checkFieldArray(A, "kron");
  const b = asArray(a.field, B instanceof BitMatrix ? B.toFieldArray() : B);
  const ndim = Math.max(a.ndim, b.ndim);
  const [left, right] = [a, b].map(({ shape }) => [...Array<number>(ndim - shape.length).fill(1), ...shape]);
  const blocks = a
    .reshape(left.flatMap((length) => [length, 1]))
    .mul(b.reshape(right.flatMap((length) => [1, length])));
  return blocks.reshape(left.map((length, axis) => length * right[axis])) as MatrixResult<M>;
}

/** NumPy's `inner`: the dot product of each vector along the last axis of `a` with each of `b`. For matrices it is a·bᵀ. */
export function inner<E extends Integer>(a: ReadonlyFieldArray<E>, b: ArrayInput): FieldArray<E> {
  const x = checkFieldArray(a, "inner");
  const y = asArray(x.field, b);
  if (x.ndim === 0 || y.ndim === 0) return x.mul(y);
  const [first, second] = [x, y].map(({ shape }) => shape.slice(0, -1));
  const length = x.shape[x.ndim - 1];
  if (length !== y.shape[y.ndim - 1]) {
    throw new ShapeError(
      `inner takes arrays with last axes of one length, got shapes ${showShape(x.shape)} and ${showShape(y.shape)}`,
    );
  }
  const rows = (array: FieldArray<E>, stack: number[]): FieldArray<E> =>
    array.reshape([stack.reduce((count, n) => count * n, 1), length]);
  return rows(x, first)
    .matmul(rows(y, second).T)
    .reshape([...first, ...second]);
}

/** NumPy's `vdot`: the dot product of two arrays of one size, each read as a vector. */
export function vdot<E extends Integer>(a: ReadonlyFieldArray<E>, b: ArrayInput): E {
  const x = checkFieldArray(a, "vdot");
  const y = asArray(x.field, b);
  if (x.size !== y.size) {
    throw new ShapeError(`vdot takes arrays of one size, got shapes ${showShape(x.shape)} and ${showShape(y.shape)}`);
  }
  return x.ravel().dot(y.ravel());
}
