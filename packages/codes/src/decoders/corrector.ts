import type { Store } from "@gf/core/backend";
import type { Budget } from "@gf/core/toolkit";
import type { Batch } from "../scheme/batch";

/** One call of a decoder, checked. */
export interface Job {
  /** The received words, to be corrected in place. A word that fails stays as it is. */
  readonly words: Batch;
  /** 1 for each erased symbol of `words`, whose value there may be any element. */
  readonly erased: Uint8Array | undefined;
  /** A word that needs more corrections than this outside its erasures fails. It is at most the radius. */
  readonly maxErrors: number;
  /** Whether any nearest codeword is wanted, however far. A decoder may ignore it: a search finishes what fails. */
  readonly complete?: boolean;
  /** Zeros, to become for each word the symbols corrected outside the erasures, or -1. */
  readonly errors: Int32Array;
  /** Present where the caller limits the time or watches the progress. */
  readonly budget: Budget | undefined;
}

/** A decoding algorithm for one code. Success means a codeword, with 2 · errors + erasures < `distance`. */
export interface Corrector {
  /** Such as `"syndrome table"`. */
  readonly algorithm: string;
  /** The distance that it decodes to: the minimum distance, or a lower bound on it. */
  readonly distance: number;
  correct(job: Job): void;
}

/** The errors that a decoder corrects in a word without erasures. */
export function radiusOf({ distance }: Corrector): number {
  return (distance - 1) >> 1;
}

const NONE: readonly number[] = [];

/** The erased positions of one word. */
export function erasedPositions({ erased, words: { length } }: Job, row: number): readonly number[] {
  if (!erased) return NONE;
  const positions: number[] = [];
  for (let i = 0; i < length; i++) if (erased[row * length + i]) positions.push(i);
  return positions;
}

/** The most errors that the job allows in a word with this many erasures. Below 0 the word fails. */
export function reachOf(job: Job, distance: number, erasures: number): number {
  return job.complete ? Infinity : Math.min(job.maxErrors, (distance - 1 - erasures) >> 1);
}

/**
 * Finishes a job from a guess at each codeword: one within reach replaces its word, and any other fails.
 * The field's symbols must be of one limb.
 */
export function acceptWithinReach(job: Job, distance: number, guesses: Store): void {
  const { data, count, length } = job.words;
  for (let row = 0, start = 0; row < count; row++, start += length) {
    let [errors, erasures] = [0, 0];
    for (let i = start; i < start + length; i++) {
      if (job.erased?.[i]) erasures++;
      else if (data[i] !== guesses[i]) errors++;
    }
    job.errors[row] = errors <= reachOf(job, distance, erasures) ? errors : -1;
    if (job.errors[row] >= 0) for (let i = start; i < start + length; i++) data[i] = guesses[i];
  }
}
