import { copyElements, type TypedArray } from "../arithmetic/copy";
import type { Layout } from "./layout";

/** Walks a layout in C order, in runs of evenly spaced elements that are as long as possible. */
export class Cursor {
  /** The index of the current element in the store. */
  at: number;
  /** The elements left in the current run. */
  left: number;
  /** The distance between the elements of a run. */
  readonly step: number;
  readonly #length: number;
  readonly #outer: { length: number; stride: number; position: number }[] = [];

  constructor({ shape, strides, offset }: Layout) {
    const axes = this.#outer;
    for (let axis = shape.length - 1; axis >= 0; axis--) {
      if (shape[axis] === 1) continue;
      const inner = axes.at(-1);
      if (inner && strides[axis] === inner.stride * inner.length) inner.length *= shape[axis];
      else axes.push({ length: shape[axis], stride: strides[axis], position: 0 });
    }
    const run = axes.shift();
    this.at = offset;
    this.left = this.#length = run?.length ?? 1;
    this.step = run?.stride ?? 1;
  }

  /** Moves on by n ≤ `left` elements. */
  advance(n: number): void {
    this.at += n * this.step;
    if ((this.left -= n) > 0) return;
    this.left = this.#length;
    this.at -= this.#length * this.step;
    for (const axis of this.#outer) {
      this.at += axis.stride;
      if (++axis.position < axis.length) return;
      axis.position = 0;
      this.at -= axis.length * axis.stride;
    }
  }

  /** The index of the current element, moving past it. */
  next(): number {
    const { at } = this;
    this.advance(1);
    return at;
  }

  /** Copies the next `count` elements of `from` to the start of `block`. */
  gather(limbs: number, count: number, from: TypedArray, block: TypedArray): void {
    for (let done = 0, n; done < count; done += n) {
      n = Math.min(this.left, count - done);
      copyElements(limbs, n, block, done, 1, from, this.at, this.step);
      this.advance(n);
    }
  }

  /** Copies the first `count` elements of `block` to the next ones of `to`. */
  scatter(limbs: number, count: number, block: TypedArray, to: TypedArray): void {
    for (let done = 0, n; done < count; done += n) {
      n = Math.min(this.left, count - done);
      copyElements(limbs, n, to, this.at, this.step, block, done, 1);
      this.advance(n);
    }
  }
}

/** Copies between two layouts of the same size that do not overlap. */
export function copyLayout(limbs: number, to: TypedArray, target: Layout, from: TypedArray, source: Layout): void {
  if (target.contiguous && source.contiguous) {
    copyElements(limbs, target.size, to, target.offset, 1, from, source.offset, 1);
    return;
  }
  const [writer, reader] = [new Cursor(target), new Cursor(source)];
  for (let left = target.size, n; left > 0; left -= n) {
    n = Math.min(writer.left, reader.left);
    copyElements(limbs, n, to, writer.at, writer.step, from, reader.at, reader.step);
    writer.advance(n);
    reader.advance(n);
  }
}
