import type { FieldSpec } from "../backend/operands";

/**
 * Two operands and a result in GF(p^m) as coefficients in doubles, the lowest degree first, for p < 2^20.
 * An order up to 2^8192 keeps 2m·p² below 2^52, so every sum is exact, and so is the floor of its quotient by p.
 */
export class Coefficients {
  readonly #p: number;
  readonly #m: number;
  /** x^m, as a degree and a coefficient for each term. */
  readonly #tail: Int32Array;
  readonly #x: Float64Array;
  readonly #y: Float64Array;
  /** Not yet reduced modulo p. */
  readonly #result: Float64Array;

  constructor({ characteristic: p, degree: m, modulus }: FieldSpec) {
    this.#p = Number(p);
    this.#m = m;
    this.#tail = Int32Array.from(modulus.flatMap((c, i) => (i > 0 && c > 0n ? [m - i, Number(p - c)] : [])));
    this.#x = new Float64Array(m);
    this.#y = new Float64Array(m);
    this.#result = new Float64Array(2 * m - 1);
  }

  /** Sets the operands' coefficients from `first` up to `end` to the digits of a and b, which are below 2^52. */
  split(a: number, b: number, first: number, end: number): void {
    const p = this.#p;
    for (let i = first; i < end - 1; i++) {
      this.#x[i] = a - (a = Math.floor(a / p)) * p;
      this.#y[i] = b - (b = Math.floor(b / p)) * p;
    }
    this.#x[end - 1] = a;
    this.#y[end - 1] = b;
  }

  /** The number whose digits are the result's coefficients from `first` up to `end`. */
  join(first: number, end: number): number {
    let x = 0;
    for (let i = end - 1; i >= first; i--) x = x * this.#p + this.#reduced(i);
    return x;
  }

  combine(sign: 1 | -1): void {
    for (let i = 0; i < this.#m; i++) this.#result[i] = this.#x[i] + sign * this.#y[i];
  }

  multiply(): void {
    const m = this.#m;
    const x = this.#x;
    const y = this.#y;
    const result = this.#result;
    const tail = this.#tail;
    for (let k = 0; k < 2 * m - 1; k++) {
      let sum = 0;
      for (let i = Math.max(0, k - m + 1), j = k - i; i < m && j >= 0; i++, j--) sum += x[i] * y[j];
      result[k] = sum;
    }
    for (let k = m - 2; k >= 0; k--) {
      const leading = this.#reduced(m + k);
      for (let t = 0; t < tail.length; t += 2) result[k + tail[t]] += leading * tail[t + 1];
    }
  }

  #reduced(i: number): number {
    return this.#result[i] - Math.floor(this.#result[i] / this.#p) * this.#p;
  }
}
