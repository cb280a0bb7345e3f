import { WordArithmetic } from "./arithmetic";

/** GF(p^m) for odd p and order up to 2^32, on coefficients. As p < 2^16 and m ≤ 20, every sum is exact in a double. */
export class ExtensionArithmetic extends WordArithmetic {
  readonly algorithm = "schoolbook products of coefficients";
  readonly #p = Number(this.spec.characteristic);
  readonly #m = this.spec.degree;
  /** The coefficients of x^m, lowest degree first. */
  readonly #tail = Int32Array.from(this.spec.modulus.slice(1).reverse(), (c) => (this.#p - Number(c)) % this.#p);
  readonly #digits = new Int32Array(this.#m);
  readonly #product = new Float64Array(2 * this.#m - 1);

  add(a: number, b: number): number {
    return this.#combine(a, b, 1);
  }

  sub(a: number, b: number): number {
    return this.#combine(a, b, -1);
  }

  #combine(a: number, b: number, sign: number): number {
    const p = this.#p;
    let result = 0;
    for (let place = 1; a > 0 || b > 0; place *= p) {
      const aRest = (a / p) >>> 0;
      const bRest = (b / p) >>> 0;
      const digit = a - aRest * p + sign * (b - bRest * p);
      result += place * (digit < 0 ? digit + p : digit >= p ? digit - p : digit);
      a = aRest;
      b = bRest;
    }
    return result >>> 0;
  }

  mul(a: number, b: number): number {
    const p = this.#p;
    const m = this.#m;
    const digits = this.#digits;
    const product = this.#product;
    for (let i = 0; i < m; i++) {
      const rest = (b / p) >>> 0;
      digits[i] = b - rest * p;
      b = rest;
    }
    for (let i = 0; i < product.length; i++) product[i] = 0;
    for (let i = 0; i < m && a > 0; i++) {
      const rest = (a / p) >>> 0;
      const digit = a - rest * p;
      for (let j = 0; j < m; j++) product[i + j] += digit * digits[j];
      a = rest;
    }
    let result = 0;
    for (let i = 2 * m - 2; i >= 0; i--) {
      const digit = product[i] - Math.floor(product[i] / p) * p;
      if (i < m) result = result * p + digit;
      else if (digit > 0) for (let j = 0; j < m; j++) product[i - m + j] += digit * this.#tail[j];
    }
    return result >>> 0;
  }
}
