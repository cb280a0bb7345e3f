import { ShapeError } from "../errors";
import { checkCount, checkOptions } from "../toolkit/arguments";
import { checkAxes, checkAxis, checkShape, Layout, showShape, type ShapeLike } from "./layout";
import { copyOf, viewOf, type AnyArray } from "./storage";

/** One axis. A negative one counts from the last. */
export interface AxisOptions {
  axis?: number;
}

/** One axis or several. */
export interface AxesOptions {
  axis?: number | readonly number[];
}

/** Which diagonal: `offset` above the main one, in the plane of two axes (0 and 1). */
export interface DiagonalOptions {
  offset?: number;
  axis1?: number;
  axis2?: number;
}

/** The strides that give the same elements in C order under another shape, if there are any. */
function restride({ shape: old, strides: oldStrides }: Layout, shape: readonly number[]): number[] | undefined {
  const strides = shape.map(() => 0);
  let [source, left, stride] = [old.length - 1, 1, 1];
  for (let axis = shape.length - 1; axis >= 0; axis--) {
    // Takes old axes, which must continue each other, until the new axis divides what has been taken.
    for (; left % shape[axis] !== 0; source--) {
      if (old[source] === 1) continue;
      if (left === 1) stride = oldStrides[source];
      else if (oldStrides[source] !== stride * left) return undefined;
      left *= old[source];
    }
    strides[axis] = stride;
    stride *= shape[axis];
    left /= shape[axis];
  }
  return strides;
}

/** The shape that a user asks `reshape` for, with a length of -1 filled in. */
export function resolveShape(layout: Pick<Layout, "shape" | "size">, request: ShapeLike): number[] {
  const asked = checkShape(request, -1);
  const known = asked.reduce((size, length) => (length < 0 ? size : size * length), 1);
  const free = asked.filter((length) => length < 0).length;
  if (free > 1 || (free === 1 ? layout.size % known !== 0 : known !== layout.size)) {
    throw new ShapeError(`cannot reshape ${showShape(layout.shape)} to ${showShape(asked)}`);
  }
  return asked.map((length) => (length < 0 ? layout.size / known : length));
}

export function reshape<A extends AnyArray>(a: A, request: ShapeLike): A {
  const { layout } = a;
  const shape = resolveShape(layout, request);
  if (layout.contiguous) return viewOf(a, Layout.dense(shape, "C", layout.offset));
  const strides = restride(layout, shape);
  return strides ? viewOf(a, new Layout(shape, strides, layout.offset)) : viewOf(copyOf(a), Layout.dense(shape));
}

export function transpose(layout: Layout, axes?: readonly number[]): Layout {
  const ndim = layout.shape.length;
  const order = axes === undefined ? [...layout.shape.keys()].reverse() : checkAxes(axes, ndim);
  if (order.length !== ndim) {
    throw new ShapeError(`the axes ${showShape(order)} do not permute those of shape ${showShape(layout.shape)}`);
  }
  return layout.withAxes(order);
}

export function swapaxes(layout: Layout, first: number, second: number): Layout {
  const [i, j] = [first, second].map((axis) => checkAxis(axis, layout.shape.length));
  return layout.withAxes(layout.shape.map((_, axis) => (axis === i ? j : axis === j ? i : axis)));
}

export function squeeze(layout: Layout, options: AxesOptions = {}): Layout {
  checkOptions(options, ["axis"], "squeeze");
  const { shape } = layout;
  const all = [...shape.keys()];
  const dropped = checkAxes(options.axis ?? all.filter((axis) => shape[axis] === 1), shape.length);
  const long = dropped.find((axis) => shape[axis] !== 1);
  if (long !== undefined) throw new ShapeError(`cannot squeeze axis ${long} of shape ${showShape(shape)}`);
  return layout.withAxes(all.filter((axis) => !dropped.includes(axis)));
}

export function flip(layout: Layout, options: AxesOptions = {}): Layout {
  checkOptions(options, ["axis"], "flip");
  const { shape } = layout;
  const axes = checkAxes(options.axis ?? [...shape.keys()], shape.length);
  return axes.reduce((flipped, axis) => flipped.slice(axis, shape[axis] - 1, shape[axis], -1), layout);
}

export function diagonal(layout: Layout, options: DiagonalOptions = {}, caller = "diagonal"): Layout {
  checkOptions(options, ["offset", "axis1", "axis2"], caller);
  if (layout.shape.length < 2) throw new ShapeError(`${caller} needs a matrix, got shape ${showShape(layout.shape)}`);
  const above = checkCount(options.offset ?? 0, "offset", -Number.MAX_SAFE_INTEGER);
  const { shape, strides, offset } = layout.withLast(
    checkAxes([options.axis1 ?? 0, options.axis2 ?? 1], layout.shape.length),
  );
  const [[height, width], [down, across]] = [shape.slice(-2), strides.slice(-2)];
  const [row, column] = above < 0 ? [-above, 0] : [0, above];
  const length = Math.max(0, Math.min(height - row, width - column));
  const start = offset + row * down + column * across;
  return new Layout([...shape.slice(0, -2), length], [...strides.slice(0, -2), down + across], start);
}
