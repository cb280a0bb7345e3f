import { ShapeError } from "../errors";
import { show } from "../toolkit/arguments";
import type { Value } from "./codec";
import { Cursor } from "./cursor";
import { checkIndex, Layout, showShape } from "./layout";
import type { NdArray } from "./nd-array";
import { checkListable, nest, type Nested } from "./nested";
import { checkWritable, coerce, copyInto, copyOf, mayOverlap, viewOf, type AnyArray } from "./storage";

/** A position that drops its axis, a slice such as `"1:3"` or `"::-1"`, `"..."` for the other axes, or `null` for a new one. */
export type Selector = number | string | null;

/** Where the element at these indices lies in the store. */
export function locate({ shape, strides, offset }: Layout, indices: readonly unknown[]): number {
  if (indices.length !== shape.length) {
    throw new RangeError(
      `an array of shape ${showShape(shape)} takes ${shape.length} indices, got ${indices.length}; select() gives a part`,
    );
  }
  for (let axis = 0; axis < shape.length; axis++) offset += checkIndex(indices[axis], shape[axis]) * strides[axis];
  return offset;
}

const SLICE = /^([+-]?\d+)?:([+-]?\d+)?(?::([+-]?\d+)?)?$/;

/** Python's slices: the ends are clamped to the axis. */
function slice(layout: Layout, axis: number, text: string): Layout {
  const match: (string | undefined)[] | null = SLICE.exec(text);
  if (!match) throw new RangeError(`${show(text)} is not a slice; write "start:stop:step", each part optional`);
  const length = layout.shape[axis];
  const step = Number(match[3] ?? 1);
  if (step === 0) throw new RangeError(`the slice ${show(text)} has a step of 0`);
  const [low, high] = step > 0 ? [0, length] : [-1, length - 1];
  const clamp = (end: string | undefined, absent: number): number =>
    end === undefined ? absent : Math.min(high, Math.max(low, Number(end) + (Number(end) < 0 ? length : 0)));
  const start = clamp(match[1], step > 0 ? low : high);
  const span = (clamp(match[2], step > 0 ? high : low) - start) * Math.sign(step);
  return layout.slice(axis, start, span > 0 ? Math.floor((span - 1) / Math.abs(step)) + 1 : 0, step);
}

/** One position of an axis, without that axis. */
export function pick({ shape, strides, offset }: Layout, axis: number, index: number): Layout {
  return new Layout(shape.toSpliced(axis, 1), strides.toSpliced(axis, 1), offset + index * strides[axis]);
}

/** The same elements with a new axis of length 1. */
export function withNewAxis({ shape, strides, offset }: Layout, axis: number): Layout {
  return new Layout(shape.toSpliced(axis, 0, 1), strides.toSpliced(axis, 0, 0), offset);
}

export function select(layout: Layout, selectors: readonly Selector[]): Layout {
  const parts = selectors.flatMap<Selector>((part) =>
    typeof part === "string" ? part.split(",").map((text) => text.trim().replace(/\s*:\s*/g, ":")) : [part],
  );
  const ellipses = parts.filter((part) => part === "...").length;
  const named = parts.filter((part) => part !== null).length - ellipses;
  const unnamed = layout.shape.length - named;
  if (ellipses > 1) throw new RangeError('select takes "..." at most once');
  if (unnamed < 0) throw new RangeError(`cannot select along ${named} axes of shape ${showShape(layout.shape)}`);
  let axis = 0;
  for (const part of parts) {
    if (part === "...") axis += unnamed;
    else if (part === null) layout = withNewAxis(layout, axis++);
    else if (typeof part === "string" && !/^[+-]?\d+$/.test(part)) layout = slice(layout, axis++, part);
    else layout = pick(layout, axis, checkIndex(typeof part === "string" ? Number(part) : part, layout.shape[axis]));
  }
  return layout;
}

export function assign(a: AnyArray, values: unknown): void {
  checkWritable(a);
  const given = coerce(a, values);
  let source = mayOverlap(a, given) ? copyOf(given) : given;
  // As in NumPy, leading axes of length 1 are dropped.
  while (source.ndim > a.ndim && source.layout.shape[0] === 1) source = viewOf(source, pick(source.layout, 0, 0));
  copyInto(a, source);
}

export function item<T extends Value>({ codec, store, layout }: NdArray<T>): T {
  if (layout.size !== 1) throw new ShapeError(`item() needs one element, got shape ${showShape(layout.shape)}`);
  return codec.read(store, layout.offset);
}

export function toArray<T extends Value, U>({ codec, store, layout }: NdArray<T>, convert: (x: T) => U): Nested<U> {
  checkListable(layout.shape, "toArray", codec.bigints ? codec.itemsize : 0);
  const cursor = new Cursor(layout);
  return nest(layout.shape, () => convert(codec.read(store, cursor.next())));
}

export function* values<T extends Value>({ codec, store, layout }: NdArray<T>): IterableIterator<T> {
  const cursor = new Cursor(layout);
  for (let i = 0; i < layout.size; i++) yield codec.read(store, cursor.next());
}

export function rows<A extends AnyArray>(a: A): IterableIterator<A> {
  if (a.ndim === 0) throw new ShapeError("an array of shape [] has no rows");
  return (function* () {
    for (let i = 0; i < a.layout.shape[0]; i++) yield viewOf(a, pick(a.layout, 0, i));
  })();
}
