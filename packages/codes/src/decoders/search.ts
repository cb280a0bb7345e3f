import type { Integer } from "@gf/core";
import { arithmeticOf } from "@gf/core/toolkit";
import type { Scheme } from "../scheme/scheme";
import { Meter } from "../search/effort";
import { NearestSearch } from "../search/nearest";
import { erasedPositions, reachOf, type Corrector, type Job } from "./corrector";

/** Information-set decoding, for any code. */
export class SearchCorrector implements Corrector {
  readonly algorithm = "information sets";
  readonly distance: number;
  readonly #scheme: Scheme;
  readonly #search: NearestSearch;

  constructor(scheme: Scheme, distance: number, seed?: Integer) {
    this.distance = distance;
    this.#scheme = scheme;
    this.#search = new NearestSearch(scheme, seed);
  }

  correct(job: Job): void {
    const meter = new Meter(job.budget);
    this.#scheme.detect(job.words).forEach((dirty, row) => {
      const erased = erasedPositions(job, row);
      if (reachOf(job, this.distance, erased.length) < 0) job.errors[row] = -1;
      else if (dirty) this.correctRow(job, row, erased, meter);
    });
  }

  /** Corrects one word. With `least` it is known to have no fewer errors than that. */
  correctRow(job: Job, row: number, erased: readonly number[], meter: Meter, least = 0): void {
    const { field, n } = this.#scheme;
    const arithmetic = arithmeticOf(field);
    const { data } = job.words;
    const limit = reachOf(job, this.distance, erased.length);
    // A radius that the user stated may be past half the true distance, where the first codeword met is not the nearest.
    const { known, distance, leastDistance } = this.#scheme;
    const trusted = job.complete ? (known.distance ?? distance ?? leastDistance) : this.distance;
    const enough = Math.max(least, Math.min(limit, (trusted - 1 - erased.length) >> 1));
    const word = {
      data: data.slice(row * n * arithmetic.limbs, (row + 1) * n * arithmetic.limbs),
      count: 1,
      length: n,
    };
    const error = limit < 0 ? undefined : this.#search.find({ word, erased, enough, limit, meter });
    job.errors[row] = error?.weight ?? -1;
    if (error) arithmetic.subRun(n, data, row * n, data, row * n, error.word, 0);
    meter.spend(30_000);
  }
}
