import type { Field } from "@gf/core";
import type { Store } from "@gf/core/backend";
import { arithmeticOf } from "@gf/core/toolkit";
import { blankBatch, type Batch } from "../scheme/batch";
import { CALL_STEPS, choose, SYMBOL_STEPS, type Meter } from "./effort";
import { PackedWords } from "./packed";

/** Rows with their coefficients, as row, coefficient, row, coefficient and so on. */
export type Terms = readonly number[];

/** Sums of a fixed number of rows, packed, each with the terms that make it. */
export class Sums {
  readonly words: PackedWords;
  readonly #terms: Uint32Array;
  readonly #width: number;

  constructor(field: Field, length: number, terms: number, capacity: number) {
    this.words = new PackedWords(field, length, capacity);
    this.#width = 2 * terms;
    this.#terms = new Uint32Array(capacity * this.#width);
  }

  push(store: Store, offset: number, terms: Terms): void {
    for (let t = 0; t < this.#width; t++) this.#terms[this.words.count * this.#width + t] = terms[t];
    this.words.push(store, offset);
  }

  termsOf(index: number): Terms {
    return [...this.#terms.subarray(index * this.#width, (index + 1) * this.#width)];
  }
}

/** The sums of `weight` out of k rows with nonzero coefficients, of which the first is 1 if `monic`. */
export function sumCount(q: number, k: number, weight: number, monic: boolean): number {
  return weight > k ? 0 : choose(k, weight) * (q - 1) ** Math.max(0, weight - Number(monic));
}

/**
 * Visits `start` plus each sum of `size` rows, of which one is `anchor` and the rest lie in `direction` from it, until
 * `visit` returns true. Without a start, the anchor's coefficient is 1.
 */
export function eachSum(
  field: Field,
  rows: Batch,
  size: number,
  anchor: number,
  direction: 1 | -1,
  start: Store | undefined,
  meter: Meter,
  visit: (store: Store, offset: number, terms: Terms) => boolean,
): boolean {
  const arithmetic = arithmeticOf(field);
  const { data, count: k, length } = rows;
  const q = Number(field.order);
  const partial = blankBatch(field, size + 1, length).data;
  if (start) (partial as Uint8Array).set(start as Uint8Array);
  const terms: number[] = [];
  const extend = (depth: number, from: number): boolean => {
    if (depth === size) return visit(partial, depth * length, terms);
    const [at, next] = [depth * length, (depth + 1) * length];
    const room = direction * (size - depth - 1);
    for (let row = from; row + room >= 0 && row + room < k; row += direction) {
      for (let c = 1; c < (depth > 0 || start ? q : 2); c++) {
        if (c > 1) arithmetic.scaleRun(length, partial, next, data, row * length, arithmetic.from(c));
        arithmetic.addRun(length, partial, next, partial, at, c > 1 ? partial : data, c > 1 ? next : row * length);
        terms[2 * depth] = row;
        terms[2 * depth + 1] = c;
        meter.spend(CALL_STEPS + length * SYMBOL_STEPS);
        if (extend(depth + 1, row + direction)) return true;
      }
      if (depth === 0) break;
    }
    return false;
  };
  return extend(0, anchor);
}
