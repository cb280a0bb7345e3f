import { LimitError, ShapeError } from "../errors";
import { MAX_LISTED, MAX_SIZE } from "../limits";
import { checkCount, checkOptions, show, type Integer } from "../toolkit/arguments";
import { withNewAxis } from "./access";
import type { Value } from "./codec";
import { copyLayout } from "./cursor";
import type { FieldArray, ReadonlyFieldArray } from "./field-array";
import { checkAxis, checkShape, Layout, sameShape, showShape, type ShapeLike } from "./layout";
import type { NdArray, ReadonlyNdArray } from "./nd-array";
import { isNdArray } from "./nested";
import type { ArrayInput } from "./operand";
import { blankLike, coerce, copyInto, viewOf, type AnyArray } from "./storage";
import type { AxisOptions } from "./views";

export function checkArray(a: unknown, caller: string): AnyArray {
  if (isNdArray(a)) return a;
  throw new TypeError(`${caller} takes an array, such as F.array(...) makes, got ${show(a)}`);
}

/** The values as arrays of one kind: that of the first field array among them, or else of the first array or `fallback`. */
export function sameKind(values: unknown, caller: string, fallback?: AnyArray): AnyArray[] {
  if (!Array.isArray(values)) throw new TypeError(`${caller} takes a list of arrays, got ${show(values)}`);
  const arrays = values.filter(isNdArray);
  const model = arrays.find((a) => "field" in a) ?? arrays.at(0) ?? fallback;
  if (!model) throw new TypeError(`${caller} needs at least one array, such as F.array(...) makes, to know the field`);
  return Array.from(values, (like) => coerce(model, like));
}

function join(arrays: readonly AnyArray[], axis: number): AnyArray {
  const { shape } = arrays[0].layout;
  let length = 0;
  for (const { layout } of arrays) {
    if (layout.shape.length !== shape.length || !sameShape(layout.shape.with(axis, 0), shape.with(axis, 0))) {
      throw new ShapeError(`cannot join shapes ${showShape(shape)} and ${showShape(layout.shape)} along axis ${axis}`);
    }
    length += layout.shape[axis];
  }
  const result = blankLike(arrays[0], shape.with(axis, length));
  let start = 0;
  for (const part of arrays) {
    copyInto(viewOf(result, result.layout.slice(axis, start, part.layout.shape[axis])), part);
    start += part.layout.shape[axis];
  }
  return result;
}

/**
 * Joins arrays along an axis that they have (0).
 *
 * @example
 * ```ts
 * import { GF, concatenate } from "@gf/core";
 *
 * console.log(concatenate([GF(7).array([1, 2]), [3]])); // → GF([1, 2, 3], order=7)
 * ```
 */
export function concatenate<E extends Integer>(arrays: readonly ArrayInput<E>[], options?: AxisOptions): FieldArray<E>;
export function concatenate<T extends Value>(arrays: readonly ReadonlyNdArray<T>[], options?: AxisOptions): NdArray<T>;
export function concatenate(arrays: unknown, options: AxisOptions = {}): AnyArray {
  checkOptions(options, ["axis"], "concatenate");
  const parts = sameKind(arrays, "concatenate");
  if (parts[0].ndim === 0) throw new ShapeError("cannot concatenate arrays of shape []; stack them");
  return join(parts, checkAxis(options.axis ?? 0, parts[0].ndim));
}

/** Joins arrays of one shape along a new axis (0). */
export function stack<E extends Integer>(arrays: readonly ArrayInput<E>[], options?: AxisOptions): FieldArray<E>;
export function stack<T extends Value>(arrays: readonly ReadonlyNdArray<T>[], options?: AxisOptions): NdArray<T>;
export function stack(arrays: unknown, options: AxisOptions = {}): AnyArray {
  checkOptions(options, ["axis"], "stack");
  const parts = sameKind(arrays, "stack");
  const { shape } = parts[0].layout;
  const odd = parts.find(({ layout }) => !sameShape(layout.shape, shape));
  if (odd) throw new ShapeError(`cannot stack shapes ${showShape(shape)} and ${showShape(odd.layout.shape)}`);
  const axis = checkAxis(options.axis ?? 0, shape.length + 1);
  const layers = parts.map((part) => viewOf(part, withNewAxis(part.layout, axis)));
  return join(layers, axis);
}

/** Views that divide an axis (0) into a number of equal parts, or at a list of positions. */
export function split<A extends ReadonlyNdArray<Value>>(
  a: A,
  at: number | readonly number[],
  options?: AxisOptions,
): A[];
export function split(input: unknown, at: number | readonly number[], options: AxisOptions = {}): AnyArray[] {
  checkOptions(options, ["axis"], "split");
  const a = checkArray(input, "split");
  const axis = checkAxis(options.axis ?? 0, a.ndim);
  const length = a.layout.shape[axis];
  let cuts: number[];
  if (Array.isArray(at)) {
    const positions = Array.from(at, (cut) => checkCount(cut, "a position", -Number.MAX_SAFE_INTEGER));
    cuts = [0, ...positions.map((cut) => (cut < 0 ? Math.max(0, cut + length) : Math.min(cut, length))), length];
  } else {
    const parts = checkCount(at, "the number of parts", 1);
    if (length % parts !== 0)
      throw new ShapeError(`cannot split an axis of length ${length} into ${parts} equal parts`);
    if (parts > MAX_LISTED / 16) throw new LimitError(`split makes at most 2^22 parts, got ${parts}`);
    cuts = Array.from({ length: parts + 1 }, (_, i) => i * (length / parts));
  }
  return cuts.slice(1).map((end, i) => viewOf(a, a.layout.slice(axis, cuts[i], Math.max(0, end - cuts[i]))));
}

/** The array repeated along each axis, as often as `repeats` says. */
export function tile<E extends Integer>(a: ReadonlyFieldArray<E>, repeats: ShapeLike): FieldArray<E>;
export function tile<T extends Value>(a: ReadonlyNdArray<T>, repeats: ShapeLike): NdArray<T>;
export function tile(input: unknown, repeats: ShapeLike): AnyArray {
  const a = checkArray(input, "tile");
  const counts = checkShape(repeats);
  let { layout } = a;
  while (layout.shape.length < counts.length) layout = withNewAxis(layout, 0);
  while (counts.length < layout.shape.length) counts.unshift(1);
  const shape = layout.shape.map((length, axis) => length * counts[axis]);
  const result = blankLike(a, shape);
  // Each axis is read as two: the copy, with no stride, and the position within it.
  const axes = layout.shape.flatMap((length, axis) => [
    { length: counts[axis], stride: 0 },
    { length, stride: layout.strides[axis] },
  ]);
  const long = result.size > 0 ? axes.filter(({ length }) => length > 1) : [];
  const source = new Layout(
    long.map(({ length }) => length),
    long.map(({ stride }) => stride),
    layout.offset,
  );
  copyLayout(a.codec.limbs, result.store, result.layout, a.store, source);
  return result;
}

/** A read-only view of the array repeated to fill `shape`, by NumPy's rules. */
export function broadcastTo<E extends Integer>(a: ReadonlyFieldArray<E>, shape: ShapeLike): ReadonlyFieldArray<E>;
export function broadcastTo<T extends Value>(a: ReadonlyNdArray<T>, shape: ShapeLike): ReadonlyNdArray<T>;
export function broadcastTo(input: unknown, shape: ShapeLike): unknown {
  const a = checkArray(input, "broadcastTo");
  const layout = a.layout.broadcast(checkShape(shape));
  if (layout.size > MAX_SIZE) {
    throw new LimitError(`an array has at most 2^31 - 1 elements, got shape ${showShape(layout.shape)}`);
  }
  return a.derive(a.store, layout, false);
}
