import { concatenate, LimitError, type Field, type Integer } from "@gf/core";
import { copyToStore, Random, wrap } from "@gf/core/toolkit";
import { rank, rowReduce, solve } from "@gf/linalg";
import { MAX_INFORMATION_SET_ENTRIES, MAX_PROOF_STEPS, MAX_STEPS, TRIAL_STEPS } from "../limits";
import { blankBatch, putColumns, type Batch } from "../scheme/batch";
import { columnsOf, otherPositions } from "../scheme/matrix";
import type { Scheme } from "../scheme/scheme";
import { DisjointSets, planSearch, reductionSteps } from "./brouwer-zimmermann";
import { ColumnWalk, walkSteps } from "./columns";
import { choose, chooseUpTo, showSteps, type Meter } from "./effort";
import { InformationSet, type Found } from "./information-set";
import { shuffleFirst } from "./shuffle";
import { levelSteps } from "./sums";

/** Random sets are tried this many times as long as a success takes on average, which misses with odds of e^-40. */
const PATIENCE = 40;

/** One word to decode. */
export interface Query {
  readonly word: Batch;
  readonly erased: readonly number[];
  /** An error of at most this weight is the answer, since there is no lighter one or no other. */
  readonly enough: number;
  /** An error past this weight is not wanted. */
  readonly limit: number;
  readonly meter: Meter;
}

/** The most errors to try on each random set, and the steps until one set has no more, as Lee and Brickell choose. */
function planRandomSets(field: Field, n: number, k: number, errors: number): { depth: number; steps: number } {
  let best = { depth: 0, steps: Infinity };
  for (let depth = 0, odds = 0, steps = reductionSteps(k, n); depth <= Math.min(errors, k, 3); depth++) {
    odds += (choose(k, depth) * choose(n - k, errors - depth)) / choose(n, errors);
    steps += levelSteps(field, k, n - k, depth, false);
    if (steps / odds < best.steps) best = { depth, steps: steps / odds };
  }
  return best;
}

function refuse(steps: number): never {
  throw new LimitError(`searching for this word's codeword takes ${showSteps(steps)}; timeLimitMs makes it try`);
}

/** Finds the lightest error that explains a word, in any linear code. Weights leave out the erased positions. */
export class NearestSearch {
  readonly #scheme: Scheme;
  readonly #seed: Integer;
  /** The sets for the last pattern of erasures, which a batch tends to repeat. */
  #last: { key: string; sets: DisjointSets } | undefined;

  constructor(scheme: Scheme, seed: Integer = 0) {
    this.#scheme = scheme;
    this.#seed = seed;
  }

  find(query: Query): Found | undefined {
    const { n, k } = this.#scheme;
    const [first, all] = [query.enough, query.limit].map((weight) => this.#supportSteps(query, weight));
    if (all > reductionSteps(k, n) && k * n <= MAX_INFORMATION_SET_ENTRIES) {
      const key = query.erased.join();
      const kept = this.#last?.key === key ? this.#last.sets : undefined;
      const sets = kept ?? new DisjointSets(this.#scheme.generator, otherPositions(n, query.erased));
      // They are lent to this call, since `onProgress` may start another in the middle of a sum.
      this.#last = undefined;
      const found = this.#byInformationSets(query, sets);
      this.#last = { key, sets };
      return found;
    }
    if (first > MAX_STEPS && !query.meter.budget) refuse(first);
    return this.#bySupports(query, 0, query.limit);
  }

  #supportSteps({ erased }: Query, weight: number): number {
    const { n, k } = this.#scheme;
    const sets = chooseUpTo(n - erased.length, Math.min(weight, n - k));
    return reductionSteps(n - k, n) + walkSteps(2 * sets, 2, n - k);
  }

  /** Tries each set of positions, from the size `least` up to `most`, for columns that span the syndrome. */
  #bySupports(query: Query, least: number, most: number): Found | undefined {
    const { word, erased, meter } = query;
    const { field, n, k, parityCheck } = this.#scheme;
    const syndrome = parityCheck.matmul(wrap(field, word.data, [n, 1]));
    const kept = otherPositions(n, erased);
    const system = concatenate([columnsOf(parityCheck, [...erased, ...kept]), syndrome], { axis: 1 });
    const spent = rank(columnsOf(parityCheck, erased));
    const rest = rowReduce(system, { ncols: erased.length }).select(`${spent}:`, `${erased.length}:`);
    const walk = new ColumnWalk(rest, meter);
    for (let weight = least; weight <= Math.min(most, n - k); weight++) {
      const steps = this.#supportSteps(query, weight);
      if (steps > MAX_STEPS && !meter.budget) refuse(steps);
      meter.expect(steps);
      const found = walk.findSpanning(weight, kept.length);
      if (!found) continue;
      const support = [...erased, ...found.slice(0, -1).map((j) => kept[j])];
      const data = copyToStore(solve(columnsOf(parityCheck, support), syndrome));
      const error = blankBatch(field, 1, n);
      putColumns(field, error, support, { data, count: 1, length: support.length });
      return { weight, word: error.data };
    }
    return undefined;
  }

  /** Lists the light words of the coset in Brouwer-Zimmermann order, until another method is cheaper. */
  #byInformationSets(query: Query, sets: DisjointSets): Found | undefined {
    const { word, erased, enough, meter } = query;
    const { field } = this.#scheme;
    const [n, k] = [this.#scheme.n - erased.length, sets.first.pivots.length];
    const residues = new Map<InformationSet, Batch>();
    const start = meter.spent;
    let best: Found | undefined;
    let [wanted, proved] = [Math.min(query.limit, n - k), 0];
    let random = query.limit <= enough ? planRandomSets(field, n, k, wanted) : undefined;
    let plan = planSearch(field, n, k, wanted + 1, false);
    for (const { set, weight, bound } of sets.stages(0, plan.sets, meter)) {
      const next = levelSteps(field, k, n - k, weight, false);
      const listing = Math.max(next, plan.steps - (meter.spent - start));
      const supports = this.#supportSteps(query, wanted);
      const exact = Math.min(listing, supports);
      if (random && random.steps < Math.min(next, supports)) {
        const steps = Math.min(exact, PATIENCE * random.steps);
        if (steps > MAX_STEPS && !meter.budget) refuse(steps);
        const found = this.#byRandomSets(query, random.depth, steps);
        if (found || exact > Math.max(MAX_PROOF_STEPS, steps)) return found;
        random = undefined;
      }
      if (supports <= Math.min(listing, 8 * next)) return this.#bySupports(query, proved, wanted) ?? best;
      const least = Math.min(exact, random?.steps ?? Infinity);
      if (least > MAX_STEPS && !meter.budget && meter.spent - start + next > TRIAL_STEPS) refuse(least);
      const residue = residues.get(set) ?? set.residue(word);
      residues.set(set, residue);
      best = set.lightest(weight, wanted + 1, Math.max(enough, proved), meter.expect(listing), residue) ?? best;
      proved = bound;
      if (proved > wanted || (best && best.weight <= Math.max(enough, proved))) break;
      if (!best || best.weight > wanted) continue;
      wanted = best.weight - 1;
      plan = planSearch(field, n, k, wanted + 1, false);
    }
    return best;
  }

  #byRandomSets({ word, erased, limit, meter }: Query, depth: number, steps: number): Found | undefined {
    const { generator, n, k } = this.#scheme;
    const random = new Random(this.#seed);
    const positions = otherPositions(n, erased);
    const end = meter.expect(steps).spent + steps;
    while (meter.spent < end) {
      meter.spend(reductionSteps(k, n));
      shuffleFirst(random, positions, positions.length);
      const set = new InformationSet(generator, positions);
      const residue = set.residue(word);
      for (let weight = 0; weight <= depth; weight++) {
        const found = set.lightest(weight, limit + 1, limit, meter, residue);
        if (found) return found;
      }
    }
    return undefined;
  }
}
