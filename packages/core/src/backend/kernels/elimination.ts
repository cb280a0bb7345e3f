import type { KernelFactory } from "../kernel";
import type { Span } from "../operands";

/** A matrix whose entry (i, j) is element `offset + i * rowStride + j`. */
export interface RowMajorMatrix extends Span {
  readonly rowStride: number;
}

/**
 * Gaussian elimination in place on an m × n matrix, where m, n ≥ 1 and m·n·itemsize ≤ 2^22. It gives the rank r, and its
 * work is m·n·min(m, n).
 *
 * Step t < r takes the leftmost column that is not zero from row t down, and in it the first such row. It notes the two in
 * `pivots[t]` and `swaps[t]`, and exchanges that whole row with row t. Then it divides row t by the pivot and subtracts
 * from each row below the multiple that would clear the column, but writes only to the right of the pivot's column.
 * So that column keeps the pivot and the multipliers, and the result holds both factors of P·A = L·E.
 */
export type Eliminate = (m: number, n: number, a: RowMajorMatrix, pivots: Int32Array, swaps: Int32Array) => number;

/** A matrix over GF(2) whose entry (i, j) is bit `j % 32` of word `offset + i * rowStride + ⌊j / 32⌋`. */
export interface PackedMatrix {
  readonly data: Uint32Array;
  readonly offset: number;
  readonly rowStride: number;
}

/**
 * C = A·B, or C += A·B if `add` is set. A is m × k, and its bits past column k are ignored. The rows of B and C are
 * `words` whole words. All three sizes are at least 1, and the work is their product.
 * C shares no word with A or B, though all three may be blocks of one matrix.
 */
export type PackedMatmul = (
  m: number,
  k: number,
  words: number,
  a: PackedMatrix,
  b: PackedMatrix,
  c: PackedMatrix,
  add: boolean,
) => void;

/** The kernels under elimination and bit matrices. */
export interface EliminationKernels {
  eliminate: KernelFactory<Eliminate>;
  /** Asked for with GF(2) alone. */
  packedMatmul: KernelFactory<PackedMatmul>;
}
