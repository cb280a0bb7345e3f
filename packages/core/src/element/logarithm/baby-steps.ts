import type { Arithmetic, Raw } from "../../arithmetic/arithmetic";
import type { Budget } from "../../toolkit/budget";
import { fingerprint } from "./fingerprint";

/** Shanks's baby-step giant-step algorithm: the first `size` powers of a base, in a hash table of their fingerprints. */
export class BabySteps {
  readonly size: number;
  readonly #field: Arithmetic;
  readonly #base: Raw;
  readonly #giantStep: Raw;
  /** Pairs of a fingerprint and an exponent plus 1, or two zeros. At most half are filled. */
  readonly #slots: Int32Array;
  readonly #shift: number;

  constructor(F: Arithmetic, base: Raw, size: number, budget: Budget) {
    this.size = size;
    this.#field = F;
    this.#base = base;
    this.#shift = Math.clz32(2 * size - 1);
    const slots = (this.#slots = new Int32Array(2 << (32 - this.#shift)));
    let power = F.one;
    for (let exponent = 0; exponent < size; exponent++, power = F.mul(power, base)) {
      if (exponent % 256 === 255) budget.check();
      const key = fingerprint(power);
      let at = 2 * (key >>> this.#shift);
      while (slots[at + 1]) at = (at + 2) & (slots.length - 1);
      slots[at] = key;
      slots[at + 1] = exponent + 1;
    }
    this.#giantStep = F.inv(power);
  }

  /** The least logarithm of x, if it is below `bound` or within the same giant step. */
  search(x: Raw, bound: number, budget: Budget): number | undefined {
    const F = this.#field;
    const slots = this.#slots;
    for (let step = 0; step * this.size < bound; step++, x = F.mul(x, this.#giantStep)) {
      if (step % 256 === 255) budget.check();
      const key = fingerprint(x);
      for (let at = 2 * (key >>> this.#shift); slots[at + 1]; at = (at + 2) & (slots.length - 1)) {
        if (slots[at] !== key) continue;
        const exponent = slots[at + 1] - 1;
        if (typeof x === "number" || F.pow(this.#base, exponent) === x) return step * this.size + exponent;
      }
    }
    return undefined;
  }
}
