/**
 * Elements as kernels see them: integer representations in the field's smallest unsigned type.
 * Past 64 bits an element is `itemsize / 8` consecutive limbs, the least significant first.
 */
export type Store = Uint8Array | Uint16Array | Uint32Array | BigUint64Array;

/** A field as plain data. */
export interface FieldSpec {
  /** Equal for two specs exactly when their kernels are interchangeable. */
  readonly key: string;
  /** The prime p. */
  readonly characteristic: bigint;
  /** The degree m over GF(p). */
  readonly degree: number;
  /** p^m. */
  readonly order: bigint;
  /** The m + 1 coefficients of the monic modulus, highest degree first. It is x for a prime field. */
  readonly modulus: readonly bigint[];
  /** The bytes of one element: 1, 2, 4 or a multiple of 8. */
  readonly itemsize: number;
  /** What the user asked for: log tables, no log tables, or whichever the kernel finds faster. */
  readonly mode: "auto" | "lookup" | "calculate";
}

/** Consecutive elements. Every offset and stride counts elements, not bytes or limbs. */
export interface Span {
  readonly data: Store;
  readonly offset: number;
}

/** A matrix whose entry (i, j) is element `offset + i * rowStride + j * columnStride`. Strides have any sign. */
export interface StridedMatrix extends Span {
  readonly rowStride: number;
  readonly columnStride: number;
}

/** A matrix whose entry (i, j) is element `offset + j` of `rows[i]`, as the shards of an erasure code are. */
export interface ScatteredMatrix {
  readonly rows: readonly Store[];
  readonly offset: number;
}

/** A matrix operand of a kernel. */
export type Matrix = StridedMatrix | ScatteredMatrix;
