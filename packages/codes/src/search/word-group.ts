import type { Field } from "@gf/core";
import type { Store } from "@gf/core/backend";

/** The words of one length over a field as integers in radix q, the first symbol the most significant, below 2^31. */
export class WordGroup {
  /** The number of words. */
  readonly size: number;
  readonly #q: number;
  readonly #p: number;
  readonly #length: number;
  /** Base-p digits are added in chunks of this many values, by `#sums` if a chunk has several. */
  readonly #chunk: number;
  readonly #sums: Uint8Array | undefined;

  constructor(field: Field, length: number) {
    const p = Number(field.characteristic);
    [this.#q, this.#p, this.#length] = [Number(field.order), p, length];
    this.size = this.#q ** length;
    let chunk = p;
    while (p > 2 && chunk * p <= 256 && (chunk * p) ** 2 <= 16 * this.size) chunk *= p;
    this.#chunk = chunk;
    if (chunk === p) return;
    const sums = new Uint8Array(chunk * chunk);
    for (let a = 0; a < chunk; a++) {
      for (let b = 0; b < chunk; b++) {
        sums[a * chunk + b] = ((a + b) % p) + p * sums[Math.floor(a / p) * chunk + Math.floor(b / p)];
      }
    }
    this.#sums = sums;
  }

  /** The integer of the word that starts at symbol `offset`. */
  indexOf(data: Store, offset: number): number {
    let index = 0;
    for (let i = 0; i < this.#length; i++) index = index * this.#q + (data[offset + i] as number);
    return index;
  }

  add(a: number, b: number): number {
    if (this.#p === 2) return a ^ b;
    const [chunk, sums] = [this.#chunk, this.#sums];
    let sum = 0;
    for (let place = 1; (a | b) !== 0; place *= chunk) {
      const restA = (a / chunk) | 0;
      const restB = (b / chunk) | 0;
      const x = a - restA * chunk;
      const y = b - restB * chunk;
      sum += place * (sums ? sums[x * chunk + y] : x + y < chunk ? x + y : x + y - chunk);
      a = restA;
      b = restB;
    }
    return sum;
  }
}
