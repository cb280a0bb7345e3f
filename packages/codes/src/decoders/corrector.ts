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
