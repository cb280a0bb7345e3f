import type { Field } from "@gf/core";
import type { Store, StridedMatrix } from "@gf/core/backend";
import { arithmeticOf, compute, copyElements, multiply, type Arithmetic, type Raw } from "@gf/core/toolkit";
import { blankBatch, matrixFrom, type Batch } from "../scheme/batch";
import { POWER_TABLE_BYTES } from "../thresholds";

/**
 * The matrix of y_j · x_j^i, for distinct points x_j, multipliers y_j and i < `height`: the parity checks of every
 * Reed-Solomon and BCH code. It keeps a band of the first powers, and reaches the higher ones by scaling with x^band,
 * so that products with it run on the backend in bounded memory. Words that are too short belong to the last points.
 */
export class PowerSums {
  readonly field: Field;
  readonly points: Store;
  readonly multipliers: Store;
  readonly height: number;
  /** The number of points. */
  readonly n: number;
  readonly #arithmetic: Arithmetic;
  readonly #band: number;
  #powers: Store | undefined;
  #weighted: Store | undefined;

  constructor(field: Field, points: Store, multipliers: Store, height: number, tableBytes = POWER_TABLE_BYTES) {
    this.field = field;
    this.points = points;
    this.multipliers = multipliers;
    this.height = height;
    this.#arithmetic = arithmeticOf(field);
    this.n = points.length / this.#arithmetic.limbs;
    this.#band = Math.max(1, Math.min(height, Math.floor(tableBytes / points.byteLength)));
  }

  /** `rows` rows of n, each the one before it times the points. */
  #progression(first: Store | Raw, rows: number): Store {
    const { field, n } = this;
    const { data } = blankBatch(field, rows, n);
    if (rows === 0) return data;
    const start = typeof first === "object" ? { data: first, offset: 0 } : first;
    compute(field, "add", n, { data, offset: 0 }, { data, offset: 0 }, start);
    for (let offset = n; offset < rows * n; offset += n) {
      compute(field, "mul", n, { data, offset }, { data, offset: offset - n }, { data: this.points, offset: 0 });
    }
    return data;
  }

  /** The whole matrix, a row for each power. */
  matrix(): Store {
    return this.#progression(this.multipliers, this.height);
  }

  /** Row i has the x_j^i, for i up to and including the band. */
  get #powerRows(): Store {
    return (this.#powers ??= this.#progression(this.#arithmetic.one, this.#band + 1));
  }

  /** Row j has the y_j · x_j^i of the band. */
  get #pointRows(): Store {
    if (this.#weighted) return this.#weighted;
    const [n, band] = [this.n, this.#band];
    const rows = this.#progression(this.multipliers, band);
    const { data } = blankBatch(this.field, n, band);
    for (let i = 0; i < band; i++) copyElements(this.#arithmetic.limbs, n, data, i, band, rows, i * n, 1);
    return (this.#weighted = data);
  }

  /** Multiplies each symbol by its point to the power of the band. */
  #advance(to: Batch, from: Batch): void {
    const step = { data: this.#powerRows, offset: (this.#band + 1) * this.n - to.length };
    for (let offset = 0; offset < to.count * to.length; offset += to.length) {
      compute(this.field, "mul", to.length, { data: to.data, offset }, { data: from.data, offset }, step);
    }
  }

  /** For each word w the sums Σ_j w_j y_j x_j^i. */
  sums(words: Batch): Batch {
    const { field, height } = this;
    const { count, length } = words;
    const band = this.#band;
    const sums = blankBatch(field, count, height);
    const table = matrixFrom({ data: this.#pointRows, length: band }, (this.n - length) * band);
    const scaled = band < height ? blankBatch(field, count, length) : words;
    for (let i = 0, from = words; i < height; i += band) {
      if (i > 0) this.#advance(scaled, from);
      if (i > 0) from = scaled;
      multiply(field, count, length, Math.min(band, height - i), matrixFrom(from), table, matrixFrom(sums, i), "set");
    }
    return sums;
  }

  /** The values at the last `length` points of polynomials with `terms` coefficients, lowest degree first. */
  evaluate(count: number, terms: number, coefficients: StridedMatrix, length: number): Batch {
    const { field, n } = this;
    const band = this.#band;
    const values = blankBatch(field, count, length);
    const table = matrixFrom({ data: this.#powerRows, length: n }, n - length);
    // Horner's rule in x^band. The top part may have one term more.
    const top = Math.max(0, Math.ceil((terms - 1) / band) - 1) * band;
    for (let i = top; i >= 0; i -= band) {
      if (i < top) this.#advance(values, values);
      const part = { ...coefficients, offset: coefficients.offset + i };
      multiply(
        field,
        count,
        i < top ? band : terms - top,
        length,
        part,
        table,
        matrixFrom(values),
        i < top ? "add" : "set",
      );
    }
    return values;
  }

  /** y_j · p(x_j), for the p whose `terms` ≥ 1 coefficients start at `offset`, lowest degree first. */
  weightedValue(j: number, terms: number, coefficients: Store, offset: number): Raw {
    const arithmetic = this.#arithmetic;
    const band = this.#band;
    const table = this.#pointRows;
    let i = terms > band ? Math.floor((terms - 1) / band) * band : 0;
    let value = arithmetic.dotRun(terms - i, coefficients, offset + i, table, j * band, 1);
    while ((i -= band) >= 0) {
      const higher = arithmetic.mul(value, arithmetic.get(this.#powerRows, band * this.n + j));
      value = arithmetic.add(higher, arithmetic.dotRun(band, coefficients, offset + i, table, j * band, 1));
    }
    return value;
  }
}
