import type { Field, FieldArray, Integer, ReadonlyFieldArray } from "@gf/core";
import { allocate, matrixOf, packBits, unpackBits, wrap } from "@gf/core/toolkit";
import type { BlockSizes } from "../thresholds";
import { BitBlock } from "./bit-block";

/** A matrix over GF(2), packed. */
export function pack(a: ReadonlyFieldArray, sizes?: BlockSizes): BitBlock {
  const matrix = matrixOf(a);
  // Bytes are packed fastest where they are consecutive.
  if (matrix.columnStride !== 1 && matrix.rowStride === 1) return pack(a.T, sizes).transposed();
  const [rows, columns] = a.shape;
  const block = BitBlock.zeros(rows, columns, sizes);
  packBits(rows, columns, matrix, block);
  return block;
}

/** A block as an array over a field of order 2. */
export function unpack<E extends Integer>(field: Field<E>, block: BitBlock): FieldArray<E> {
  const { rows, columns } = block;
  const data = allocate(field, [rows, columns]);
  unpackBits(rows, columns, block, { data, offset: 0, rowStride: columns, columnStride: 1 });
  return wrap(field, data, [rows, columns]);
}
