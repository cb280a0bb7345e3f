import { LimitError, type Field } from "@gf/core";
import type { Store } from "@gf/core/backend";
import { arithmeticOf, compute, copyElements, multiply, type Arithmetic, type Raw } from "@gf/core/toolkit";
import { MAX_WORD_PRODUCTS } from "../limits";
import { blankBatch, copyColumns, matrixFrom, rowsOf, takeColumns, type Batch } from "../scheme/batch";
import { FORNEY_DOT_PRODUCTS, POWER_TABLE_BYTES, STACKED_ROWS } from "../thresholds";

/** Refuses a word that would take too long. */
export function checkProducts(length: number, powers: number): void {
  if (length * powers <= MAX_WORD_PRODUCTS) return;
  throw new LimitError(`${powers} powers of ${length} points are more than the 2^34 products that one word may take`);
}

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

  /** Multiplies each symbol by its point to the power of the band, and adds it to `sums` if these are given. */
  #advance(to: Batch, from: Batch, sums?: Batch): void {
    const step = { data: this.#powerRows, offset: (this.#band + 1) * this.n - to.length };
    for (let offset = 0; offset < to.count * to.length; offset += to.length) {
      const [out, x] = [to, from].map(({ data }) => ({ data, offset }));
      if (sums) compute(this.field, "addMul", to.length, out, { data: sums.data, offset }, x, step);
      else compute(this.field, "mul", to.length, out, x, step);
    }
  }

  /** Scratch in which several bands of the same rows lie below one another, so that one product serves them all. */
  #stack(count: number, bands: number, length: number): { all: Batch; layers: Batch[] } {
    const depth = Math.max(1, Math.min(bands, Math.floor(Math.min(STACKED_ROWS, this.#band) / count)));
    const all = blankBatch(this.field, depth * count, length);
    return { all, layers: Array.from({ length: depth }, (_, i) => rowsOf(this.field, all, i * count, count)) };
  }

  /** For each word w the sums Σ_j w_j y_j x_j^i. */
  sums(words: Batch): Batch {
    const { field, height } = this;
    const { count, length } = words;
    const band = this.#band;
    checkProducts(length, height);
    const sums = blankBatch(field, count, height);
    const table = matrixFrom({ data: this.#pointRows, length: band }, (this.n - length) * band);
    if (height <= band) {
      multiply(field, count, length, height, matrixFrom(words), table, matrixFrom(sums), "set");
      return sums;
    }
    const [scaled, parts] = [length, band].map((width) => this.#stack(count, Math.ceil(height / band), width));
    for (let first = 0, previous = words; first < height; first += scaled.layers.length * band) {
      const layers = scaled.layers.slice(0, Math.ceil((height - first) / band));
      for (const [i, layer] of layers.entries()) {
        if (first + i === 0) copyColumns(field, length, layer, 0, words, 0);
        else this.#advance(layer, previous);
        previous = layer;
      }
      multiply(field, layers.length * count, length, band, matrixFrom(scaled.all), table, matrixFrom(parts.all), "set");
      for (let i = 0, at = first; i < layers.length; i++, at += band) {
        copyColumns(field, Math.min(band, height - at), sums, at, parts.layers[i], 0);
      }
    }
    return sums;
  }

  /** The values at the last `length` points of polynomials, each the first `terms` of a row, lowest degree first. */
  evaluate(polynomials: Batch, terms: number, length: number): Batch {
    const { field, n } = this;
    const { count } = polynomials;
    const band = this.#band;
    checkProducts(length, terms - 1);
    const values = blankBatch(field, count, length);
    const table = matrixFrom({ data: this.#powerRows, length: n }, n - length);
    // Horner's rule in x^band, from a top part that may have one term more.
    let done = Math.max(0, Math.ceil((terms - 1) / band) - 1) * band;
    multiply(field, count, terms - done, length, matrixFrom(polynomials, done), table, matrixFrom(values), "set");
    if (done === 0) return values;
    const [parts, partial] = [band, length].map((width) => this.#stack(count, done / band, width));
    while (done > 0) {
      const layers = parts.layers.slice(0, done / band);
      for (const layer of layers) copyColumns(field, band, layer, 0, polynomials, (done -= band));
      multiply(
        field,
        layers.length * count,
        band,
        length,
        matrixFrom(parts.all),
        table,
        matrixFrom(partial.all),
        "set",
      );
      for (const i of layers.keys()) this.#advance(values, values, partial.layers[i]);
    }
    return values;
  }

  /**
   * For two polynomials p and q, in the rows of `pair`, writes p(x_j) / (y_j q(x_j)) to `out` for as many j of
   * `indices` as each has terms. No q(x_j) is zero.
   */
  quotients(pair: Batch, terms: number, indices: Int32Array, out: Store): void {
    const { field, points, multipliers } = this;
    const arithmetic = this.#arithmetic;
    const band = this.#band;
    let values: Store | undefined;
    if (terms > Math.min(band, FORNEY_DOT_PRODUCTS)) {
      // Evaluating reads no multipliers, and a band of √terms balances the table against Horner's rule.
      const { data } = takeColumns(field, { data: points, count: 1, length: this.n }, indices.subarray(0, terms));
      const tableBytes = Math.min(Math.sqrt(terms), POWER_TABLE_BYTES / data.byteLength) * data.byteLength;
      values = new PowerSums(field, data, data, terms, tableBytes).evaluate(pair, terms, terms).data;
    }
    const table = this.#pointRows;
    for (let i = 0; i < terms; i++) {
      const j = indices[i];
      // The table's factor y_j cancels.
      const p = values ? arithmetic.get(values, i) : arithmetic.dotRun(terms, pair.data, 0, table, j * band, 1);
      const q = values
        ? arithmetic.get(values, terms + i)
        : arithmetic.dotRun(terms, pair.data, pair.length, table, j * band, 1);
      arithmetic.set(out, i, arithmetic.mul(p, arithmetic.inv(arithmetic.mul(q, arithmetic.get(multipliers, j)))));
    }
  }
}
