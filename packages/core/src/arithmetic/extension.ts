import { WordArithmetic } from "./arithmetic";
import { Coefficients } from "./coefficients";

/** GF(p^m) for odd p and order up to 2^32, on coefficients. */
export class ExtensionArithmetic extends WordArithmetic {
  readonly algorithm = "schoolbook products of coefficients";
  readonly #p = Number(this.spec.characteristic);
  readonly #m = this.spec.degree;
  readonly #coefficients = new Coefficients(this.spec);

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
    const coefficients = this.#coefficients;
    coefficients.split(a, b, 0, this.#m);
    coefficients.multiply();
    return coefficients.join(0, this.#m) >>> 0;
  }
}
