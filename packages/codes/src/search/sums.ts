import type { Field } from "@gf/core";
import type { Store } from "@gf/core/backend";
import type { Batch } from "../scheme/batch";
import { choose, type Meter } from "./effort";
import { closestPair, PackedWords, packedSize } from "./packed";
import { partialSums, sumSteps, type PartialSums } from "./partial-sums";

/** Rows with their coefficients, as row, coefficient, row, coefficient and so on. */
export type Terms = ArrayLike<number>;

/** The most 32-bit entries of the table of tails, and the most heads that wait to be compared with it. */
const TAIL_ENTRIES = 2 ** 20;
const HEADS = 1024;

/** Sums of a fixed number of rows, packed, each with the terms that make it. */
class SumList extends PackedWords {
  /** The rows in each sum. */
  readonly terms: number;
  readonly #recipes: Uint32Array;

  constructor(field: Field, length: number, terms: number, capacity: number) {
    super(field, length, capacity);
    this.terms = terms;
    this.#recipes = new Uint32Array(2 * terms * capacity);
  }

  pushSum(sums: PartialSums, terms: Terms): void {
    const width = 2 * this.terms;
    for (let t = 0; t < width; t++) this.#recipes[this.count * width + t] = terms[t];
    sums.pushTo(this, this.terms);
  }

  termsOf(index: number): Terms {
    return this.#recipes.slice(2 * this.terms * index, 2 * this.terms * (index + 1));
  }
}

/** The sums of `weight` out of k rows with nonzero coefficients, of which the first is 1 if `monic`. */
function sumCount(q: number, k: number, weight: number, monic: boolean): number {
  return weight > k ? 0 : choose(k, weight) * (q - 1) ** Math.max(0, weight - Number(monic));
}

/** How many of a sum's last terms to take from a table, and the steps of the search then. */
function split(
  field: Field,
  k: number,
  length: number,
  weight: number,
  monic: boolean,
): { tail: number; steps: number } {
  const [q, size] = [Number(field.order), packedSize(field, length)];
  let [tail, made] = [0, sumCount(q, k, weight, monic)];
  const pairs = made;
  for (let terms = 1; terms < weight; terms++) {
    const tails = sumCount(q, k, terms, false);
    if (tails * (size + 2 * terms) > TAIL_ENTRIES) break;
    const both = tails + sumCount(q, k - terms, weight - terms, monic);
    if (both < made) [tail, made] = [terms, both];
  }
  return { tail, steps: made * sumSteps(field, length) + (pairs * size) / 2 };
}

/** The steps of `RowSums.lightest` on k rows of this length. */
export function levelSteps(field: Field, k: number, length: number, weight: number, monic: boolean): number {
  return split(field, k, length, weight, monic).steps;
}

/** A sum, as its head minus its tail. */
export interface LightSum {
  readonly weight: number;
  readonly head: Terms;
  readonly tail: Terms;
}

/**
 * Searches the sums of so many rows of a matrix. Each is a head of early rows minus a tail of later ones, so its weight is
 * their distance: few heads and tails are ever made, and the kernel does the rest.
 */
export class RowSums {
  readonly #field: Field;
  readonly #q: number;
  readonly #rows: Batch;
  readonly #sums: PartialSums;
  #tails: SumList | undefined;

  constructor(field: Field, rows: Batch) {
    this.#field = field;
    this.#q = Number(field.order);
    this.#rows = rows;
    this.#sums = partialSums(field, rows);
  }

  /**
   * The lightest sum of `start` and `size` rows, if it weighs less than `below`. Without a start the first coefficient
   * is 1. It stops early at a sum that is as light as `enough`.
   */
  lightest(size: number, start: Store | undefined, below: number, enough: number, meter: Meter): LightSum | undefined {
    const { count: k, length } = this.#rows;
    const tails = this.#tailsOf(split(this.#field, k, length, size, !start).tail, meter);
    const terms = size - tails.terms;
    const capacity = Math.min(sumCount(this.#q, k, terms, !start), HEADS, Math.ceil(TAIL_ENTRIES / tails.size));
    const heads = new SumList(this.#field, length, terms, capacity);
    let best: LightSum | undefined;
    const compare = (usable: number): boolean => {
      const pair = closestPair(heads, tails, usable, best?.weight ?? below, meter);
      heads.count = 0;
      if (pair) best = { weight: pair.distance, head: heads.termsOf(pair.left), tail: tails.termsOf(pair.right) };
      return pair !== undefined && pair.distance <= enough;
    };
    this.#sums.start(start);
    // A head that ends at row `last` goes with the tails of later rows, which lead the table.
    for (let last = terms - 1, end = size > 0 ? k - tails.terms : 0; last < end; last++) {
      const usable = sumCount(this.#q, k - 1 - last, tails.terms, false);
      if (this.#list(heads, last, -1, !start, meter, () => compare(usable))) break;
      // Without tails every head meets the same zero word, and they may wait until the list is full.
      if ((tails.terms > 0 || last + 1 === end) && compare(usable)) break;
    }
    return best;
  }

  #tailsOf(terms: number, meter: Meter): SumList {
    if (this.#tails?.terms === terms) return this.#tails;
    const { count: k, length } = this.#rows;
    const tails = new SumList(this.#field, length, terms, sumCount(this.#q, k, terms, false));
    this.#sums.start(undefined);
    for (let first = k - terms; first >= (terms > 0 ? 0 : k); first--)
      this.#list(tails, first, 1, false, meter, () => false);
    return (this.#tails = tails);
  }

  /**
   * Lists each sum that has the row `anchor` and other rows in `direction` from it. Whenever the list is full it calls
   * `onFull`, and stops if that returns true. If `monic`, the anchor's coefficient is 1.
   */
  #list(
    list: SumList,
    anchor: number,
    direction: 1 | -1,
    monic: boolean,
    meter: Meter,
    onFull: () => boolean,
  ): boolean {
    const [sums, q, { count: k, length }] = [this.#sums, this.#q, this.#rows];
    const steps = sumSteps(this.#field, length);
    const terms: number[] = [];
    const extend = (depth: number, from: number): boolean => {
      if (depth === list.terms) {
        list.pushSum(sums, terms);
        meter.spend(steps);
        return list.count === list.capacity && onFull();
      }
      const room = direction * (list.terms - depth - 1);
      for (let row = from; row + room >= 0 && row + room < k && (depth > 0 || row === from); row += direction) {
        for (let c = 1; c < (depth === 0 && monic ? 2 : q); c++) {
          sums.add(depth, row, c);
          terms[2 * depth] = row;
          terms[2 * depth + 1] = c;
          if (extend(depth + 1, row + direction)) return true;
        }
      }
      return false;
    };
    return extend(0, anchor);
  }
}
