import type { Store } from "@gf/core/backend";
import { otherPositions } from "../scheme/matrix";
import type { Scheme } from "../scheme/scheme";
import { DisjointSets, planSearch } from "../search/brouwer-zimmermann";
import type { Meter } from "../search/effort";
import { levelSteps } from "../search/sums";
import { evidentDivisor } from "./divisor";

/** What is proved of a minimum distance so far. */
export interface Bounds {
  lower: number;
  upper: number;
  /** A codeword of the weight `upper`, where the search met one. */
  word?: Store;
}

/**
 * Narrows the bounds by Brouwer and Zimmermann's algorithm until they meet, or until `giveWay` returns true. That is
 * told the steps of the next stage, and of all that remain.
 */
export function searchLightWords(
  scheme: Scheme,
  bounds: Bounds,
  meter: Meter,
  giveWay: (next: number, remaining: number) => boolean,
): void {
  const { field, n, k, cyclic } = scheme;
  const divisor = evidentDivisor(scheme);
  // Some shift of a cyclic code's word has at most k / n of its weight on any one set, so one set does for n / k.
  const plan = (): { sets: number; steps: number } =>
    cyclic
      ? planSearch(field, n, k, Math.floor(((bounds.upper - divisor) * k) / n) + 1, true, 1)
      : planSearch(field, n, k, bounds.upper - divisor + 1, true);
  const raise = (bound: number): void => {
    bounds.lower = Math.min(bounds.upper, Math.ceil(Math.max(bounds.lower, bound) / divisor) * divisor);
  };
  const sets = new DisjointSets(scheme.generator, otherPositions(n, []));
  // Until a word is met, the Singleton bound may be the distance, so a word of that very weight is news.
  const meet = (set = sets.first, weight = 1): void => {
    const found = set.lightest(weight, bounds.upper + (bounds.word ? 0 : 1), bounds.lower, meter);
    if (found) [bounds.upper, bounds.word] = [found.weight, found.word];
  };
  meet();
  raise(1);
  const start = meter.spent;
  for (const { set, weight, bound } of sets.stages(1, plan().sets, meter)) {
    if (bounds.lower === bounds.upper && bounds.word) return;
    const next = levelSteps(field, k, n - k, weight, true);
    const remaining = Math.max(next, plan().steps - (meter.spent - start));
    if (giveWay(next, remaining)) return;
    meter.expect(remaining);
    if (set !== sets.first || weight > 1) meet(set, weight);
    raise(cyclic ? Math.ceil((bound * n) / k) : bound);
  }
}
