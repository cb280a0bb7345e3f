import type { Field } from "@gf/core";
import type { Span } from "@gf/core/backend";
import { compute, copyElements, type Raw } from "@gf/core/toolkit";
import { product, wrappedProduct } from "../multiply";
import { fold } from "../multiply/ntt";
import type { Thresholds } from "../thresholds";
import { Pool } from "./pool";
import { part, Ring, type Division, type Vector } from "./ring";

/** F[x] with one element for each coefficient, and the operations on vectors that algorithms work in place with. */
export class ElementRing extends Ring<Vector> {
  readonly elements: ElementRing = this;
  readonly zero: Vector;
  readonly one: Vector;
  /** The highest power of two that is the order of a root of unity. */
  readonly rootOrder = Number((this.spec.order - 1n) & (1n - this.spec.order));
  readonly #pool = new Pool(this.spec.itemsize, (length) => this.scalars.allocate(length));

  constructor(field: Field, thresholds: Thresholds) {
    super(field, thresholds);
    this.zero = this.zeros(0);
    this.one = this.vector([this.scalars.one]);
  }

  /** A vector of zeros to write to. */
  zeros(length: number): Vector {
    return this.#pool.take(length, length);
  }

  vector(values: readonly Raw[]): Vector {
    const out = this.zeros(values.length);
    for (let i = 0; i < values.length; i++) this.set(out, i, values[i]);
    return out;
  }

  get(a: Span, index: number): Raw {
    return this.scalars.get(a.data, a.offset + index);
  }

  set(a: Span, index: number, x: Raw): void {
    this.scalars.set(a.data, a.offset + index, x);
  }

  /** out[at + i · step] = a[i]. */
  write(out: Span, at: number, a: Vector, step = 1): void {
    copyElements(this.scalars.limbs, a.length, out.data, out.offset + at, step, a.data, a.offset, 1);
  }

  /** The `length` elements a[start + i · step]. */
  gather(a: Span, start: number, step: number, length: number): Vector {
    const out = this.zeros(length);
    copyElements(this.scalars.limbs, length, out.data, out.offset, 1, a.data, a.offset + start, step);
    return out;
  }

  /** A copy in the opposite order. */
  reversed(a: Vector): Vector {
    return this.gather(a, a.length - 1, -1, a.length);
  }

  /** A copy to write to, with zeros up to `length`. */
  copy(a: Vector, length = a.length): Vector {
    const out = this.zeros(length);
    this.write(out, 0, a);
    return out;
  }

  /** out[at + i] ±= a[i]. */
  accumulate(how: "add" | "sub", out: Span, at: number, a: Vector): void {
    const { data } = out;
    const offset = out.offset + at;
    if (a.length >= this.thresholds.kernelSum)
      compute(this.field, how, a.length, { data, offset }, { data, offset }, a);
    else if (how === "add") this.scalars.addRun(a.length, data, offset, data, offset, a.data, a.offset);
    else this.scalars.subRun(a.length, data, offset, data, offset, a.data, a.offset);
  }

  /** out[at + i] += c · a[i]. */
  addScaled(out: Span, at: number, a: Vector, c: Raw): void {
    const { data } = out;
    const offset = out.offset + at;
    if (a.length < this.thresholds.kernelMultiple) this.scalars.axpyRun(a.length, data, offset, a.data, a.offset, c);
    else compute(this.field, "addMul", a.length, { data, offset }, { data, offset }, a, c);
  }

  fromVector(a: Vector): Vector {
    let { length } = a;
    while (length > 0 && this.get(a, length - 1) === this.scalars.zero) length--;
    return length === a.length ? a : part(a, 0, length);
  }

  toVector(a: Vector): Vector {
    return a;
  }

  compact(a: Vector): Vector {
    if (a.data.length <= 2 * a.length * this.scalars.limbs) return a;
    const out = { data: this.scalars.allocate(a.length), offset: 0, length: a.length };
    this.write(out, 0, a);
    return out;
  }

  coefficient(a: Vector, degree: number): Raw {
    return degree < a.length ? this.get(a, degree) : this.scalars.zero;
  }

  add(a: Vector, b: Vector): Vector {
    return a.length < b.length ? this.#combine("add", b, a) : this.#combine("add", a, b);
  }

  sub(a: Vector, b: Vector): Vector {
    return this.#combine("sub", a, b);
  }

  #combine(how: "add" | "sub", a: Vector, b: Vector): Vector {
    if (b.length === 0) return a;
    const out = this.copy(a, Math.max(a.length, b.length));
    this.accumulate(how, out, 0, b);
    return this.fromVector(out);
  }

  scale(a: Vector, c: Raw): Vector {
    if (c === this.scalars.one) return a;
    if (c === this.scalars.zero) return this.zero;
    const out = this.zeros(a.length);
    if (a.length < this.thresholds.kernelMultiple)
      this.scalars.scaleRun(a.length, out.data, out.offset, a.data, a.offset, c);
    else compute(this.field, "mul", a.length, out, a, c);
    return out;
  }

  mul(a: Vector, b: Vector): Vector {
    return product(this, a, b);
  }

  override remainder(a: Vector, q: Vector, b: Vector): Vector {
    // The difference is short, so what wraps around cancels.
    const wrapped = wrappedProduct(this, q, b, b.length - 1);
    return wrapped ? this.sub(fold(this, a, wrapped.length), wrapped) : super.remainder(a, q, b);
  }

  shift(a: Vector, k: number): Vector {
    if (a.length === 0 || k === 0) return a;
    const out = this.zeros(a.length + k);
    this.write(out, k, a);
    return out;
  }

  slice(a: Vector, start: number, end?: number): Vector {
    return this.fromVector(part(a, start, end));
  }

  reverse(a: Vector, length: number): Vector {
    const out = this.zeros(length);
    this.write(out, length - 1, a, -1);
    return this.fromVector(out);
  }

  longDivision(a: Vector, b: Vector): Division<Vector> {
    const { scalars } = this;
    const n = b.length - 1;
    const tail = part(b, 0, n);
    const lead = this.get(b, n);
    const inverse = lead === scalars.one ? lead : scalars.inv(lead);
    // Each coefficient of the quotient takes the place of the one that it cancels.
    const work = this.copy(a);
    for (let i = a.length - 1; i >= n; i--) {
      const c = scalars.mul(this.get(work, i), inverse);
      this.set(work, i, c);
      if (c !== scalars.zero) this.addScaled(work, i - n, tail, scalars.neg(c));
    }
    return { quotient: part(work, n), remainder: this.slice(work, 0, n) };
  }
}
