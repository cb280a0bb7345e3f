import type { WorkOptions } from "@gf/core";
import { mapsTo } from "../invariants/relations";
import type { LinearCode } from "../linear-code";
import { schemeOf } from "../scheme/input";
import type { Scheme } from "../scheme/scheme";
import { meterFor, type Meter } from "../search/effort";
import { classToSplit, Refiner, type Colouring } from "./refinement";

/** A group of permutations, each a list as `permuted` takes it. */
export interface PermutationGroup {
  /** The number of its permutations. */
  readonly order: bigint;
  /** Permutations that generate it. */
  readonly generators: number[][];
}

function orbitOf(position: number, generators: readonly number[][]): Set<number> {
  const orbit = new Set([position]);
  for (const member of orbit) for (const generator of generators) orbit.add(generator[member]);
  return orbit;
}

/** A code with one chain of choices, against which chains in another code, or in the same, are matched. */
class Chain {
  readonly scheme: Scheme;
  readonly refiner: Refiner;
  /** The colourings from the start until every position stands alone, each time setting the first candidate apart. */
  readonly path: Colouring[];

  constructor(scheme: Scheme, meter: Meter) {
    this.scheme = scheme;
    this.refiner = new Refiner(scheme, meter);
    this.path = [this.refiner.start()];
    for (let depth = 0, open; (open = classToSplit(this.path[depth])).length > 0; depth++) {
      this.path.push(this.refiner.single(this.path[depth], open[0]));
    }
  }

  /**
   * A permutation from `source` to this code that takes the colouring to the path's at `depth`. Choices that one of
   * the `symmetries` of that colouring relates fail alike, so only one of them is tried.
   */
  match(source: Chain, colouring: Colouring, depth: number, symmetries: readonly number[][]): number[] | undefined {
    if (colouring.trace !== this.path.at(depth)?.trace) return undefined;
    const open = classToSplit(colouring);
    const refuted = new Set<number>();
    for (const position of open) {
      if (refuted.has(position)) continue;
      const fixing = symmetries.filter((symmetry) => symmetry[position] === position);
      const found = this.match(source, source.refiner.single(colouring, position), depth + 1, fixing);
      if (found) return found;
      for (const other of orbitOf(position, symmetries)) refuted.add(other);
    }
    if (open.length > 0 || depth + 1 < this.path.length) return undefined;
    const permutation = Array.from(this.path[depth].colours, (colour) => colouring.colours.indexOf(colour));
    return mapsTo(source.scheme, permutation, this.scheme) ? permutation : undefined;
  }

  /** From the last choice up, the generators so far fix the earlier ones, so the orbits are those of a chain of stabilisers. */
  automorphisms(): PermutationGroup {
    const generators: number[][] = [];
    let order = 1n;
    for (let depth = this.path.length - 2; depth >= 0; depth--) {
      const [base, ...candidates] = classToSplit(this.path[depth]);
      let orbit = orbitOf(base, generators);
      const refuted = new Set<number>();
      for (const position of candidates) {
        if (orbit.has(position) || refuted.has(position)) continue;
        const fixing = generators.filter((generator) => generator[position] === position);
        const found = this.match(this, this.refiner.single(this.path[depth], position), depth + 1, fixing);
        if (found) {
          generators.push(found);
          orbit = orbitOf(base, generators);
        } else {
          for (const other of orbitOf(position, generators)) refuted.add(other);
        }
      }
      order *= BigInt(orbit.size);
    }
    return { order, generators };
  }
}

/**
 * The permutations of the positions that map a code to itself. It lists the words of the code or of its dual.
 *
 * @example
 * ```ts
 * import { GolayCode, permutationAutomorphisms } from "@gf/codes";
 * import { GF2 } from "@gf/core";
 *
 * console.log(permutationAutomorphisms(new GolayCode(GF2)).order); // → 244823040n
 * ```
 */
export function permutationAutomorphisms(code: LinearCode, options?: WorkOptions): PermutationGroup {
  const scheme = schemeOf(code, "permutationAutomorphisms");
  return new Chain(scheme, meterFor("the automorphism group", options, "permutationAutomorphisms")).automorphisms();
}

/** A permutation for which `from.permuted(permutation)` equals `to`, or `undefined` if the codes are not so related. */
export function findPermutation(from: LinearCode, to: LinearCode, options?: WorkOptions): number[] | undefined {
  const [source, target] = [from, to].map((code) => schemeOf(code, "findPermutation"));
  const meter = meterFor("the search for a permutation", options, "findPermutation");
  if (source.n !== target.n || source.k !== target.k || !source.field.equals(target.field)) return undefined;
  const [start, goal] = [new Chain(source, meter), new Chain(target, meter)];
  return goal.match(start, start.path[0], 0, start.automorphisms().generators);
}
