import type { Field, FieldArray, ReadonlyFieldArray } from "@gf/core";
import type { Store } from "@gf/core/backend";
import { arithmeticOf } from "@gf/core/toolkit";
import { readBatch, takeColumns, type Batch } from "../scheme/batch";
import { columnsOf, echelonOf, otherPositions } from "../scheme/matrix";
import { CALL_STEPS, SYMBOL_STEPS, type Meter } from "./effort";
import { closestPair, packedSize } from "./packed";
import { eachSum, sumCount, Sums, type Terms } from "./sums";

/** A word that a search found. */
export interface Found {
  readonly weight: number;
  /** Its n symbols. */
  readonly word: Store;
}

/** The most entries of the table of tails, and the most heads that wait to be compared with it. */
const TAIL_ENTRIES = 2 ** 20;
const HEADS = 1024;

/** How many of a sum's last terms to take from a table, and the steps of the search then. */
function split(
  field: Field,
  k: number,
  length: number,
  weight: number,
  monic: boolean,
): { tail: number; steps: number } {
  const q = Number(field.order);
  const size = packedSize(field, length);
  const making = CALL_STEPS + length * SYMBOL_STEPS + 32 * size;
  let best = { tail: 0, steps: Infinity };
  for (let tail = 0; tail <= Math.max(0, weight - 1); tail++) {
    const tails = sumCount(q, k, tail, false);
    if (tail > 0 && tails * (size + 2 * tail) > TAIL_ENTRIES) break;
    const steps = (tails + sumCount(q, k - tail, weight - tail, monic)) * making;
    if (steps < best.steps) best = { tail, steps };
  }
  return { tail: best.tail, steps: best.steps + (sumCount(q, k, weight, monic) * size) / 2 };
}

/** The steps of `InformationSet.lightest` for one weight, in a code of dimension k and redundancy `length`. */
export function levelSteps(field: Field, k: number, length: number, weight: number, monic: boolean): number {
  return split(field, k, length, weight, monic).steps;
}

/** A generator matrix reduced on one information set, for listing words by their weight on that set. */
export class InformationSet {
  /** The positions of the set. */
  readonly pivots: readonly number[];
  /** The other positions that count towards a weight. */
  readonly others: readonly number[];
  /** Row i is the codeword that is 1 at pivot i and 0 at the rest. */
  readonly rows: FieldArray;
  readonly #field: Field;
  /** The rows at the other positions. */
  readonly #redundancy: Batch;
  #tails: { terms: number; sums: Sums } | undefined;

  /** The first information set among `positions`, in their order. Positions that are not listed are erased. */
  constructor(generator: ReadonlyFieldArray, positions: readonly number[]) {
    const { field, shape } = generator;
    const order = [...positions, ...otherPositions(shape[1], positions)];
    const { basis, pivots } = echelonOf(columnsOf(generator, order));
    const place = new Int32Array(order.length);
    order.forEach((position, i) => (place[position] = i));
    this.#field = field;
    this.pivots = pivots.filter((i) => i < positions.length).map((i) => order[i]);
    this.others = otherPositions(positions.length, pivots).map((i) => order[i]);
    this.rows = columnsOf(basis.select(`:${this.pivots.length}`), place);
    this.#redundancy = takeColumns(field, readBatch(field, this.rows, "row", "read"), this.others);
  }

  /** What is left of a word after the codeword that agrees with it on the set is taken away. */
  residue(word: FieldArray): Batch {
    const { field, size } = word;
    const onSet = columnsOf(word.reshape([1, size]), this.pivots);
    return readBatch(field, word.sub(onSet.matmul(this.rows)), "word", "read");
  }

  /**
   * The lightest word below the weight `below` that has `weight` nonzero symbols on the set: a codeword, or with a
   * `residue` a word of its coset. It stops early at one that is as light as `enough`.
   */
  lightest(weight: number, below: number, enough: number, meter: Meter, residue?: Batch): Found | undefined {
    const field = this.#field;
    const { count: k, length } = this.#redundancy;
    const { tail } = split(field, k, length, weight, !residue);
    const tails = this.#tailsOf(tail, meter);
    const capacity = Math.min(sumCount(Number(field.order), k, weight - tail, !residue), HEADS);
    const heads = new Sums(
      field,
      length,
      weight - tail,
      Math.min(capacity, Math.ceil(TAIL_ENTRIES / tails.words.size)),
    );
    let best: Found | undefined;
    const compare = (usable: number): boolean => {
      const pair = closestPair(heads.words, tails.words, usable, (best?.weight ?? below) - weight, meter);
      heads.words.count = 0;
      if (!pair) return false;
      const word = this.#wordOf(heads.termsOf(pair.left), tails.termsOf(pair.right), residue);
      best = { weight: weight + pair.distance, word };
      return best.weight <= enough;
    };
    const start = residue && takeColumns(field, residue, this.others).data;
    // A head that ends at row `last` goes with the tails of later rows, which lead the table.
    for (let last = weight - tail - 1; last < (weight > 0 ? k - tail : 0); last++) {
      const usable = sumCount(Number(field.order), k - 1 - last, tail, false);
      const visit = (store: Store, offset: number, terms: Terms): boolean => {
        heads.push(store, offset, terms);
        return heads.words.count === heads.words.capacity && compare(usable);
      };
      if (eachSum(field, this.#redundancy, weight - tail, last, -1, start, meter, visit) || compare(usable)) break;
    }
    return best;
  }

  #tailsOf(terms: number, meter: Meter): Sums {
    if (this.#tails?.terms === terms) return this.#tails.sums;
    const field = this.#field;
    const { count: k, length } = this.#redundancy;
    const sums = new Sums(field, length, terms, sumCount(Number(field.order), k, terms, false));
    const zero = arithmeticOf(field).allocate(length);
    for (let first = k - terms; first >= (terms > 0 ? 0 : k); first--) {
      eachSum(field, this.#redundancy, terms, first, 1, zero, meter, (store, offset, parts) => {
        sums.push(store, offset, parts);
        return false;
      });
    }
    this.#tails = { terms, sums };
    return sums;
  }

  /** residue + head - tail, at every position. */
  #wordOf(head: Terms, tail: Terms, residue: Batch | undefined): Store {
    const arithmetic = arithmeticOf(this.#field);
    const { data, length } = readBatch(this.#field, this.rows, "row", "read");
    const word = residue?.data.slice() ?? arithmetic.allocate(length);
    for (const terms of [head, tail]) {
      for (let t = 0; t < terms.length; t += 2) {
        const c = arithmetic.from(terms[t + 1]);
        arithmetic.axpyRun(length, word, 0, data, terms[t] * length, terms === head ? c : arithmetic.neg(c));
      }
    }
    return word;
  }
}
