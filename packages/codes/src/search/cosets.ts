import type { ReadonlyFieldArray } from "@gf/core";
import type { Store } from "@gf/core/backend";
import { arithmeticOf, copyToStore, type Arithmetic } from "@gf/core/toolkit";
import type { Meter } from "./effort";
import { WordGroup } from "./word-group";

/** The weight of a syndrome that the search has not reached. */
const UNSEEN = 0;

/**
 * The least weight in each coset, by a breadth-first search of the syndromes that goes one level further on demand.
 * A move adds a multiple of one column of the parity-check matrix.
 */
export class CosetTable {
  readonly group: WordGroup;
  /** The number of cosets of each weight, as far as the search has come. */
  readonly counts = [1];
  readonly #arithmetic: Arithmetic;
  readonly #height: number;
  readonly #columns: Store;
  readonly #scaled: Store;
  /** One more than each coset's weight. */
  readonly #levels: Uint8Array;
  /** The distinct moves, q - 1 for each of `#positions`, in the order of their coefficients from 1. */
  readonly #moves: Int32Array;
  readonly #positions: number[] = [];
  /** For each coset, a move that takes it one level down. */
  readonly #exits: Uint16Array | Uint32Array | undefined;
  #unseen: number;
  /** The cosets that an interrupted level has reached. */
  #pending = 0;

  /** With `leaders` it also keeps what `descend` needs. */
  constructor(parityCheck: ReadonlyFieldArray, leaders: boolean, meter: Meter) {
    const { field } = parityCheck;
    const [height, n] = parityCheck.shape;
    const units = Number(field.order) - 1;
    this.group = new WordGroup(field, height);
    this.#arithmetic = arithmeticOf(field);
    this.#height = height;
    this.#columns = copyToStore(parityCheck.T);
    this.#scaled = this.#arithmetic.allocate(height);
    const { size } = this.group;
    const levels = (this.#levels = new Uint8Array(size));
    const moves = new Int32Array(Math.min(n * units, size - 1));
    const exits = leaders ? new (moves.length > 2 ** 16 ? Uint32Array : Uint16Array)(size) : undefined;
    levels[0] = 1;
    let count = 0;
    for (let position = 0; position < n && count < moves.length; position++) {
      if (levels[this.move(position, 1)] !== UNSEEN) continue;
      this.#positions.push(position);
      for (let c = 1; c <= units; c++, count++) {
        moves[count] = this.move(position, c);
        levels[moves[count]] = 2;
        if (exits) exits[moves[count]] = this.#opposite(count);
        meter.spend(16 * height);
      }
    }
    this.#moves = moves.subarray(0, count);
    this.#exits = exits;
    this.#unseen = size - 1 - count;
    if (count > 0) this.counts.push(count);
  }

  /** The syndrome of the word that has the element c at one position. */
  move(position: number, c: number): number {
    this.#arithmetic.scaleRun(this.#height, this.#scaled, 0, this.#columns, position * this.#height, c);
    return this.group.indexOf(this.#scaled, 0);
  }

  /** The number of the move that undoes move number i. */
  #opposite(i: number): number {
    const c = (i % (Number(this.#arithmetic.spec.order) - 1)) + 1;
    return i - c + (this.#arithmetic.neg(c) as number);
  }

  /** The least weight with this syndrome, or Infinity if the search has not come so far. */
  weightOf(syndrome: number): number {
    const level = this.#levels[syndrome];
    return level === UNSEEN ? Infinity : level - 1;
  }

  /** Adds to the word at `offset`, which has this syndrome, the fewest symbols that make it a codeword. */
  descend(syndrome: number, word: Store, offset: number): void {
    const arithmetic = this.#arithmetic;
    const exits = this.#exits as Uint32Array;
    const units = Number(arithmetic.spec.order) - 1;
    while (syndrome !== 0) {
      const exit = exits[syndrome];
      const line = Math.floor(exit / units);
      const at = offset + this.#positions[line];
      word[at] = arithmetic.add(word[at], exit - line * units + 1);
      syndrome = this.group.add(syndrome, this.#moves[exit]);
    }
  }

  /** Reaches the cosets of the next weight, if it is at most `limit`. It says whether there were any. */
  grow(limit: number, meter: Meter): boolean {
    const weight = this.counts.length;
    if (weight > limit || this.#unseen + this.#pending === 0) return false;
    const [frontier, moves] = [this.counts[weight - 1], this.#moves.length];
    // From a wide frontier it is cheaper to let each unseen coset look for a neighbour in it, and stop at the first.
    const pulling = this.#unseen * Math.min(moves, this.group.size / frontier);
    const pull = pulling < frontier * moves;
    meter.expect(this.group.size + 4 * Math.min(pulling, frontier * moves));
    const levels = this.#levels;
    const block = new Int32Array(Math.min(levels.length, Math.ceil(2 ** 21 / moves)));
    const wanted = pull ? UNSEEN : weight;
    for (let start = 0; start < levels.length && this.#unseen > 0; start += block.length) {
      let count = 0;
      for (let s = start, end = Math.min(levels.length, s + block.length); s < end; s++) {
        if (levels[s] === wanted) block[count++] = s;
      }
      const listed = block.subarray(0, count);
      const tried = count === 0 ? 0 : pull ? this.#pull(weight, listed) : this.#push(weight, listed);
      meter.spend(block.length + 4 * tried);
    }
    this.counts.push(this.#pending);
    this.#pending = 0;
    return true;
  }

  #reach(syndrome: number, weight: number, exit: number): void {
    this.#levels[syndrome] = weight + 1;
    if (this.#exits) this.#exits[syndrome] = exit;
    this.#unseen--;
    this.#pending++;
  }

  /** Each move takes a whole block of cosets in turn, as it maps them to a few others that then stay in the cache. */
  #push(weight: number, frontier: Int32Array): number {
    const [levels, moves, group] = [this.#levels, this.#moves, this.group];
    for (let i = 0; i < moves.length; i++) {
      const move = moves[i];
      for (let j = 0; j < frontier.length; j++) {
        const to = group.add(frontier[j], move);
        if (levels[to] === UNSEEN) this.#reach(to, weight, this.#exits ? this.#opposite(i) : 0);
      }
    }
    return moves.length * frontier.length;
  }

  #pull(weight: number, unseen: Int32Array): number {
    const [levels, moves, group] = [this.#levels, this.#moves, this.group];
    let tried = 0;
    for (let i = 0, left = unseen.length; i < moves.length && left > 0; i++) {
      const move = moves[i];
      const count = left;
      tried += count;
      left = 0;
      for (let j = 0; j < count; j++) {
        if (levels[group.add(unseen[j], move)] === weight) this.#reach(unseen[j], weight, i);
        else unseen[left++] = unseen[j];
      }
    }
    return tried;
  }
}
