import type { Matrix, Store } from "../../operands";

/** Either kind of matrix, read row by row. Entry (i, j) is element `at(i, j)` of `data(i)`. */
export class Rows {
  readonly step: number;
  readonly #stores: readonly Store[];
  readonly #scattered: boolean;
  readonly #offset: number;
  readonly #rowStride: number;

  constructor(matrix: Matrix) {
    const strided = "rows" in matrix ? undefined : matrix;
    this.#stores = "rows" in matrix ? matrix.rows : [matrix.data];
    this.#scattered = !strided;
    this.#offset = matrix.offset;
    this.#rowStride = strided?.rowStride ?? 0;
    this.step = strided?.columnStride ?? 1;
  }

  data(i: number): Store {
    return this.#stores[this.#scattered ? i : 0];
  }

  /** The index of entry (i, j). */
  at(i: number, j: number): number {
    return this.#offset + i * this.#rowStride + j * this.step;
  }
}

/** C += A·B, or C -= A·B when `negate` is set. */
export type Accumulate = (m: number, k: number, n: number, a: Rows, b: Rows, c: Rows, negate: boolean) => void;
