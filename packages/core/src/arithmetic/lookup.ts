import type { Integer } from "../toolkit/arguments";
import { WordArithmetic, type Words } from "./arithmetic";
import { calculateWords } from "./calculate";
import { leaseOf } from "./tables";

/** Arithmetic by log, antilog and Zech tables, for orders up to 2^20. */
export class LookupArithmetic extends WordArithmetic {
  readonly algorithm: string = "log and antilog tables";
  readonly #direct = calculateWords(this.spec);
  readonly #units = Number(this.spec.order) - 1;
  readonly #binary = this.spec.characteristic === 2n;
  readonly #usesZech = !this.#binary && this.spec.degree > 1;
  readonly #lease = leaseOf(this.spec);

  add(a: number, b: number): number {
    if (this.#binary) return a ^ b;
    const tables = this.#usesZech ? this.#lease.after(1) : undefined;
    if (!tables) return this.#direct.add(a, b);
    if (a === 0 || b === 0) return a | b;
    const { log, exp, zech } = tables;
    const gap = log[b] - log[a];
    const z = zech[gap + ((gap >> 31) & this.#units)];
    return z < 0 ? 0 : exp[log[a] + z];
  }

  sub(a: number, b: number): number {
    if (this.#binary) return a ^ b;
    const tables = this.#usesZech ? this.#lease.after(1) : undefined;
    if (!tables) return this.#direct.sub(a, b);
    // -1 is g^((q - 1) / 2).
    return b === 0 ? a : this.add(a, tables.exp[tables.log[b] + (this.#units >> 1)]);
  }

  mul(a: number, b: number): number {
    const tables = this.#lease.after(1);
    if (!tables) return this.#direct.mul(a, b);
    return a === 0 || b === 0 ? 0 : tables.exp[tables.log[a] + tables.log[b]] | 0;
  }

  protected override invUnit(a: number): number {
    const tables = this.#lease.after(2 * this.spec.degree);
    return tables ? tables.exp[this.#units - tables.log[a]] | 0 : this.#direct.inv(a);
  }

  override pow(a: number, e: Integer): number {
    const tables = this.#lease.after(2 * this.spec.degree);
    if (!tables || a === 0) return this.#direct.pow(a, e);
    const reduced = typeof e === "number" ? e % this.#units : Number(e % BigInt(this.#units));
    return tables.exp[(tables.log[a] * reduced) % this.#units] | 0;
  }

  override addRun(n: number, out: Words, o: number, a: Words, i: number, b: Words, j: number): void {
    if (this.#usesZech) for (let t = 0; t < n; t++) out[o + t] = this.add(a[i + t], b[j + t]);
    else this.#direct.addRun(n, out, o, a, i, b, j);
  }

  override subRun(n: number, out: Words, o: number, a: Words, i: number, b: Words, j: number): void {
    if (this.#usesZech) for (let t = 0; t < n; t++) out[o + t] = this.sub(a[i + t], b[j + t]);
    else this.#direct.subRun(n, out, o, a, i, b, j);
  }

  override mulRun(n: number, out: Words, o: number, a: Words, i: number, b: Words, j: number): void {
    const tables = this.#lease.after(n);
    if (!tables) {
      this.#direct.mulRun(n, out, o, a, i, b, j);
      return;
    }
    const { log, exp } = tables;
    for (let t = 0; t < n; t++) {
      const x = a[i + t];
      const y = b[j + t];
      out[o + t] = x === 0 || y === 0 ? 0 : exp[log[x] + log[y]];
    }
  }

  override scaleRun(n: number, out: Words, o: number, a: Words, i: number, c: number): void {
    for (let t = 0; t < n; t++) out[o + t] = this.mul(c, a[i + t]);
  }

  override axpyRun(n: number, out: Words, o: number, a: Words, i: number, c: number): void {
    const tables = this.#lease.after(n);
    if (!tables || c === 0) {
      if (c !== 0) this.#direct.axpyRun(n, out, o, a, i, c);
      return;
    }
    const { log, exp } = tables;
    const shift = log[c];
    for (let t = 0; t < n; t++) {
      const x = a[i + t];
      if (x !== 0) out[o + t] = this.add(out[o + t], exp[shift + log[x]]);
    }
  }

  override dotRun(n: number, a: Words, i: number, b: Words, j: number, step: number): number {
    let sum = 0;
    for (let t = 0; t < n; t++) sum = this.add(sum, this.mul(a[i + t], b[j + t * step]));
    return sum;
  }

  override invRun(n: number, out: Words, o: number, a: Words, i: number): void {
    if (this.#lease.after(3 * n)) for (let t = 0; t < n; t++) out[o + t] = this.inv(a[i + t]);
    else this.#direct.invRun(n, out, o, a, i);
  }

  override powRun(n: number, out: Words, o: number, a: Words, i: number, e: bigint): void {
    const exponent = Number(e % BigInt(this.#units));
    for (let t = 0; t < n; t++) out[o + t] = a[i + t] === 0 ? 0 : this.pow(a[i + t], exponent);
  }
}
