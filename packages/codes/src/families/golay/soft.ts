import { GF2 } from "@gf/core";
import { allCodewords } from "../../invariants/codewords";
import { GolayScheme } from "./definition";

/**
 * Maximum-likelihood decoding of the extended binary Golay code, by Conway and Sloane's method.
 *
 * The 24 positions fall into six tetrads of which any two make a codeword. The even unions of tetrads are a subcode with
 * 128 cosets. The best word of a coset takes each tetrad's pattern or its complement, whichever costs less, and if that
 * complements an odd number it gives up the one that matters least.
 */
export class SoftGolay {
  /** The positions, tetrad by tetrad. */
  readonly #positions = [0, 1, 2, 3];
  /** For each coset and tetrad t: 16 t plus a pattern of 4 bits. */
  readonly #cosets = new Uint8Array(128 * 6);
  /** For each tetrad and pattern: the cost of it or its complement, what the other costs more, and whether it is dearer. */
  readonly #least = new Float64Array(96);
  readonly #extra = new Float64Array(96);
  readonly #flipped = new Uint8Array(96);
  readonly #costs = new Float64Array(16);

  constructor() {
    const { data, count } = allCodewords(new GolayScheme(GF2, true));
    const words = Array.from({ length: count }, (_, row) => data.subarray(24 * row, 24 * row + 24) as Uint8Array);
    for (const word of words) {
      const support = [...word.keys()].filter((i) => word[i]);
      if (support.length === 8 && support[3] === 3) this.#positions.push(...support.slice(4));
    }
    // One word of each coset vanishes at the first position of five tetrads.
    const leaders = words.filter((word) => [0, 4, 8, 12, 16].every((i) => !word[this.#positions[i]]));
    leaders.forEach((word, coset) => {
      this.#positions.forEach((position, i) => {
        this.#cosets[6 * coset + (i >> 2)] |= ((i >> 2) << 4) | (word[position] << (i & 3));
      });
    });
  }

  /** A word costs the sum of |ratio| where it contradicts the sign. Terms of one sign lose nothing to cancellation. */
  #price(ratios: Float64Array): void {
    const costs = this.#costs;
    for (let tetrad = 0; tetrad < 6; tetrad++) {
      costs[0] = 0;
      for (let bit = 0; bit < 4; bit++) {
        const ratio = ratios[this.#positions[4 * tetrad + bit]];
        const asOne = (Math.abs(ratio) + ratio) / 2;
        const asZero = asOne - ratio;
        for (let pattern = 0; pattern < 1 << bit; pattern++) {
          costs[pattern + (1 << bit)] = costs[pattern] + asOne;
          costs[pattern] += asZero;
        }
      }
      for (let pattern = 0, at = 16 * tetrad; pattern < 16; pattern++, at++) {
        const flipped = Number(costs[15 - pattern] < costs[pattern]);
        this.#least[at] = costs[pattern ^ (15 * flipped)];
        this.#extra[at] = Math.abs(costs[pattern] - costs[15 - pattern]);
        this.#flipped[at] = flipped;
      }
    }
  }

  /** Writes the first n bits of the likeliest codeword for 24 log-likelihood ratios. */
  decode(ratios: Float64Array, word: Uint8Array, offset: number, n: number): void {
    this.#price(ratios);
    const [cosets, least, extra, flipped] = [this.#cosets, this.#least, this.#extra, this.#flipped];
    let [bestCost, bestAt, bestGivenUp] = [Infinity, 0, -1];
    for (let at = 0; at < cosets.length; at += 6) {
      let cost = least[cosets[at]] + least[cosets[at + 1]] + least[cosets[at + 2]];
      cost += least[cosets[at + 3]] + least[cosets[at + 4]] + least[cosets[at + 5]];
      if (cost >= bestCost) continue;
      let [odd, weakest] = [0, 0];
      for (let t = 0; t < 6; t++) {
        odd ^= flipped[cosets[at + t]];
        if (extra[cosets[at + t]] < extra[cosets[at + weakest]]) weakest = t;
      }
      if (odd) cost += extra[cosets[at + weakest]];
      if (cost < bestCost) [bestCost, bestAt, bestGivenUp] = [cost, at, odd ? weakest : -1];
    }
    for (let i = 0; i < 24; i++) {
      const pattern = cosets[bestAt + (i >> 2)];
      const bit = ((pattern >> (i & 3)) & 1) ^ flipped[pattern] ^ Number(i >> 2 === bestGivenUp);
      if (this.#positions[i] < n) word[offset + this.#positions[i]] = bit;
    }
  }
}
