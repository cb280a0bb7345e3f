// Copies that pick elements by their positions.
import { copyElements } from "../arithmetic/copy";
import { ShapeError } from "../errors";
import { mod } from "../integers/bits";
import { checkCount, checkInteger } from "../toolkit/arguments";
import { Cursor } from "./cursor";
import { along, product } from "./lanes";
import { checkIndex, checkShape, sameShape, showShape, type ShapeLike } from "./layout";
import type { NdArray } from "./nd-array";
import { toIntegers } from "./nested";
import { INDICES } from "./codec";
import { blank, blankLike, checkWritable, coerce, contiguous, copyInto, copyOf, toBooleans, viewOf } from "./storage";
import type { AnyArray } from "./storage";
import type { AxisOptions } from "./views";

/** A copy in which `axis` gives way to `shape`, filled from the positions that `positions` visits. */
function gather<A extends AnyArray>(
  a: A,
  axis: number,
  shape: readonly number[],
  positions: (visit: (position: number) => void) => void,
): A {
  const lengths = a.layout.shape;
  const result = blankLike(a, lengths.toSpliced(axis, 1, ...shape));
  if (result.size === 0) return result;
  const { store, layout, codec } = a.ndim === 1 ? a : contiguous(a);
  const inner = product(lengths.slice(axis + 1));
  const stride = a.ndim === 1 ? layout.strides[0] : inner;
  for (let filled = 0, start = layout.offset; filled < result.size; start += lengths[axis] * inner) {
    positions((position) => {
      copyElements(codec.limbs, inner, result.store, filled, 1, store, start + position * stride, 1);
      filled += inner;
    });
  }
  return result;
}

function checkPositions(indices: unknown, length: number): { shape: readonly number[]; positions: number[] } {
  const { layout, values } = toIntegers(indices, "an index");
  return { shape: layout.shape, positions: values.map((index) => checkIndex(index, length)) };
}

export function take<A extends AnyArray>(input: A, indices: unknown, options?: AxisOptions): A {
  const [a, axis] = along(input, options, "take");
  const { shape, positions } = checkPositions(indices, a.layout.shape[axis]);
  return gather(a, axis, shape, (visit) => {
    positions.forEach(visit);
  });
}

export function put(a: AnyArray, indices: unknown, values: unknown): void {
  checkWritable(a);
  const { positions } = checkPositions(indices, a.size);
  const source = copyOf(coerce(a, values));
  if (source.size === 0 && positions.length > 0) throw new ShapeError("put was given positions and no values");
  const { shape, strides, offset } = a.layout;
  positions.forEach((position, i) => {
    let at = offset;
    for (let axis = shape.length - 1; axis >= 0; position = Math.floor(position / shape[axis--])) {
      at += (position % shape[axis]) * strides[axis];
    }
    copyElements(a.codec.limbs, 1, a.store, at, 1, source.store, i % source.size, 1);
  });
}

export function compress<A extends AnyArray>(input: A, condition: unknown, options?: AxisOptions): A {
  const [a, axis] = along(input, options, "compress");
  const mask = toBooleans(condition);
  // Without an axis, a mask of the array's own shape serves too, as in NumPy's a[mask].
  const flat = options?.axis === undefined && sameShape(mask.layout.shape, input.layout.shape);
  if (!flat && (mask.ndim !== 1 || mask.size > a.layout.shape[axis])) {
    const shapes = `${showShape(input.layout.shape)} by a condition of shape ${showShape(mask.layout.shape)}`;
    throw new ShapeError(`cannot compress shape ${shapes}`);
  }
  const { store, size } = copyOf(mask);
  return gather(a, axis, [mask.countNonzero()], (visit) => {
    for (let i = 0; i < size; i++) if (store[i]) visit(i);
  });
}

export function repeat<A extends AnyArray>(input: A, repeats: unknown, options?: AxisOptions): A {
  const [a, axis] = along(input, options, "repeat");
  const length = a.layout.shape[axis];
  const { layout, values } = toIntegers(repeats, "a count of repeats");
  const counts = values.map((count) => checkCount(count, "a count of repeats"));
  if (layout.shape.length > 1 || (counts.length !== 1 && counts.length !== length)) {
    throw new ShapeError(`repeat takes one count or ${length}, got shape ${showShape(layout.shape)}`);
  }
  const total = counts.length === 1 ? counts[0] * length : counts.reduce((sum, count) => sum + count, 0);
  return gather(a, axis, [total], (visit) => {
    for (let i = 0; i < length; i++) for (let n = counts[i % counts.length]; n > 0; n--) visit(i);
  });
}

export function resize<A extends AnyArray>(a: A, shape: ShapeLike): A {
  const result = blankLike(a, checkShape(shape));
  const { store, size, codec } = result;
  if (a.size > 0) new Cursor(a.layout).gather(codec.limbs, Math.min(a.size, size), a.store, store);
  for (let filled = a.size; filled > 0 && filled < size; filled *= 2) {
    store.copyWithin(filled * codec.limbs, 0, filled * codec.limbs);
  }
  return result;
}

export function roll<A extends AnyArray>(input: A, shift: unknown, options?: AxisOptions): A {
  const [a, axis] = along(input, options, "roll");
  const length = a.layout.shape[axis];
  const by = Number(mod(checkInteger(shift, "shift"), BigInt(length || 1)));
  const result = blankLike(a, a.layout.shape);
  const part = (of: A, start: number, count: number): A => viewOf(of, of.layout.slice(axis, start, count));
  copyInto(part(result, by, length - by), part(a, 0, length - by));
  copyInto(part(result, 0, by), part(a, length - by, by));
  return result.reshape(input.layout.shape);
}

export function nonzero(a: AnyArray): NdArray<number>[] {
  const { shape, size } = a.layout;
  if (shape.length === 0) throw new ShapeError("an array of shape [] has no positions; use any()");
  const count = a.countNonzero();
  const axes = shape.map(() => blank(INDICES, [count]));
  const cursor = new Cursor(a.layout);
  for (let i = 0, found = 0; i < size; i++) {
    if (!a.codec.peek(a.store, cursor.next())) continue;
    for (let axis = shape.length - 1, rest = i; axis >= 0; rest = Math.floor(rest / shape[axis--])) {
      axes[axis].store[found] = rest % shape[axis];
    }
    found++;
  }
  return axes;
}
