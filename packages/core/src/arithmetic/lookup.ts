import { bitLength } from "../integers/bits";
import type { Integer } from "../toolkit/arguments";
import { WordArithmetic, type Words } from "./arithmetic";
import { calculateWords } from "./calculate";
import { leaseOf, type LogTables } from "./tables";

/** a + b in an extension of odd characteristic, as a · (1 + b / a). */
function zechSum({ log, exp, zech }: LogTables, a: number, b: number): number {
  if (a === 0 || b === 0) return a | b;
  const first = log[a] | 0;
  const gap = (log[b] - first) | 0;
  const z = zech[gap + ((gap >> 31) & zech.length)];
  return z < 0 ? 0 : exp[first + z] | 0;
}

/** x · g^shift. */
function shifted({ log, exp }: LogTables, x: number, shift: number): number {
  return x === 0 ? 0 : exp[(log[x] + shift) | 0] | 0;
}

function product(tables: LogTables, a: number, b: number): number {
  return b === 0 ? 0 : shifted(tables, a, tables.log[b]);
}

/** Arithmetic by log, antilog and Zech tables, for orders up to 2^20. Until the tables pay, it calculates. */
export class LookupArithmetic extends WordArithmetic {
  readonly algorithm: string = "log and antilog tables";
  readonly #direct = calculateWords(this.spec);
  readonly #units = Number(this.spec.order) - 1;
  readonly #binary = this.spec.characteristic === 2n;
  readonly #usesZech = !this.#binary && this.spec.degree > 1;
  readonly #lease = leaseOf(this.spec);

  /** The tables, if sums are looked up. */
  #forSums(work: number): LogTables | undefined {
    return this.#usesZech ? this.#lease.after(work) : undefined;
  }

  #sum(tables: LogTables, a: number, b: number): number {
    if (this.#binary) return a ^ b;
    return this.#usesZech ? zechSum(tables, a, b) : this.#direct.add(a, b);
  }

  add(a: number, b: number): number {
    if (this.#binary) return a ^ b;
    const tables = this.#forSums(1);
    return tables ? zechSum(tables, a, b) : this.#direct.add(a, b);
  }

  sub(a: number, b: number): number {
    if (this.#binary) return a ^ b;
    const tables = this.#forSums(1);
    // -1 is g^((q - 1) / 2).
    return tables ? zechSum(tables, a, shifted(tables, b, this.#units >> 1)) : this.#direct.sub(a, b);
  }

  mul(a: number, b: number): number {
    const tables = this.#lease.after(1);
    return tables ? product(tables, a, b) : this.#direct.mul(a, b);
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
    const tables = this.#forSums(n);
    if (!tables) this.#direct.addRun(n, out, o, a, i, b, j);
    else for (let t = 0; t < n; t++) out[o + t] = zechSum(tables, a[i + t], b[j + t]);
  }

  override subRun(n: number, out: Words, o: number, a: Words, i: number, b: Words, j: number): void {
    const tables = this.#forSums(n);
    const half = this.#units >> 1;
    if (!tables) this.#direct.subRun(n, out, o, a, i, b, j);
    else for (let t = 0; t < n; t++) out[o + t] = zechSum(tables, a[i + t], shifted(tables, b[j + t], half));
  }

  override mulRun(n: number, out: Words, o: number, a: Words, i: number, b: Words, j: number): void {
    const tables = this.#lease.after(n);
    if (!tables) this.#direct.mulRun(n, out, o, a, i, b, j);
    else for (let t = 0; t < n; t++) out[o + t] = product(tables, a[i + t], b[j + t]);
  }

  override scaleRun(n: number, out: Words, o: number, a: Words, i: number, c: number): void {
    const tables = this.#lease.after(n);
    if (!tables || c === 0) this.#direct.scaleRun(n, out, o, a, i, c);
    else for (let t = 0, shift = tables.log[c]; t < n; t++) out[o + t] = shifted(tables, a[i + t], shift);
  }

  override axpyRun(n: number, out: Words, o: number, a: Words, i: number, c: number): void {
    if (c === 0) return;
    const tables = this.#lease.after(n);
    const shift = tables?.log[c] ?? 0;
    if (!tables) this.#direct.axpyRun(n, out, o, a, i, c);
    else if (this.#binary) for (let t = 0; t < n; t++) out[o + t] ^= shifted(tables, a[i + t], shift);
    else for (let t = 0; t < n; t++) out[o + t] = this.#sum(tables, out[o + t], shifted(tables, a[i + t], shift));
  }

  override dotRun(n: number, a: Words, i: number, b: Words, j: number, step: number): number {
    const tables = this.#lease.after(n);
    if (!tables) return this.#direct.dotRun(n, a, i, b, j, step);
    let sum = 0;
    for (let t = 0; t < n; t++) sum = this.#sum(tables, sum, product(tables, a[i + t], b[j + t * step]));
    return sum;
  }

  override invRun(n: number, out: Words, o: number, a: Words, i: number): void {
    const tables = this.#lease.after(3 * n);
    const units = this.#units;
    if (!tables) this.#direct.invRun(n, out, o, a, i);
    else for (let t = 0; t < n; t++) out[o + t] = a[i + t] ? tables.exp[units - tables.log[a[i + t]]] : this.inv(0);
  }

  override powRun(n: number, out: Words, o: number, a: Words, i: number, e: bigint): void {
    const tables = this.#lease.after(n * bitLength(e));
    if (!tables) {
      this.#direct.powRun(n, out, o, a, i, e);
      return;
    }
    const units = this.#units;
    const exponent = Number(e % BigInt(units));
    for (let t = 0; t < n; t++) {
      const x = a[i + t];
      const whole = tables.log[x] * exponent;
      out[o + t] = x === 0 ? 0 : tables.exp[(whole - Math.floor(whole / units) * units) | 0];
    }
  }
}
