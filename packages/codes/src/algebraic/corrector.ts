import type { Store } from "@gf/core/backend";
import { arithmeticOf, copyElements, kernelFor, specOf, type Arithmetic, type Raw } from "@gf/core/toolkit";
import type { Corrector, Job } from "../decoders/corrector";
import { blankBatch, isZeroRun, matrixFrom, rowsOf, type Batch } from "../scheme/batch";
import { DECODING_BLOCK_SYMBOLS } from "../thresholds";
import { sameField, type Embedding } from "./embedding";
import type { PowerSums } from "./power-sums";

/** The words of a block that are not codewords, as the key equation takes and leaves them. */
interface Damaged {
  /** Their rows in the job. */
  readonly rows: number[];
  /** The erasures of each. */
  readonly erasures: number[];
  readonly degrees: Int32Array;
  readonly evaluators: Batch;
  readonly locators: Batch;
}

/**
 * Decodes errors and erasures in the words over a subfield whose power sums vanish, which covers Reed-Solomon,
 * generalized Reed-Solomon and BCH codes.
 *
 * If a locator σ of degree L has L roots among the word's own points, the syndromes are exactly the power sums of the
 * values ω(x) / (y σ'(x)) at those roots. So taking these away leaves a codeword, provided that they lie in the subfield.
 */
export class AlternantCorrector implements Corrector {
  readonly algorithm = "Berlekamp-Massey, Chien search and Forney's formula";
  readonly distance: number;
  readonly #checks: PowerSums;
  readonly #embedding: Embedding;
  readonly #flips: boolean;
  readonly #arithmetic: Arithmetic;
  /** 1, 2, 3, ... in the field, by which a derivative multiplies. */
  readonly #exponents: Store;
  /** Scratch for one word: ω above σ', the index of each root's point, and the error there. */
  readonly #pair: Batch;
  readonly #roots: Int32Array;
  readonly #values: Store;

  /**
   * `flips` says that the words are binary and syndrome i is their value at α^(i+1). Squaring a syndrome then gives
   * another, which forces every error in a word without erasures to be 1.
   */
  constructor(checks: PowerSums, embedding: Embedding = sameField(checks.field), flips = false) {
    const { height } = checks;
    const arithmetic = arithmeticOf(checks.field);
    this.distance = height + 1;
    this.#checks = checks;
    this.#embedding = embedding;
    this.#flips = flips;
    this.#arithmetic = arithmetic;
    this.#exponents = arithmetic.allocate(height);
    for (let i = 0, x = arithmetic.one; i < height; i++, x = arithmetic.add(x, arithmetic.one)) {
      arithmetic.set(this.#exponents, i, x);
    }
    this.#pair = blankBatch(checks.field, 2, height);
    this.#roots = new Int32Array(height);
    this.#values = arithmetic.allocate(height);
  }

  correct(job: Job): void {
    const { count, length } = job.words;
    const block = Math.ceil(DECODING_BLOCK_SYMBOLS / length);
    for (let first = 0; first < count; first += block) {
      job.budget?.check(first / count);
      const words = rowsOf(this.#embedding.subfield, job.words, first, block);
      const damaged = this.#findDamaged(job, first, this.#checks.sums(this.#embedding.lift(words)));
      if (damaged) this.#repair(job, damaged);
    }
  }

  /** Moves the syndromes that are not zero to the front, and lists the erased points beside them. */
  #findDamaged({ words: { length }, erased, errors }: Job, first: number, syndromes: Batch): Damaged | undefined {
    const { field, height, points, n } = this.#checks;
    const arithmetic = this.#arithmetic;
    const run = height * arithmetic.limbs;
    const rows: number[] = [];
    const erasures: number[] = [];
    for (let i = 0, row = first; i < syndromes.count; i++, row++) {
      let count = 0;
      for (let j = 0; erased && j < length; j++) count += erased[row * length + j];
      if (count > height) errors[row] = -1;
      if (count > height || isZeroRun(field, syndromes.data, i * height, height)) continue;
      if (i > rows.length) syndromes.data.copyWithin(rows.length * run, i * run, (i + 1) * run);
      rows.push(row);
      erasures.push(count);
    }
    if (rows.length === 0) return undefined;
    const locators = blankBatch(field, rows.length, height + 1);
    for (let i = 0; erased && i < rows.length; i++) {
      for (let j = 0, at = i * locators.length; j < length; j++) {
        if (erased[rows[i] * length + j]) arithmetic.set(locators.data, at++, arithmetic.get(points, n - length + j));
      }
    }
    return { rows, erasures, degrees: new Int32Array(erasures), evaluators: syndromes, locators };
  }

  #repair({ words, maxErrors, errors, budget }: Job, damaged: Damaged): void {
    const { rows, erasures, degrees, evaluators, locators } = damaged;
    const { field, height } = this.#checks;
    const solve = kernelFor(specOf(field), "keyEquation", undefined, rows.length * height ** 2);
    solve(rows.length, height, matrixFrom(evaluators), matrixFrom(locators), degrees);
    let highest = 0;
    for (let i = 0; i < rows.length; i++) {
      if (degrees[i] - erasures[i] > maxErrors) degrees[i] = -1;
      highest = Math.max(highest, degrees[i]);
    }
    const values = this.#checks.evaluate(locators, highest + 1, words.length);
    for (let i = 0; i < rows.length; i++) {
      budget?.check(rows[i] / words.count);
      const degree = degrees[i];
      const sound = degree >= 0 && this.#findRoots(values, i, degree) && this.#subtractErrors(words, damaged, i);
      errors[rows[i]] = sound ? degree - erasures[i] : -1;
    }
  }

  /** Whether the locator with this row of values has all its roots there. */
  #findRoots({ data, length }: Batch, row: number, degree: number): boolean {
    const { limbs } = this.#arithmetic;
    const { field, n } = this.#checks;
    const roots = this.#roots;
    let found = 0;
    for (let j = n - length, at = row * length * limbs; j < n && found < degree; j++, at += limbs) {
      if (data[at] || (limbs > 1 && !isZeroRun(field, data, at / limbs, 1))) continue;
      roots[found++] = j;
    }
    return found === degree;
  }

  /** Forney's formula at each root. If an error lies outside the subfield, the word fails and stays as it is. */
  #subtractErrors(
    { data, length }: Batch,
    { rows, erasures, degrees, evaluators, locators }: Damaged,
    i: number,
  ): boolean {
    const [arithmetic, embedding, pair, values] = [this.#arithmetic, this.#embedding, this.#pair, this.#values];
    const symbols = arithmeticOf(embedding.subfield);
    const degree = degrees[i];
    const start = (rows[i] + 1) * length - this.#checks.n;
    if (this.#flips && erasures[i] === 0) {
      for (let root = 0; root < degree; root++) (data as Uint8Array)[start + this.#roots[root]] ^= 1;
      return true;
    }
    copyElements(arithmetic.limbs, degree, pair.data, 0, 1, evaluators.data, i * evaluators.length, 1);
    arithmetic.mulRun(degree, pair.data, pair.length, locators.data, i * locators.length + 1, this.#exponents, 0);
    this.#checks.quotients(pair, degree, this.#roots, values);
    for (let root = 0; root < degree; root++) {
      if (embedding.lower(arithmetic.get(values, root)) === undefined) return false;
    }
    for (let root = 0; root < degree; root++) {
      const at = start + this.#roots[root];
      symbols.set(data, at, symbols.sub(symbols.get(data, at), embedding.lower(arithmetic.get(values, root)) as Raw));
    }
    return true;
  }
}
