import { LimitError, type Field } from "@gf/core";
import type { FieldSpec, Span, StridedMatrix } from "@gf/core/backend";
import { arithmeticOf, specOf, type Arithmetic, type Raw } from "@gf/core/toolkit";
import { MAX_BYTES, MAX_LENGTH } from "../limits";
import type { Thresholds } from "../thresholds";
import type { ElementRing } from "./elements";

/** Consecutive elements. As coefficients they run from degree 0 up, and the last may be zero. */
export interface Vector extends Span {
  readonly length: number;
}

/** A polynomial with every coefficient stored, in a layout that only its ring knows. It is never changed. */
export interface Dense {
  /** The degree plus one. */
  readonly length: number;
}

/** The result of a division. */
export interface Division<P = Dense> {
  readonly quotient: P;
  readonly remainder: P;
}

/** A view of the elements from `start` up to `end`, as far as there are any. */
export function part({ data, offset, length }: Vector, start: number, end = length): Vector {
  return { data, offset: offset + Math.min(start, length), length: Math.max(0, Math.min(end, length) - start) };
}

/** The elements as a matrix with rows of this length. */
export function rowsOf({ data, offset }: Span, length: number): StridedMatrix {
  return { data, offset, rowStride: length, columnStride: 1 };
}

/** F[x], unchecked: the few operations that depend on the layout. Every other algorithm is written on these. */
export abstract class Ring<P extends Dense = Dense> {
  readonly field: Field;
  readonly spec: FieldSpec;
  readonly scalars: Arithmetic;
  readonly thresholds: Thresholds;
  /** The most coefficients of a dense polynomial. */
  readonly maxLength: number;
  /** The same ring with one element for each coefficient. */
  abstract readonly elements: ElementRing;
  abstract readonly zero: P;
  abstract readonly one: P;

  constructor(field: Field, thresholds: Thresholds) {
    this.field = field;
    this.spec = specOf(field);
    this.scalars = arithmeticOf(field);
    this.thresholds = thresholds;
    this.maxLength = Math.min(MAX_LENGTH, Math.floor(MAX_BYTES / this.spec.itemsize));
  }

  /** The polynomial with these coefficients, whose memory it may share. */
  abstract fromVector(coefficients: Vector): P;
  /** The coefficients, to be read only. */
  abstract toVector(a: P): Vector;
  /** An equal polynomial that keeps no other memory alive. */
  abstract compact(a: P): P;
  /** The coefficient of x^degree, for any degree from 0 up. */
  abstract coefficient(a: P, degree: number): Raw;
  abstract add(a: P, b: P): P;
  abstract sub(a: P, b: P): P;
  abstract scale(a: P, c: Raw): P;
  abstract mul(a: P, b: P): P;
  /** a · x^k. */
  abstract shift(a: P, k: number): P;
  /** (a mod x^end) div x^start. */
  abstract slice(a: P, start: number, end?: number): P;
  /** x^(length - 1) · a(1 / x), for a length that is at least a's. */
  abstract reverse(a: P, length: number): P;
  /** Long division, for b ≠ 0 and no longer than a. */
  abstract longDivision(a: P, b: P): Division<P>;

  /** a - q · b, which is known to be shorter than b. */
  remainder(a: P, q: P, b: P): P {
    const n = b.length - 1;
    return this.sub(this.slice(a, 0, n), this.slice(this.mul(this.slice(q, 0, n), b), 0, n));
  }

  /** The polynomial x. */
  get x(): P {
    return this.shift(this.one, 1);
  }

  constant(c: Raw): P {
    return this.scale(this.one, c);
  }

  /** The leading coefficient of a ≠ 0. */
  lead(a: P): Raw {
    return this.coefficient(a, a.length - 1);
  }

  monic(a: P): P {
    return a.length === 0 ? a : this.scale(a, this.scalars.inv(this.lead(a)));
  }

  /** Negative, zero or positive, in the order of the polynomials' integers. */
  compare(a: P, b: P): number {
    if (a.length !== b.length) return a.length - b.length;
    for (let i = a.length - 1; i >= 0; i--) {
      const [x, y] = [this.coefficient(a, i), this.coefficient(b, i)];
      if (x !== y) return x < y ? -1 : 1;
    }
    return 0;
  }

  /** Refuses to write out more coefficients than the limit. */
  checkLength(length: number | bigint): void {
    if (length <= this.maxLength) return;
    throw new LimitError(
      `this needs all ${length} coefficients of a polynomial, and the limit over ${this.field.name} is ${this.maxLength}`,
    );
  }
}
