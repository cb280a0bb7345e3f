import { WordArithmetic, type Words } from "./arithmetic";

/** GF(p) for p < 2^31, in 32-bit integers. */
export class PrimeArithmetic extends WordArithmetic {
  readonly algorithm: string = "products reduced by a floating-point quotient";
  protected readonly p = Number(this.spec.characteristic);
  protected readonly reciprocal = 1 / this.p;

  add(a: number, b: number): number {
    const r = (a + b - this.p) | 0;
    return (r + ((r >> 31) & this.p)) | 0;
  }

  sub(a: number, b: number): number {
    const r = (a - b) | 0;
    return (r + ((r >> 31) & this.p)) | 0;
  }

  mul(a: number, b: number): number {
    // The rounded quotient is off by under 0.501, so |r| < p and its low 32 bits are all of it.
    const quotient = (a * this.reciprocal * b + 0.5) | 0;
    const r = (Math.imul(a, b) - Math.imul(quotient, this.p)) | 0;
    return (r + ((r >> 31) & this.p)) | 0;
  }

  protected override invUnit(a: number): number {
    let [r0, r1, t0, t1] = [this.p, a, 0, 1];
    while (r1 > 0) {
      const quotient = Math.floor(r0 / r1);
      const r = r0 - quotient * r1;
      const t = t0 - quotient * t1;
      r0 = r1;
      t0 = t1;
      r1 = r;
      t1 = t;
    }
    return (t0 < 0 ? t0 + this.p : t0) >>> 0;
  }

  override addRun(n: number, out: Words, o: number, a: Words, i: number, b: Words, j: number): void {
    for (let t = 0; t < n; t++) out[o + t] = this.add(a[i + t], b[j + t]);
  }

  override subRun(n: number, out: Words, o: number, a: Words, i: number, b: Words, j: number): void {
    for (let t = 0; t < n; t++) out[o + t] = this.sub(a[i + t], b[j + t]);
  }

  override mulRun(n: number, out: Words, o: number, a: Words, i: number, b: Words, j: number): void {
    for (let t = 0; t < n; t++) out[o + t] = this.mul(a[i + t], b[j + t]);
  }

  override scaleRun(n: number, out: Words, o: number, a: Words, i: number, c: number): void {
    for (let t = 0; t < n; t++) out[o + t] = this.mul(c, a[i + t]);
  }

  override axpyRun(n: number, out: Words, o: number, a: Words, i: number, c: number): void {
    for (let t = 0; t < n; t++) out[o + t] = this.add(out[o + t], this.mul(c, a[i + t]));
  }

  override dotRun(n: number, a: Words, i: number, b: Words, j: number, step: number): number {
    let sum = 0;
    for (let t = 0; t < n; t++) sum = this.add(sum, this.mul(a[i + t], b[j + t * step]));
    return sum;
  }
}

/** GF(p) for 2^31 < p < 2^32, in doubles. */
export class Prime32Arithmetic extends PrimeArithmetic {
  override add(a: number, b: number): number {
    return this.sub(a, this.p - b);
  }

  override sub(a: number, b: number): number {
    return (a - b + (-Number(a < b) & this.p)) >>> 0;
  }

  override mul(a: number, b: number): number {
    // b goes in as two halves, so every value stays below 2^49 and is exact. `high` is in (-p, p).
    const high = this.#centre(a * (b >>> 16));
    const r = this.#centre(high * 0x10000 + a * (b & 0xffff));
    return (r + (-Number(r < 0) & this.p)) >>> 0;
  }

  #centre(x: number): number {
    return x - Math.floor(x * this.reciprocal + 0.5) * this.p;
  }
}
