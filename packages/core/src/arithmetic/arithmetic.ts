import type { FieldSpec, Store } from "../backend/operands";
import { DivisionByZeroError } from "../errors";
import { power } from "../integers/power";
import type { Integer } from "../toolkit/arguments";
import { readLimbs, writeLimbs } from "./limbs";

/** An element inside the library: a `number` up to order 2^32 and a `bigint` above, whatever type its user chose. */
export type Raw = number | bigint;

/** The stores of fields up to order 2^32. */
export type Words = Uint8Array | Uint16Array | Uint32Array;

/**
 * A field's arithmetic in plain TypeScript, unchecked: on scalars, and on short runs of elements.
 *
 * The loops here serve families whose product costs more than a call. The others repeat them, since an engine
 * specialises a loop by its place in the source. A run's output is one of its inputs or overlaps none.
 */
export abstract class Arithmetic<T extends Raw = Raw> {
  /** How it multiplies. */
  abstract readonly algorithm: string;
  abstract readonly zero: T;
  abstract readonly one: T;
  readonly spec: FieldSpec;
  /** The entries of a store that one element takes. */
  readonly limbs: number;

  constructor(spec: FieldSpec) {
    this.spec = spec;
    this.limbs = Math.ceil(spec.itemsize / 8);
  }

  /** The element with the integer representation x. */
  abstract from(x: Integer): T;
  /** A store of `length` zeros. */
  abstract allocate(length: number): Store;
  abstract get(data: Store, index: number): T;
  abstract set(data: Store, index: number, x: T): void;
  abstract add(a: T, b: T): T;
  abstract sub(a: T, b: T): T;
  abstract mul(a: T, b: T): T;

  neg(a: T): T {
    return this.sub(this.zero, a);
  }

  /** 1 / a, or `DivisionByZeroError`. */
  inv(a: T): T {
    if (a === this.zero) throw new DivisionByZeroError("division by zero: 0 has no inverse");
    return this.invUnit(a);
  }

  protected invUnit(a: T): T {
    return this.pow(a, this.spec.order - 2n);
  }

  /** a^e for e ≥ 0, with 0^0 = 1. */
  pow(a: T, e: Integer): T {
    if (e > Number.MAX_SAFE_INTEGER) return power(a, BigInt(e), this.one, (x, y) => this.mul(x, y));
    let result = this.one;
    for (let rest = Number(e); rest > 0; rest = Math.floor(rest / 2)) {
      if (rest & 1) result = this.mul(result, a);
      if (rest > 1) a = this.mul(a, a);
    }
    return result;
  }

  /** out[o..] = a[i..] + b[j..], for n elements. */
  addRun(n: number, out: Store, o: number, a: Store, i: number, b: Store, j: number): void {
    for (let t = 0; t < n; t++) this.set(out, o + t, this.add(this.get(a, i + t), this.get(b, j + t)));
  }

  /** out[o..] = a[i..] - b[j..]. */
  subRun(n: number, out: Store, o: number, a: Store, i: number, b: Store, j: number): void {
    for (let t = 0; t < n; t++) this.set(out, o + t, this.sub(this.get(a, i + t), this.get(b, j + t)));
  }

  /** out[o..] = a[i..] · b[j..]. */
  mulRun(n: number, out: Store, o: number, a: Store, i: number, b: Store, j: number): void {
    for (let t = 0; t < n; t++) this.set(out, o + t, this.mul(this.get(a, i + t), this.get(b, j + t)));
  }

  /** out[o..] = c · a[i..]. */
  scaleRun(n: number, out: Store, o: number, a: Store, i: number, c: T): void {
    for (let t = 0; t < n; t++) this.set(out, o + t, this.mul(this.get(a, i + t), c));
  }

  /** out[o..] += c · a[i..]. */
  axpyRun(n: number, out: Store, o: number, a: Store, i: number, c: T): void {
    for (let t = 0; t < n; t++) this.set(out, o + t, this.add(this.get(out, o + t), this.mul(this.get(a, i + t), c)));
  }

  /** The sum of a[i + t] · b[j + t · step] for t < n. A step of -1 makes it a term of a convolution. */
  dotRun(n: number, a: Store, i: number, b: Store, j: number, step: number): T {
    let sum = this.zero;
    for (let t = 0; t < n; t++) sum = this.add(sum, this.mul(this.get(a, i + t), this.get(b, j + t * step)));
    return sum;
  }

  /** out[o..] = 1 / a[i..], by Montgomery's trick: one inversion and three products an element. */
  invRun(n: number, out: Store, o: number, a: Store, i: number): void {
    const before = new Array<T>(n);
    let product = this.one;
    for (let t = 0; t < n; t++) {
      before[t] = product;
      product = this.mul(product, this.get(a, i + t));
    }
    let inverse = this.inv(product);
    for (let t = n - 1; t >= 0; t--) {
      const x = this.get(a, i + t);
      this.set(out, o + t, this.mul(inverse, before[t]));
      inverse = this.mul(inverse, x);
    }
  }

  /** out[o..] = a[i..]^e for e ≥ 1. */
  powRun(n: number, out: Store, o: number, a: Store, i: number, e: bigint): void {
    for (let t = 0; t < n; t++) this.set(out, o + t, this.pow(this.get(a, i + t), e));
  }
}

/** A shorter run does not repay the stores that inverting it by halves takes. */
const LEAST_TO_HALVE = 128;

/** The families of order up to 2^32, which never touch a `bigint`. */
export abstract class WordArithmetic extends Arithmetic<number> {
  readonly zero = 0;
  readonly one = 1;
  readonly #itemsize = this.spec.itemsize;

  from(x: Integer): number {
    return Number(x);
  }

  allocate(length: number): Words {
    if (this.#itemsize === 1) return new Uint8Array(length);
    return this.#itemsize === 2 ? new Uint16Array(length) : new Uint32Array(length);
  }

  get(data: Words, index: number): number {
    return data[index];
  }

  set(data: Words, index: number, x: number): void {
    data[index] = x;
  }

  /** Montgomery's trick on the halves of a run, so that the products are the family's own loop and wait for none before. */
  override invRun(n: number, out: Words, o: number, a: Words, i: number): void {
    if (n < LEAST_TO_HALVE) {
      super.invRun(n, out, o, a, i);
      return;
    }
    const half = n >> 1;
    const rest = n - half;
    // The inverses of a[t] · a[rest + t], and then that of the middle element of an odd run.
    const inverses = a.slice(i, i + rest);
    const first = inverses.slice();
    this.mulRun(half, inverses, 0, first, 0, a, i + rest);
    this.invRun(rest, inverses, 0, inverses, 0);
    out.set(inverses, o);
    this.mulRun(half, out, o, inverses, 0, a, i + rest);
    this.mulRun(half, out, o + rest, inverses, 0, first, 0);
  }

  /** Powers of whole runs, for the same reason. */
  override powRun(n: number, out: Words, o: number, a: Words, i: number, e: bigint): void {
    const base = a.slice(i, i + n);
    out.set(base, o);
    for (const bit of e.toString(2).slice(1)) {
      this.mulRun(n, out, o, out, o, out, o);
      if (bit === "1") this.mulRun(n, out, o, out, o, base, 0);
    }
  }
}

/** The families of order past 2^32. */
export abstract class WideArithmetic extends Arithmetic<bigint> {
  readonly zero = 0n;
  readonly one = 1n;

  from(x: Integer): bigint {
    return BigInt(x);
  }

  allocate(length: number): BigUint64Array {
    return new BigUint64Array(length * this.limbs);
  }

  get(data: BigUint64Array, index: number): bigint {
    return readLimbs(data, index, this.limbs);
  }

  set(data: BigUint64Array, index: number, x: bigint): void {
    writeLimbs(data, index, this.limbs, x);
  }
}
