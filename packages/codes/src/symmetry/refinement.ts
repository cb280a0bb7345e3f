import { LimitError } from "@gf/core";
import { wrap } from "@gf/core/toolkit";
import { rank } from "@gf/linalg";
import { allCodewords } from "../invariants/codewords";
import { MAX_PERMUTED_LENGTH } from "../limits";
import { blankBatch } from "../scheme/batch";
import { DualScheme } from "../scheme/given";
import type { Scheme } from "../scheme/scheme";
import type { Meter } from "../search/effort";

/** An ordered partition of the positions. */
export interface Colouring {
  /** For each position, the number of positions in earlier classes. */
  readonly colours: Int32Array;
  /** A digest of how it came about. A permutation between two codes preserves it. */
  readonly trace: number;
}

function mix(a: number, b: number): number {
  const x = Math.imul(a ^ 0x9e3779b9, 0x85ebca6b) + Math.imul(b, 0xc2b2ae35);
  const y = Math.imul(x ^ (x >>> 15), 0x2c1b3c6d);
  return y ^ (y >>> 13);
}

/** The lightest codewords, weight by weight, until they span the code. Every automorphism permutes them. */
function lightSpanningWords(scheme: Scheme, meter: Meter): Uint32Array[] {
  const { field, n, k } = scheme;
  const { data, count } = allCodewords(scheme);
  const byWeight = Array.from({ length: n + 1 }, (): number[] => []);
  for (let row = 0; row < count; row++) {
    let weight = 0;
    for (let i = row * n; i < (row + 1) * n; i++) if (data[i]) weight++;
    if (weight > 0) byWeight[weight].push(row * n);
    meter.spend(n);
  }
  const words: Uint32Array[] = [];
  for (const starts of byWeight.filter((list) => list.length > 0)) {
    for (const start of starts) words.push(data.subarray(start, start + n) as Uint32Array);
    const matrix = blankBatch(field, words.length, n).data as Uint32Array;
    for (const [row, word] of words.entries()) matrix.set(word, row * n);
    if (rank(wrap(field, matrix, [words.length, n])) === k) break;
  }
  return words;
}

/** Tells the positions of a code apart by the light words that they lie in, as Leon's algorithm does. */
export class Refiner {
  readonly #n: number;
  /** Each word as position, symbol, position, symbol and so on. */
  readonly #words: Int32Array[];
  readonly #meter: Meter;

  constructor(scheme: Scheme, meter: Meter) {
    const { n, k } = scheme;
    if (n > MAX_PERMUTED_LENGTH) throw new LimitError(`permutations are searched up to length 1024, got ${n}`);
    this.#n = n;
    this.#meter = meter;
    // A code and its dual have the same permutations.
    this.#words = lightSpanningWords(2 * k <= n ? scheme : new DualScheme(scheme), meter).map((word) =>
      Int32Array.from([...word.entries()].filter(([, symbol]) => symbol).flat()),
    );
  }

  /** The colouring before any choice. */
  start(): Colouring {
    return this.#refine(new Int32Array(this.#n), 0);
  }

  /** The colouring after one position is set apart from its class. */
  single({ colours, trace }: Colouring, position: number): Colouring {
    const own = colours[position];
    return this.#refine(
      colours.map((colour, i) => (colour === own && i !== position ? own + 1 : colour)),
      trace,
    );
  }

  /** Splits classes until none splits. Digests that collide only leave a class coarser than it could be. */
  #refine(colours: Int32Array, trace: number): Colouring {
    for (let split = true; split;) {
      const digests = new Int32Array(this.#n);
      for (const word of this.#words) {
        let digest = 0;
        for (let t = 0; t < word.length; t += 2) digest = (digest + mix(colours[word[t]], word[t + 1])) | 0;
        for (let t = 0; t < word.length; t += 2) digests[word[t]] += mix(digest, word[t + 1]);
        this.#meter.spend(4 * word.length);
      }
      const before = colours.slice();
      const order = [...before.keys()].sort((a, b) => before[a] - before[b] || digests[a] - digests[b]);
      split = false;
      for (const [place, position] of order.entries()) {
        const previous = order[place - 1];
        const same = place > 0 && before[previous] === before[position] && digests[previous] === digests[position];
        colours[position] = same ? colours[previous] : place;
        split ||= colours[position] !== before[position];
        trace = mix(trace, digests[position] + colours[position]);
      }
      this.#meter.spend(100 * this.#n);
    }
    return { colours, trace };
  }
}

/** The positions of the first largest class, or none if every position has a class of its own. */
export function classToSplit({ colours }: Colouring): number[] {
  const sizes = new Int32Array(colours.length);
  for (const colour of colours) sizes[colour]++;
  const largest = sizes.indexOf(Math.max(...sizes));
  return sizes[largest] > 1 ? [...colours.keys()].filter((position) => colours[position] === largest) : [];
}
