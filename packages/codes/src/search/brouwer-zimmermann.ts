import type { Field, ReadonlyFieldArray } from "@gf/core";
import { MAX_INFORMATION_SETS, MAX_INFORMATION_SET_ENTRIES } from "../limits";
import { SYMBOL_STEPS, type Meter } from "./effort";
import { InformationSet } from "./information-set";
import { levelSteps } from "./sums";

/** An information set, of which `overlap` positions belong to earlier ones. */
interface Member {
  readonly set: InformationSet;
  readonly overlap: number;
}

/** One stage of the search: all words of one weight on one set. */
export interface Stage {
  readonly set: InformationSet;
  readonly weight: number;
  /** After this stage, every word that was not met has at least this weight. */
  readonly bound: number;
}

/** The steps of reducing a k × n matrix, with the copies around it. */
export function reductionSteps(k: number, n: number): number {
  return 30_000 + k * n * (2 * SYMBOL_STEPS + k / 32);
}

/**
 * The Brouwer-Zimmermann order of search. A word that weighs more than w on each of several disjoint information sets
 * is heavy, so listing the words that are light on one of them finds every light word of a code or of a coset.
 */
export class DisjointSets {
  readonly #generator: ReadonlyFieldArray;
  readonly #positions: readonly number[];
  readonly #members: Member[];
  #exhausted = false;

  /** Positions that are not listed are erased. */
  constructor(generator: ReadonlyFieldArray, positions: readonly number[]) {
    this.#generator = generator;
    this.#positions = positions;
    this.#members = [{ set: new InformationSet(generator, positions), overlap: 0 }];
  }

  get first(): InformationSet {
    return this.#members[0].set;
  }

  /** Set number `index`, which is reduced on first use, unless the positions have run out. */
  #member(index: number, meter: Meter): Member | undefined {
    if (index < this.#members.length || this.#exhausted) return this.#members[index];
    const used = new Set(this.#members.flatMap(({ set }) => set.pivots));
    const fresh = this.#positions.filter((position) => !used.has(position));
    const set = fresh.length > 0 ? new InformationSet(this.#generator, [...fresh, ...used]) : this.first;
    const overlap = set.pivots.filter((position) => used.has(position)).length;
    meter.spend(reductionSteps(set.pivots.length, this.#positions.length));
    if (overlap < set.pivots.length) this.#members.push({ set, overlap });
    else this.#exhausted = true;
    return this.#members[index];
  }

  /** The stages in order, on at most `count` sets, from the weight `least` on. The last has met every word. */
  *stages(least: number, count: number, meter: Meter): Generator<Stage> {
    const k = this.first.pivots.length;
    const done: number[] = [];
    let bound = 0;
    for (let level = least; level <= k; level++) {
      for (let index = 0; index < count; index++) {
        // Past the first set, positions that are new to it are fewer than this, and it would prove nothing yet.
        if (index > 0 && (index + 1) * k - this.#positions.length > level) break;
        const member = this.#member(index, meter);
        if (!member || member.overlap > level) break;
        for (let weight = done[index] ?? least; weight <= level; weight++) {
          // Only the zero codeword vanishes on a set, so a search that starts at 1 has its level 0 for free.
          if (weight === least) bound += Math.max(0, least - member.overlap);
          if (weight >= member.overlap) bound++;
          yield { set: member.set, weight, bound: weight === k ? Infinity : bound };
        }
        done[index] = level + 1;
      }
    }
  }
}

/** The number of sets with which to prove that no other word is lighter than `target`, and the steps that it takes. */
export function planSearch(
  field: Field,
  n: number,
  k: number,
  target: number,
  monic: boolean,
  allowed = MAX_INFORMATION_SETS,
): { sets: number; steps: number } {
  const most = Math.min(Math.ceil(n / Math.max(1, k)), allowed, MAX_INFORMATION_SET_ENTRIES / (k * n));
  const levels: number[] = [];
  let best = { sets: 1, steps: Infinity };
  for (let sets = 1; sets === 1 || sets <= most; sets++) {
    const overlap = Math.max(0, sets * k - n);
    let steps = sets * reductionSteps(k, n);
    for (let weight = 0, bound = 0; bound < target && weight <= k && steps < best.steps; weight++) {
      levels[weight] ??= levelSteps(field, k, n - k, weight, monic);
      const needed = Math.min(sets, target - bound);
      steps += needed * levels[weight];
      bound += weight < overlap ? sets - 1 : sets;
    }
    if (steps < best.steps) best = { sets, steps };
  }
  return best;
}
