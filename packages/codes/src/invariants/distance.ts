import { LimitError, NoSolutionError } from "@gf/core";
import type { Store } from "@gf/core/backend";
import { arithmeticOf, copyToStore } from "@gf/core/toolkit";
import { nullSpace } from "@gf/linalg";
import { MAX_PROOF_STEPS, MAX_STEPS, TRIAL_STEPS } from "../limits";
import { putColumns } from "../scheme/batch";
import { columnsOf, echelonOf } from "../scheme/matrix";
import type { Scheme } from "../scheme/scheme";
import { reductionSteps } from "../search/brouwer-zimmermann";
import { ColumnWalk, walkSteps } from "../search/columns";
import { chooseUpTo, showSteps, type Meter } from "../search/effort";
import { searchLightWords, type Bounds } from "./light-words";
import { countWeights, weightSteps } from "./weights";

/** A way to finish that does not list light words. */
interface Shortcut {
  readonly steps: number;
  finish(): void;
}

/** The first weight that occurs. */
function byWeights(scheme: Scheme, bounds: Bounds, meter: Meter): Shortcut {
  return {
    steps: weightSteps(scheme),
    finish() {
      let weight = 0;
      for (const count of countWeights(scheme, meter)) {
        if (weight > 0 && count > 0n) break;
        weight++;
      }
      bounds.lower = bounds.upper = weight;
    },
  };
}

/** The steps of trying every set of up to `size` columns of the parity-check matrix for a dependency. */
function dependencySteps({ n, k }: Scheme, size: number): number {
  return walkSteps(2 * chooseUpTo(n, size - 1), n / size, n - k);
}

/** The fewest dependent columns of the parity-check matrix. */
function byColumns(scheme: Scheme, bounds: Bounds, meter: Meter): Shortcut {
  const steps = dependencySteps(scheme, bounds.upper - 1);
  return {
    steps,
    finish() {
      const walk = new ColumnWalk(scheme.parityCheck, meter.expect(steps));
      while (bounds.lower < bounds.upper && !walk.findSpanning(bounds.lower - 1, scheme.n)) bounds.lower++;
      bounds.upper = bounds.lower;
    },
  };
}

function narrow(scheme: Scheme, bounds: Bounds, meter: Meter): void {
  const finishIfCheaper = (next: number, remaining: number): boolean => {
    const [weights, columns] = [byWeights(scheme, bounds, meter), byColumns(scheme, bounds, meter)];
    const shortcut = weights.steps <= columns.steps ? weights : columns;
    const least = Math.min(shortcut.steps, remaining);
    if (least > MAX_STEPS && !meter.budget && meter.spent + next > TRIAL_STEPS) {
      throw new LimitError(`finding the minimum distance takes ${showSteps(least)}; timeLimitMs makes it try`);
    }
    // Cheap stages go first in any case, as each may lower the upper bound and with it every estimate.
    if (shortcut.steps > Math.min(remaining, 8 * next, MAX_STEPS)) return false;
    shortcut.finish();
    return true;
  };
  if (bounds.lower === bounds.upper || finishIfCheaper(reductionSteps(scheme.k, scheme.n) / 4, MAX_STEPS)) return;
  searchLightWords(scheme, bounds, meter, finishIfCheaper);
}

/** The least weight of a nonzero codeword, or n + 1 where there is none. A `LimitError` carries the bounds reached. */
export function minimumDistance(scheme: Scheme, meter: Meter): number {
  const { n, k, known } = scheme;
  known.distance ??= k === 0 ? n + 1 : (scheme.distance ?? known.weights?.findIndex((count, w) => w > 0 && count > 0n));
  if (known.distance !== undefined) return known.distance;
  const bounds: Bounds = { lower: scheme.leastDistance, upper: n - k + 1 };
  try {
    meter.spend(0);
    narrow(scheme, bounds, meter);
  } catch (cause) {
    if (!(cause instanceof LimitError)) throw cause;
    const { lower, upper } = bounds;
    throw new LimitError(`${cause.message}; the distance is from ${lower} to ${upper}`, {
      cause,
      bounds: { lower, upper },
    });
  }
  return (known.distance = bounds.upper);
}

/** Whether the code meets the Singleton bound. A light row of a reduced matrix disproves it without a search. */
export function isMDS(scheme: Scheme, meter: Meter): boolean {
  const { field, n, k } = scheme;
  if ((scheme.distance ?? scheme.known.distance) === undefined && scheme.leastDistance <= n - k) {
    const { basis } = 2 * k <= n ? scheme.echelon : echelonOf(scheme.parityCheck);
    // An MDS code with at least two dimensions and two checks has fewer than q of either.
    const tooLong = Math.min(k, n - k) > 1 && Math.max(k, n - k) >= Number(field.order);
    if (tooLong || basis.countNonzero() < basis.shape[0] * (n - basis.shape[0] + 1)) return false;
  }
  return minimumDistance(scheme, meter) === n - k + 1;
}

/** A codeword whose weight is the minimum distance. */
export function minimumWeightCodeword(scheme: Scheme, meter: Meter): Store {
  const { field, n, k } = scheme;
  if (k === 0) throw new NoSolutionError("the zero code has no nonzero codeword");
  const distance = minimumDistance(scheme, meter);
  const steps = dependencySteps(scheme, distance);
  const bounds: Bounds = { lower: distance, upper: n - k + 1 };
  // Up to four dependent columns tend to come early, long before a huge generator matrix could be reduced.
  const byColumnsAlone = distance <= 4 && reductionSteps(k, n) > MAX_PROOF_STEPS;
  if (!byColumnsAlone && steps > reductionSteps(k, n)) {
    searchLightWords(scheme, bounds, meter, (next) => next > Math.min(steps, meter.budget ? Infinity : MAX_STEPS));
  }
  if (bounds.word && bounds.upper === distance) return bounds.word;
  if (!byColumnsAlone && steps > MAX_STEPS && !meter.budget) {
    throw new LimitError(`finding a word of weight ${distance} takes ${showSteps(steps)}; timeLimitMs makes it try`);
  }
  const support = new ColumnWalk(scheme.parityCheck, meter.expect(steps)).findSpanning(distance - 1, n) as number[];
  const values = copyToStore(nullSpace(columnsOf(scheme.parityCheck, support)));
  const data = arithmeticOf(field).allocate(n);
  putColumns(field, { data, count: 1, length: n }, support, { data: values, count: 1, length: distance });
  return data;
}
