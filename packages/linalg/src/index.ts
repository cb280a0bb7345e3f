/** @module @gf/linalg */

export { BitMatrix, type BitMatrixLike } from "./bits/bit-matrix";
export { type LU, lu, type PLU, plu } from "./lu";
export type { AnyMatrix, EntryOf, MatrixResult } from "./operand";
export { charPoly, minPoly } from "./polynomials";
export { matrixPower } from "./power";
export { inner, kron, vdot } from "./products";
export { det, inv, solve } from "./solve";
export { columnSpace, leftNullSpace, nullSpace, pivotColumns, rank, rowReduce, rowSpace } from "./spaces";
export type { RowReduceOptions } from "./spaces";
