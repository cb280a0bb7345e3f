import { LimitError, ShapeError } from "../errors";
import { MAX_DIMENSIONS } from "../limits";
import { checkCount, checkInteger, show } from "../toolkit/arguments";

/** The lengths of an array's axes. A single number stands for a vector's. */
export type ShapeLike = number | readonly number[];

/** `"C"` stores the last axis consecutively, and `"F"` the first. */
export type Order = "C" | "F";

/** Where each element of an array lies in its store, counted in elements. Immutable, so arrays share it. */
export class Layout {
  readonly shape: readonly number[];
  readonly strides: readonly number[];
  readonly offset: number;
  readonly size: number;
  /** Whether the elements are consecutive in C order. */
  readonly contiguous: boolean;

  constructor(shape: readonly number[], strides: readonly number[], offset: number) {
    checkDimensions(shape.length);
    let size = 1;
    let contiguous = true;
    for (let axis = shape.length - 1; axis >= 0; axis--) {
      if (shape[axis] !== 1 && strides[axis] !== size) contiguous = false;
      size = shape[axis] === 0 ? 0 : size * shape[axis];
    }
    this.shape = shape;
    this.strides = strides;
    this.offset = size === 0 ? 0 : offset;
    this.size = size;
    this.contiguous = contiguous || size === 0;
  }

  /** The layout of a fresh array. */
  static dense(shape: readonly number[], order: Order = "C", offset = 0): Layout {
    const strides = shape.slice();
    for (let i = 0, stride = 1; i < shape.length; i++) {
      const axis = order === "C" ? shape.length - 1 - i : i;
      strides[axis] = stride;
      stride *= shape[axis] || 1;
    }
    return new Layout(shape, strides, offset);
  }

  /** The same elements with only these axes, in this order. */
  withAxes(axes: readonly number[]): Layout {
    const pick = (values: readonly number[]): number[] => axes.map((axis) => values[axis]);
    return new Layout(pick(this.shape), pick(this.strides), this.offset);
  }

  /** The same elements with these axes moved behind the others. */
  withLast(last: readonly number[]): Layout {
    return this.withAxes([...[...this.shape.keys()].filter((axis) => !last.includes(axis)), ...last]);
  }

  /** `count` positions of one axis, from `start` in steps of `step`. */
  slice(axis: number, start: number, count: number, step = 1): Layout {
    const stride = this.strides[axis];
    const strides = this.strides.with(axis, count > 1 ? stride * step + 0 : stride);
    return new Layout(this.shape.with(axis, count), strides, this.offset + start * stride);
  }

  /** The elements repeated to fill `shape`, by NumPy's rules. */
  broadcast(shape: readonly number[]): Layout {
    if (sameShape(shape, this.shape)) return this;
    const added = shape.length - this.shape.length;
    if (added < 0 || this.shape.some((length, axis) => length !== 1 && length !== shape[added + axis])) {
      throw new ShapeError(`cannot broadcast shape ${showShape(this.shape)} to ${showShape(shape)}`);
    }
    const strides = shape.map((length, i) => (this.shape[i - added] === length ? this.strides[i - added] : 0));
    return new Layout(shape, strides, this.offset);
  }
}

export function checkDimensions(count: number): void {
  if (count > MAX_DIMENSIONS) throw new LimitError(`an array has at most ${MAX_DIMENSIONS} dimensions, got ${count}`);
}

/** A shape as error messages write it. */
export function showShape(shape: readonly number[]): string {
  return `[${shape.join(", ")}]`;
}

export function sameShape(a: readonly number[], b: readonly number[]): boolean {
  if (a.length !== b.length) return false;
  for (let axis = 0; axis < a.length; axis++) if (a[axis] !== b[axis]) return false;
  return true;
}

/** A private copy of a shape that a user gave. */
export function checkShape(shape: unknown, least = 0): number[] {
  const lengths: readonly unknown[] = Array.isArray(shape) ? shape : [shape];
  checkDimensions(lengths.length);
  return Array.from(lengths, (length) => checkCount(length, "each length of a shape", least));
}

/** The shape that two shapes broadcast to. */
export function broadcastShapes(a: readonly number[], b: readonly number[]): readonly number[] {
  if (sameShape(a, b)) return a;
  const [long, short] = a.length >= b.length ? [a, b] : [b, a];
  return long.map((length, axis) => {
    const other = axis < long.length - short.length ? 1 : short[axis - long.length + short.length];
    if (length === other || other === 1) return length;
    if (length === 1) return other;
    throw new ShapeError(`cannot broadcast shapes ${showShape(a)} and ${showShape(b)} together`);
  });
}

/** A position below `length`, where negative ones count from the end. */
export function checkIndex(index: unknown, length: number, name = "index", within = "an axis of length"): number {
  const i = Number.isSafeInteger(index) ? (index as number) : Number(checkInteger(index, name));
  if (i >= -length && i < length) return i < 0 ? i + length : i + 0;
  throw new RangeError(`${name} ${show(index)} is out of range for ${within} ${length}`);
}

export function checkAxis(axis: unknown, ndim: number): number {
  return checkIndex(axis, ndim, "axis", "an array of dimension");
}

/** One axis or several different ones. */
export function checkAxes(axes: unknown, ndim: number): number[] {
  const checked = Array.from(Array.isArray(axes) ? axes : [axes], (axis) => checkAxis(axis, ndim));
  if (new Set(checked).size < checked.length) throw new RangeError(`the axes ${showShape(checked)} name one twice`);
  return checked;
}
