import type { Network } from "@gf/core/backend";
import type { Arithmetic } from "@gf/core/toolkit";

const [MULTIPLY, FORWARD, BACKWARD] = [0, 1, 2];

/**
 * Writes networks out of the additive FFT of Lin, Chung and Han, over a binary field whose elements are the points.
 *
 * The integers below 2^i are a subspace, and s_i is the polynomial that vanishes on it. A polynomial is held in the
 * basis of the products of the s_i / s_i(2^i). Such a factor is constant on each coset of its subspace and differs by 1
 * between neighbouring cosets, which is all that a butterfly needs.
 */
export class AdditiveFft {
  readonly #arithmetic: Arithmetic<number>;
  /** s_i(2^i). */
  readonly #norms: number[] = [];
  /** The derivative of s_i, which is a constant. */
  readonly #slopes = [1];
  readonly #steps: number[] = [];
  readonly #factors: number[] = [];

  constructor(arithmetic: Arithmetic<number>) {
    this.#arithmetic = arithmetic;
    for (let i = 0; i < arithmetic.spec.degree; i++) {
      this.#norms.push(this.#vanishing(i, 1 << i));
      this.#slopes.push(arithmetic.mul(this.#slopes[i], this.#norms[i]));
    }
  }

  /** s_level(x). */
  #vanishing(level: number, x: number): number {
    for (let i = 0; i < level; i++) x = this.#arithmetic.mul(x, x ^ this.#norms[i]);
    return x;
  }

  #divide(a: number, b: number): number {
    return this.#arithmetic.mul(a, this.#arithmetic.inv(b));
  }

  #step(kind: number, x: number, y: number, count: number, factor: number): void {
    this.#steps.push(kind, x, y, count);
    this.#factors.push(factor);
  }

  /** Multiplies one row. */
  scale(row: number, factor: number): void {
    if (factor !== 1) this.#step(MULTIPLY, row, row, 1, factor ^ 1);
  }

  /**
   * Between the coefficients of a polynomial and its values at the 2^level points from `point` on, in the rows from
   * `row` on. `matters` says whether a range of points has a value that is wanted, or one that is not zero.
   */
  transform(
    to: "values" | "coefficients",
    row: number,
    point: number,
    level: number,
    matters: (first: number, count: number) => boolean,
  ): void {
    if (level === 0 || !matters(point, 1 << level)) return;
    const half = 1 << --level;
    const factor = this.#divide(this.#vanishing(level, point), this.#norms[level]);
    // Depth first, so that the small transforms run in the cache.
    if (to === "values") this.#step(FORWARD, row, row + half, half, factor);
    this.transform(to, row, point, level, matters);
    this.transform(to, row + half, point + half, level, matters);
    if (to === "coefficients") this.#step(BACKWARD, row, row + half, half, factor);
  }

  /**
   * Given the polynomial through values u_p on one coset, adds to another polynomial the one whose value at each point x
   * of a second coset is Σ u_p / (x - p). Both have 2^level rows, and the cosets are `gap` apart.
   * Where they are the same coset, that is the derivative, and holds at the x with u_x = 0.
   */
  addCauchySum(to: number, from: number, level: number, gap: number): void {
    if (gap > 0) {
      this.#step(MULTIPLY, to, from, 1 << level, this.#divide(this.#slopes[level], this.#vanishing(level, gap)));
      return;
    }
    for (let i = 1; i < 1 << level; i++) {
      const count = i & -i;
      const bit = 31 - Math.clz32(count);
      this.#step(MULTIPLY, to + i - count, from + i, count, this.#divide(this.#slopes[bit], this.#norms[bit]));
    }
  }

  /** The steps so far, as a network. */
  finish(rows: number, inputs: readonly number[], outputs: readonly number[]): Network {
    const factors = this.#arithmetic.allocate(this.#factors.length);
    (factors as Uint16Array).set(this.#factors);
    const [steps, ins, outs] = [this.#steps, inputs, outputs].map((list) => new Int32Array(list));
    return { rows, inputs: ins, outputs: outs, steps, factors };
  }
}
