import { invMod } from "../integers/modular";
import { WideArithmetic } from "./arithmetic";
import { wordsOf } from "./limbs";

type Limbs = BigUint64Array;

/** GF(p) for p > 2^32. */
export class WidePrimeArithmetic extends WideArithmetic {
  readonly algorithm = "bigint products and remainders";
  readonly #p = this.spec.characteristic;
  readonly #words = wordsOf(this.allocate(1).map((_, i) => this.#p >> BigInt(64 * i)));

  add(a: bigint, b: bigint): bigint {
    const sum = a + b;
    return sum >= this.#p ? sum - this.#p : sum;
  }

  sub(a: bigint, b: bigint): bigint {
    return a >= b ? a - b : a - b + this.#p;
  }

  mul(a: bigint, b: bigint): bigint {
    return (a * b) % this.#p;
  }

  protected override invUnit(a: bigint): bigint {
    return invMod(a, this.#p);
  }

  override addRun(n: number, out: Limbs, o: number, a: Limbs, i: number, b: Limbs, j: number): void {
    this.#combineRun(n, wordsOf(out), o, wordsOf(a), i, wordsOf(b), j, 1);
  }

  override subRun(n: number, out: Limbs, o: number, a: Limbs, i: number, b: Limbs, j: number): void {
    this.#combineRun(n, wordsOf(out), o, wordsOf(a), i, wordsOf(b), j, -1);
  }

  /** a + b - p or a - b, plus p where that is negative. Making the `bigint`s would take several times as long. */
  #combineRun(
    n: number,
    out: Int32Array,
    o: number,
    a: Int32Array,
    i: number,
    b: Int32Array,
    j: number,
    sign: 1 | -1,
  ): void {
    const p = this.#words;
    const s = p.length;
    const taken = sign > 0 ? -1 : 0;
    for (o *= s, i *= s, j *= s; n > 0; n--, o += s, i += s, j += s) {
      // Half words leave room for a signed carry in 32 bits.
      let carry = 0;
      for (let t = 0; t < s; t++) {
        const x = a[i + t];
        const y = b[j + t];
        const z = p[t] & taken;
        const low = (x & 0xffff) + Math.imul(sign, y & 0xffff) - (z & 0xffff) + carry;
        const high = (x >>> 16) + Math.imul(sign, y >>> 16) - (z >>> 16) + (low >> 16);
        out[o + t] = (low & 0xffff) | (high << 16);
        carry = high >> 16;
      }
      for (let t = 0, negative = carry, rest = 0; t < s; t++) {
        const x = out[o + t];
        const z = p[t] & negative;
        const sum = (out[o + t] = (x + z + rest) | 0);
        rest = ((x & z) | ((x | z) & ~sum)) >>> 31;
      }
    }
  }

  override axpyRun(n: number, out: Limbs, o: number, a: Limbs, i: number, c: bigint): void {
    for (let t = 0; t < n; t++) this.set(out, o + t, (this.get(out, o + t) + c * this.get(a, i + t)) % this.#p);
  }

  override dotRun(n: number, a: Limbs, i: number, b: Limbs, j: number, step: number): bigint {
    let sum = 0n;
    for (let t = 0; t < n; t++) sum += this.get(a, i + t) * this.get(b, j + t * step);
    return sum % this.#p;
  }
}
