import { LookupArithmetic } from "./lookup";
import { bytesFrom, lookUpBytes, lookUpPairs, packedLength } from "./packed";

/** Products before the 64 kB table pays for itself. */
const WORK_BEFORE_TABLE = 2 ** 14;

/** GF(2^m) for m ≤ 8, where runs take a product from one table of all pairs, without a branch. */
export class ByteTableArithmetic extends LookupArithmetic {
  override readonly algorithm = "a table of all products";
  #products: Uint8Array | undefined;
  #work = 0;

  /** Entry 256 a + b is a · b. */
  get products(): Uint8Array {
    if (this.#products) return this.#products;
    const products = new Uint8Array(1 << 16);
    const words = new Int32Array(products.buffer);
    // A product is linear in a, so the row of each bit doubles the rows that are known.
    for (let bit = 1, order = Number(this.spec.order); bit < order; bit *= 2) {
      for (let b = 1; b < order; b++) products[(bit << 8) | b] = this.mul(bit, b);
      for (let w = 64; w < 64 * bit; w++) words[64 * bit + w] = words[w] ^ words[64 * bit + (w & 63)];
    }
    return (this.#products = products);
  }

  #productsFor(work: number): Uint8Array | undefined {
    return this.#products ?? ((this.#work += work) < WORK_BEFORE_TABLE ? undefined : this.products);
  }

  override mulRun(n: number, out: Uint8Array, o: number, a: Uint8Array, i: number, b: Uint8Array, j: number): void {
    const products = this.#productsFor(n);
    if (!products) {
      super.mulRun(n, out, o, a, i, b, j);
      return;
    }
    let t = packedLength(n, out);
    if (t > 0) lookUpPairs(t, products, bytesFrom(out, o), bytesFrom(a, i), bytesFrom(b, j));
    for (; t < n; t++) out[o + t] = products[(a[i + t] << 8) | b[j + t]];
  }

  override scaleRun(n: number, out: Uint8Array, o: number, a: Uint8Array, i: number, c: number): void {
    if (!this.#multiples(n, out, o, a, i, c, 0)) super.scaleRun(n, out, o, a, i, c);
  }

  override axpyRun(n: number, out: Uint8Array, o: number, a: Uint8Array, i: number, c: number): void {
    if (!this.#multiples(n, out, o, a, i, c, -1)) super.axpyRun(n, out, o, a, i, c);
  }

  /** out[o..] = (out[o..] & keep) + c · a[i..], if the table is there. */
  #multiples(n: number, out: Uint8Array, o: number, a: Uint8Array, i: number, c: number, keep: 0 | -1): boolean {
    const products = this.#productsFor(n);
    if (!products) return false;
    let t = packedLength(n, out);
    if (t > 0) lookUpBytes(t, products.subarray(c << 8), bytesFrom(out, o), bytesFrom(a, i), keep);
    for (; t < n; t++) out[o + t] = (out[o + t] & keep) ^ products[(c << 8) | a[i + t]];
    return true;
  }

  override dotRun(n: number, a: Uint8Array, i: number, b: Uint8Array, j: number, step: number): number {
    const products = this.#productsFor(n);
    if (!products) return super.dotRun(n, a, i, b, j, step);
    let sum = 0;
    for (let t = 0; t < n; t++) sum ^= products[(a[i + t] << 8) | b[j + t * step]];
    return sum;
  }
}
