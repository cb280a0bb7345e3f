import { LimitError, type ReadonlyFieldArray } from "@gf/core";
import { bitLength, specOf } from "@gf/core/toolkit";
import { MAX_DISTRIBUTION_BITS, MAX_STEPS } from "../limits";
import type { Scheme } from "../scheme/scheme";
import { showSteps, type Meter } from "../search/effort";
import { enumerateWeights, enumerationSteps } from "./enumerate";
import { mdsWeights, weightsFromDual } from "./macwilliams";
import { rankSteps, weightsByRanks } from "./ranks";

/** The cheaper way to count the weights of the smaller of a code and its dual. */
function method({ field, n, k }: Scheme): {
  steps: number;
  count: (rows: ReadonlyFieldArray, meter: Meter) => bigint[];
} {
  const dimension = Math.min(k, n - k);
  const [listing, ranking] = [enumerationSteps(field, n, dimension), rankSteps(n, dimension)];
  return listing <= ranking ? { steps: listing, count: enumerateWeights } : { steps: ranking, count: weightsByRanks };
}

/** The steps of `countWeights`. */
export function weightSteps(scheme: Scheme): number {
  return method(scheme).steps;
}

/** The number of codewords of each weight in turn, counted on the code or on its dual. */
export function countWeights(scheme: Scheme, meter: Meter): Iterable<bigint> {
  const { steps, count } = method(scheme);
  meter.expect(steps).spend(0);
  if (2 * scheme.k <= scheme.n) return count(scheme.generator, meter);
  return weightsFromDual(specOf(scheme.field).order, count(scheme.parityCheck, meter), meter);
}

export function weightDistribution(scheme: Scheme, meter: Meter): readonly bigint[] {
  const { field, n, k, known } = scheme;
  if (known.weights) return known.weights;
  const q = specOf(field).order;
  if (n * k * bitLength(q - 1n) > MAX_DISTRIBUTION_BITS) {
    throw new LimitError(`the weight distribution of a [${n}, ${k}] code over ${field.name} would pass 2^30 bits`);
  }
  if ((scheme.distance ?? known.distance) === n - k + 1) return (known.weights = mdsWeights(q, n, k, meter));
  const steps = weightSteps(scheme);
  if (steps > MAX_STEPS) {
    throw new LimitError(
      `counting the weights of this [${n}, ${k}] code over ${field.name} takes ${showSteps(steps)}; the limit is 2^46`,
    );
  }
  return (known.weights = [...countWeights(scheme, meter)]);
}
