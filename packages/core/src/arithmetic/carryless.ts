import { bitLength } from "../integers/bits";
import { wordsOf, writeLimbs } from "./limbs";

/** Products in GF(2)[x] / (f) on words of 32 bits, the lowest first. */
export class CarrylessMultiplier {
  /** The words of an element. */
  readonly #n: number;
  /** Products are taken times x^shift, which moves the modulus's leading term to the edge of a word. */
  readonly #shift: number;
  /** Row 256k + v, of `#reach` words, is v · x^(32n + 8k) modulo f · x^shift. A sparse modulus keeps rows short. */
  readonly #folds: Int32Array;
  readonly #reach: number;
  /** Row v, of n + 1 words, is v times the prepared factor, for v < 16. */
  readonly #multiples: Int32Array;
  readonly #product: Int32Array;

  constructor(modulus: bigint, degree: number) {
    const n = (this.#n = Math.ceil(degree / 32));
    this.#shift = 32 * n - degree;
    this.#multiples = new Int32Array(16 * (n + 1));
    this.#product = new Int32Array(2 * n);
    const top = 1n << BigInt(32 * n);
    const f = modulus << BigInt(this.#shift);
    const reach = (this.#reach = Math.min(n, Math.ceil(bitLength(f ^ top) / 32) + 1));
    const folds = (this.#folds = new Int32Array(1024 * reach));
    const limbs = new BigUint64Array(n);
    const words = wordsOf(limbs);
    for (let bit = 0, power = top; bit < 32; bit++, power <<= 1n) {
      if (power >= top) power ^= f;
      writeLimbs(limbs, 0, (reach + 1) >> 1, power);
      const first = 256 * reach * (bit >> 3);
      const known = reach << (bit & 7);
      for (let row = first; row < first + known; row += reach) {
        for (let t = 0; t < reach; t++) folds[row + known + t] = folds[row + t] ^ words[t];
      }
    }
  }

  /** Makes the element at `a[i]` the factor of the next products. */
  prepare(a: Int32Array, i: number): void {
    const n = this.#n;
    const shift = this.#shift;
    const table = this.#multiples;
    const row = n + 1;
    for (let t = 0, below = 0; t <= n; t++) {
      const word = t < n ? a[i + t] : 0;
      const x1 = (word << shift) | ((below >>> 1) >>> (31 - shift));
      const previous = t > 0 ? table[row + t - 1] : 0;
      const x2 = (x1 << 1) | (previous >>> 31);
      const x4 = (x1 << 2) | (previous >>> 30);
      const x8 = (x1 << 3) | (previous >>> 29);
      for (let v = 0, at = t; v < 4; v++, at += 4 * row) {
        const high = (x4 & -(v & 1)) ^ (x8 & -(v >> 1));
        table[at] = high;
        table[at + row] = high ^ x1;
        table[at + 2 * row] = high ^ x2;
        table[at + 3 * row] = high ^ x1 ^ x2;
      }
      below = word;
    }
  }

  /** Sets `out[o]` to the factor times `b[j]`, plus what it was if `keep` is -1. The comb method of López and Dahab. */
  multiply(out: Int32Array, o: number, b: Int32Array, j: number, keep: 0 | -1): void {
    const n = this.#n;
    const table = this.#multiples;
    const r = this.#product;
    for (let t = 0; t < 2 * n; t++) r[t] = 0;
    for (let k = 0; k < n; k++) {
      // One pass adds the rows of all eight digits of a word, each shifted to its place.
      const word = b[j + k];
      const row = n + 1;
      const i0 = (word & 15) * row;
      const i1 = ((word >> 4) & 15) * row;
      const i2 = ((word >> 8) & 15) * row;
      const i3 = ((word >> 12) & 15) * row;
      const i4 = ((word >> 16) & 15) * row;
      const i5 = ((word >> 20) & 15) * row;
      const i6 = ((word >> 24) & 15) * row;
      const i7 = (word >>> 28) * row;
      for (let t = 0, carry = 0; t <= n; t++) {
        const x1 = table[i1 + t];
        const x2 = table[i2 + t];
        const x3 = table[i3 + t];
        const x4 = table[i4 + t];
        const x5 = table[i5 + t];
        const x6 = table[i6 + t];
        const x7 = table[i7 + t];
        r[k + t] ^=
          carry ^
          table[i0 + t] ^
          (x1 << 4) ^
          (x2 << 8) ^
          (x3 << 12) ^
          (x4 << 16) ^
          (x5 << 20) ^
          (x6 << 24) ^
          (x7 << 28);
        carry = (x1 >>> 28) ^ (x2 >>> 24) ^ (x3 >>> 20) ^ (x4 >>> 16) ^ (x5 >>> 12) ^ (x6 >>> 8) ^ (x7 >>> 4);
      }
    }
    const folds = this.#folds;
    const reach = this.#reach;
    for (let k = n - 1; k >= 0; k--) {
      const word = r[n + k];
      const i0 = (word & 255) * reach;
      const i1 = (256 + ((word >> 8) & 255)) * reach;
      const i2 = (512 + ((word >> 16) & 255)) * reach;
      const i3 = (768 + (word >>> 24)) * reach;
      for (let t = 0; t < reach; t++) r[k + t] ^= folds[i0 + t] ^ folds[i1 + t] ^ folds[i2 + t] ^ folds[i3 + t];
    }
    const shift = this.#shift;
    r[n] = 0;
    for (let t = 0; t < n; t++) out[o + t] = (out[o + t] & keep) ^ (r[t] >>> shift) ^ ((r[t + 1] << 1) << (31 - shift));
    // An odd number of words leaves half a limb.
    if (n & 1) out[o + n] = 0;
  }
}
