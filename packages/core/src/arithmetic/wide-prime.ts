import { invMod } from "../integers/modular";
import { WideArithmetic } from "./arithmetic";

/** GF(p) for p > 2^32. */
export class WidePrimeArithmetic extends WideArithmetic {
  readonly algorithm = "bigint products and remainders";
  readonly #p = this.spec.characteristic;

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

  override axpyRun(n: number, out: BigUint64Array, o: number, a: BigUint64Array, i: number, c: bigint): void {
    for (let t = 0; t < n; t++) this.set(out, o + t, (this.get(out, o + t) + c * this.get(a, i + t)) % this.#p);
  }

  override dotRun(n: number, a: BigUint64Array, i: number, b: BigUint64Array, j: number, step: number): bigint {
    let sum = 0n;
    for (let t = 0; t < n; t++) sum += this.get(a, i + t) * this.get(b, j + t * step);
    return sum % this.#p;
  }
}
