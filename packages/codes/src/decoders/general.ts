import { LimitError } from "@gf/core";
import type { Budget } from "@gf/core/toolkit";
import type { Scheme } from "../scheme/scheme";
import type { Corrector, Job } from "./corrector";

/** The decoder of a code that has none of its own. */
export function generalCorrector(scheme: Scheme, budget: Budget | undefined): Corrector {
  budget?.check();
  throw new LimitError(`the ${scheme.title} has no decoder`);
}

/** Moves each word that failed to a nearest codeword. */
export function completeFailures(scheme: Scheme, job: Job): void {
  if (job.errors.includes(-1)) throw new LimitError(`the ${scheme.title} has no complete decoder`);
}
