import { ParityCheckScheme } from "../scheme/given";
import type { Scheme } from "../scheme/scheme";
import { Meter } from "../search/effort";
import { erasedPositions, type Job } from "./corrector";
import { generalCorrector } from "./general";
import type { SearchCorrector } from "./search";
import { TableCorrector } from "./table";

/** For each code, the decoder of the last length of word. It goes with the code. */
const completers = /* @__PURE__ */ new WeakMap<
  Scheme,
  { length: number; corrector: TableCorrector | SearchCorrector }
>();

function completerFor(scheme: Scheme, length: number, distance: number): TableCorrector | SearchCorrector {
  let entry = completers.get(scheme);
  if (entry?.length !== length) {
    const code = length === scheme.n ? scheme : new ParityCheckScheme(scheme.parityCheck.select(":", `-${length}:`));
    completers.set(scheme, (entry = { length, corrector: generalCorrector(code, distance) }));
  }
  return entry.corrector;
}

/** Moves to a nearest codeword each word that a decoder of this distance has failed. */
export function completeFailures(scheme: Scheme, job: Job, distance: number): void {
  if (!job.errors.includes(-1)) return;
  const corrector = completerFor(scheme, job.words.length, distance);
  if (corrector instanceof TableCorrector) {
    // The words that are codewords by now cost one look-up each, and keep their counts.
    const errors = new Int32Array(job.errors.length);
    corrector.correct({ ...job, errors });
    job.errors.forEach((count, row) => (job.errors[row] = count < 0 ? errors[row] : count));
    return;
  }
  const meter = new Meter(job.budget);
  job.errors.forEach((count, row) => {
    if (count >= 0) return;
    const erased = erasedPositions(job, row);
    corrector.correctRow(job, row, erased, meter, Math.max(0, (distance + 1 - erased.length) >> 1));
  });
}
