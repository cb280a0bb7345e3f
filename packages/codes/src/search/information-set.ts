import type { Field, ReadonlyFieldArray } from "@gf/core";
import type { Store } from "@gf/core/backend";
import { arithmeticOf, multiply } from "@gf/core/toolkit";
import { blankBatch, matrixFrom, putColumns, readBatch, takeColumns, type Batch } from "../scheme/batch";
import { columnsOf, echelonOf, otherPositions } from "../scheme/matrix";
import type { Meter } from "./effort";
import { RowSums } from "./sums";

/** A word that a search found. */
export interface Found {
  readonly weight: number;
  /** Its n symbols. */
  readonly word: Store;
}

/** A generator matrix reduced on one information set, for listing words by their weight on that set. */
export class InformationSet {
  /** The positions of the set. */
  readonly pivots: readonly number[];
  readonly #field: Field;
  /** The position of each column of `#rows`. */
  readonly #order: readonly number[];
  /** Row i is the codeword that is 1 at pivot i and 0 at the other pivots. */
  readonly #rows: Batch;
  /** The other columns that count towards a weight. */
  readonly #others: readonly number[];
  readonly #sums: RowSums;

  /** The first information set among `positions`, in their order. Positions that are not listed are erased. */
  constructor(generator: ReadonlyFieldArray, positions: readonly number[]) {
    const { field, shape } = generator;
    const order = positions.concat(otherPositions(shape[1], positions));
    const { basis, pivots } = echelonOf(columnsOf(generator, order));
    this.pivots = pivots.filter((column) => column < positions.length).map((column) => order[column]);
    this.#field = field;
    this.#order = order;
    this.#rows = readBatch(field, basis.select(`:${this.pivots.length}`), "row", "read");
    this.#others = otherPositions(positions.length, pivots);
    this.#sums = new RowSums(field, takeColumns(field, this.#rows, this.#others));
  }

  /** What is left of a word after the codeword that agrees with it on the set is taken away, for `lightest`. */
  residue(word: Batch): Batch {
    const [field, rows] = [this.#field, this.#rows];
    const residue = takeColumns(field, word, this.#order);
    const onSet = matrixFrom(takeColumns(field, word, this.pivots));
    multiply(field, 1, rows.count, rows.length, onSet, matrixFrom(rows), matrixFrom(residue), "sub");
    return residue;
  }

  /**
   * The lightest word below the weight `below` that has `weight` nonzero symbols on the set: a codeword, or with a
   * `residue` a word of its coset. It stops early at one that is as light as `enough`.
   */
  lightest(weight: number, below: number, enough: number, meter: Meter, residue?: Batch): Found | undefined {
    const field = this.#field;
    const start = residue && takeColumns(field, residue, this.#others).data;
    const sum = this.#sums.lightest(weight, start, below - weight, enough - weight, meter);
    if (!sum) return undefined;
    const arithmetic = arithmeticOf(field);
    const { data: rows, length } = this.#rows;
    const data = residue?.data.slice() ?? arithmetic.allocate(length);
    for (const terms of [sum.head, sum.tail]) {
      for (let t = 0; t < terms.length; t += 2) {
        const c = arithmetic.from(terms[t + 1]);
        arithmetic.axpyRun(length, data, 0, rows, terms[t] * length, terms === sum.head ? c : arithmetic.neg(c));
      }
    }
    const word = blankBatch(field, 1, length);
    putColumns(field, word, this.#order, { data, count: 1, length });
    return { weight: weight + sum.weight, word: word.data };
  }
}
