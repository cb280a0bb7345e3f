import { checkFlag, checkOptions } from "../toolkit/arguments";
import { checkAxes, checkAxis, type Layout } from "./layout";
import { viewOf, type AnyArray } from "./storage";
import type { AxisOptions } from "./views";

/** A reduction of the whole array, to a plain value. */
export interface WholeOptions {
  axis?: undefined;
  keepdims?: false;
}

/** A reduction to an array: along `axis`, or of the whole. With `keepdims` the reduced axes stay, with length 1. */
export type ReduceOptions<Axis = number | readonly number[]> =
  { axis: Axis; keepdims?: boolean } | { axis?: Axis; keepdims: true };

/** An array as `count` lanes of `length` elements, each of which reduces to one. */
export interface Lanes {
  /** The reduced axes come last, so that C order runs lane by lane. */
  readonly layout: Layout;
  readonly count: number;
  readonly length: number;
  /** The axes that are not reduced. */
  readonly kept: readonly number[];
  /** The result's shape, or `undefined` for a plain value. */
  readonly shape: readonly number[] | undefined;
}

export function product(lengths: readonly number[]): number {
  return lengths.includes(0) ? 0 : lengths.reduce((size, length) => size * length, 1);
}

export function lanesOf(layout: Layout, options: WholeOptions | ReduceOptions = {}, caller: string): Lanes {
  checkOptions(options, ["axis", "keepdims"], caller);
  const keepdims = checkFlag(options.keepdims, "keepdims", false);
  const all = [...layout.shape.keys()];
  const axes = options.axis === undefined ? all : checkAxes(options.axis, all.length).sort((a, b) => a - b);
  const kept = all.filter((axis) => !axes.includes(axis));
  const lengths = (some: number[]): number[] => some.map((axis) => layout.shape[axis]);
  const shape = keepdims ? layout.shape.map((length, axis) => (axes.includes(axis) ? 1 : length)) : lengths(kept);
  return {
    layout: layout.withLast(axes),
    count: product(lengths(kept)),
    length: product(lengths(axes)),
    kept,
    shape: options.axis === undefined && !keepdims ? undefined : shape,
  };
}

/** The array and the axis that a method works along. Without an axis that is the flattened array, as in NumPy. */
export function along<A extends AnyArray>(a: A, options: AxisOptions = {}, caller: string): [A, number] {
  checkOptions(options, ["axis"], caller);
  return options.axis === undefined ? [a.ravel(), 0] : [a, checkAxis(options.axis, a.ndim)];
}

/** A view in which axis `from` has moved to position `to`. */
export function moveAxis<A extends AnyArray>(a: A, from: number, to: number): A {
  const axes = [...a.layout.shape.keys()].toSpliced(from, 1).toSpliced(to, 0, from);
  return viewOf(a, a.layout.withAxes(axes));
}
