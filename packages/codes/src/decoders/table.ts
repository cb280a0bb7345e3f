import { arithmeticOf } from "@gf/core/toolkit";
import type { Scheme } from "../scheme/scheme";
import { CosetTable } from "../search/cosets";
import { Meter } from "../search/effort";
import { MAX_FILLINGS } from "../thresholds";
import { erasedPositions, reachOf, type Corrector, type Job } from "./corrector";
import { SearchCorrector } from "./search";

/** Whether a table of all syndromes has at most `size` entries. */
export function tableFits({ field, n, k }: Scheme, size: number): boolean {
  return Number(field.order) ** Math.max(1, n - k) <= size;
}

/** Decoding by a table of the lightest error of each syndrome, which is filled only as far as the words need. */
export class TableCorrector implements Corrector {
  readonly algorithm = "syndrome table";
  readonly distance: number;
  readonly #scheme: Scheme;
  readonly #search: SearchCorrector;
  #table: CosetTable | undefined;

  constructor(scheme: Scheme, distance: number) {
    this.distance = distance;
    this.#scheme = scheme;
    this.#search = new SearchCorrector(scheme, distance);
  }

  correct(job: Job): void {
    const meter = new Meter(job.budget);
    const table = this.#table ?? new CosetTable(this.#scheme.parityCheck, true, meter);
    // It is lent to this call, since `onProgress` may decode with the same code while a level is half filled.
    this.#table = undefined;
    try {
      this.#lookUp(table, job, meter);
    } finally {
      this.#table = table;
    }
  }

  #lookUp(table: CosetTable, job: Job, meter: Meter): void {
    const { field, n, k } = this.#scheme;
    const { words, errors } = job;
    const syndromes = this.#scheme.syndromes(words);
    for (let row = 0; row < words.count; row++) {
      const syndrome = table.group.indexOf(syndromes, row * (n - k));
      const erased = erasedPositions(job, row);
      const reach = reachOf(job, this.distance, erased.length);
      if (erased.length === 0) {
        while (table.weightOf(syndrome) === Infinity && table.grow(reach, meter));
        const weight = table.weightOf(syndrome);
        errors[row] = weight <= reach ? weight : -1;
        if (weight <= reach) table.descend(syndrome, words.data, row * n);
      } else if (Number(field.order) ** erased.length <= MAX_FILLINGS) {
        errors[row] = this.#fill(table, job, row * n, syndrome, erased, reach, meter);
      } else {
        this.#search.correctRow(job, row, erased, meter);
      }
    }
  }

  /** Tries every value of the erased symbols. The lightest error among them lies wholly outside the erasures. */
  #fill(
    table: CosetTable,
    job: Job,
    offset: number,
    syndrome: number,
    erased: readonly number[],
    reach: number,
    meter: Meter,
  ): number {
    const { field } = this.#scheme;
    const q = Number(field.order);
    const filled = [syndrome];
    for (const position of erased) {
      const count = filled.length;
      for (let c = 1; c < q; c++) {
        const move = table.move(position, c);
        for (let i = 0; i < count; i++) filled.push(table.group.add(filled[i], move));
      }
    }
    meter.spend(16 * filled.length);
    const lightest = (): number =>
      filled.reduce((best, next, i) => (table.weightOf(next) < table.weightOf(filled[best]) ? i : best), 0);
    let best = lightest();
    while (table.weightOf(filled[best]) === Infinity && table.grow(reach, meter)) best = lightest();
    const weight = table.weightOf(filled[best]);
    if (weight > reach) return -1;
    const { data } = job.words;
    table.descend(filled[best], data, offset);
    for (const position of erased) {
      data[offset + position] = arithmeticOf(field).add(data[offset + position], best % q);
      best = Math.floor(best / q);
    }
    return weight;
  }
}
