import type { Field } from "@gf/core";
import type { Store } from "@gf/core/backend";
import { arithmeticOf, bitLength, kernelFor, specOf } from "@gf/core/toolkit";

import type { Meter } from "./effort";

/** Limb pairs that one call of the kernel compares: a few milliseconds, between two looks at the clock. */
const LIMBS_PER_CALL = 2 ** 23;

/** A list of words of one length, as the bit planes that the `countDistances` kernel takes. */
export class PackedWords {
  /** The entries of one plane of a word. */
  readonly limbs: number;
  /** The entries of one word. */
  readonly size: number;
  readonly capacity: number;
  count = 0;
  readonly #field: Field;
  readonly #length: number;
  readonly #planes: number;
  readonly #data: Uint32Array;

  constructor(field: Field, length: number, capacity: number) {
    this.#field = field;
    this.#length = length;
    this.#planes = bitLength(specOf(field).order - 1n);
    this.limbs = Math.max(1, Math.ceil(length / 32));
    this.size = packedSize(field, length);
    this.capacity = capacity;
    this.#data = new Uint32Array(capacity * this.size);
  }

  /** Appends the word that starts at symbol `offset` of a store. */
  push(store: Store, offset: number): void {
    const { limbs } = this;
    const [data, length, start] = [this.#data, this.#length, this.count++ * this.size];
    // Past 32 bits a symbol is several 32-bit pieces, of which plane b reads one.
    const wide = store instanceof BigUint64Array;
    const pieces = wide ? new Uint32Array(store.buffer, store.byteOffset, 2 * store.length) : store;
    const step = wide ? 2 * arithmeticOf(this.#field).limbs : 1;
    for (let b = 0; b < this.#planes; b++) {
      for (let limb = 0; limb < limbs; limb++) {
        const first = (offset + 32 * limb) * step + (b >> 5);
        let bits = 0;
        for (let i = Math.min(32, length - 32 * limb) - 1; i >= 0; i--) {
          bits = (bits << 1) | ((pieces[first + i * step] >>> b) & 1);
        }
        data[start + b * limbs + limb] = bits;
      }
    }
  }

  /** Appends a word that is packed already, from entry `offset` on. */
  pushPacked(entries: Uint32Array, offset: number): void {
    const [data, size] = [this.#data, this.size];
    for (let i = 0, at = this.count++ * size; i < size; i++) data[at + i] = entries[offset + i];
  }

  /** The words from `start` up to `end`, as the kernel takes them. */
  slice(start: number, end: number): Uint32Array {
    return this.#data.subarray(start * this.size, end * this.size);
  }

  /** Room for a count of each distance. */
  newCounts(): Float64Array {
    return new Float64Array(32 * this.limbs + 1);
  }

  /** Adds to `counts` the distances from each of the packed words `left` to each of `right`. */
  countDistances(left: Uint32Array, right: Uint32Array, counts: Float64Array): void {
    const pairs = (left.length / this.size) * (right.length / this.size);
    if (pairs > 0) kernelFor(specOf(this.#field), "countDistances", undefined, pairs)(this.limbs, left, right, counts);
  }

  /** How many words to compare with `others` words in one call. */
  perCall(others: number): number {
    return Math.ceil(LIMBS_PER_CALL / (this.size * others));
  }
}

/** The 32-bit entries of one packed word. */
export function packedSize(field: Field, length: number): number {
  return bitLength(specOf(field).order - 1n) * Math.max(1, Math.ceil(length / 32));
}

/** The closest pair of a word of `left` and one of the first `usable` words of `right`, if it is closer than `below`. */
export function closestPair(
  left: PackedWords,
  right: PackedWords,
  usable: number,
  below: number,
  meter: Meter,
): { distance: number; left: number; right: number } | undefined {
  if (left.count === 0 || below <= 0) return undefined;
  const counts = new Float64Array(Math.min(below, 32 * left.limbs + 1));
  const least = (i: number, iEnd: number, j: number, jEnd: number): number => {
    left.countDistances(left.slice(i, iEnd), right.slice(j, jEnd), counts.fill(0));
    return counts.findIndex((count) => count > 0);
  };
  let best: ReturnType<typeof closestPair>;
  const step = right.perCall(left.count);
  for (let start = 0; start < usable; start += step) {
    let [i, iEnd, j, jEnd] = [0, left.count, start, Math.min(usable, start + step)];
    meter.spend((iEnd * (jEnd - j) * left.size) / 2);
    const distance = least(i, iEnd, j, jEnd);
    if (distance < 0 || distance >= (best?.distance ?? below)) continue;
    // The kernel only counts. A new record is rare, and bisection finds its pair for the price of one more call.
    for (let middle; (middle = (i + iEnd) >> 1) > i;) {
      if (least(i, middle, j, jEnd) === distance) iEnd = middle;
      else i = middle;
    }
    for (let middle; (middle = (j + jEnd) >> 1) > j;) {
      if (least(i, iEnd, j, middle) === distance) jEnd = middle;
      else j = middle;
    }
    best = { distance, left: i, right: j };
  }
  return best;
}
