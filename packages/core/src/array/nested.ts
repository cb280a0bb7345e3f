import { LimitError, ShapeError } from "../errors";
import { MAX_DIMENSIONS, MAX_LISTED } from "../limits";
import { checkInteger, show, type Integer } from "../toolkit/arguments";
import type { Value } from "./codec";
import { Layout, sameShape, showShape } from "./layout";
import { NdArray, type ReadonlyNdArray } from "./nd-array";

/** A value, or JS arrays of it to any depth. */
export type Nested<T> = T | Nested<T>[];

/** Any typed array. */
export type NumericArray = ArrayBufferView & ArrayLike<Integer>;

/** JS arrays, to any depth, of T. */
export type NestedLike<T> = T | readonly NestedLike<T>[];

/** Integers of any size and either type: one, nested arrays, or an integer array. */
export type IntegersLike = NestedLike<Integer | NumericArray | ReadonlyNdArray<number> | ReadonlyNdArray<bigint>>;

/** Truth values: one, nested arrays, or what `eq` and `ne` return. */
export type BooleansLike = NestedLike<boolean | ReadonlyNdArray<boolean>>;

export function isTypedArray(like: unknown): like is NumericArray {
  return ArrayBuffer.isView(like) && "length" in like;
}

export function isNdArray(like: unknown): like is NdArray<Value> {
  return like instanceof NdArray;
}

/** The shape that the first entries of nested arrays promise. */
export function nestedShape(like: unknown): number[] {
  const shape: number[] = [];
  for (; Array.isArray(like) || isTypedArray(like); like = (like as unknown[])[0]) {
    if (shape.push(like.length) > MAX_DIMENSIONS) {
      throw new LimitError(`the input is nested more than ${MAX_DIMENSIONS} deep, or contains itself`);
    }
  }
  return isNdArray(like) ? [...shape, ...like.layout.shape] : shape;
}

/** What receives the contents of nested arrays, in C order. */
export interface Sink {
  value(x: unknown): void;
  /** Takes a whole array at once, or returns false to get its values one by one. */
  whole(array: NumericArray | NdArray<Value>): boolean;
}

/** Sends the contents of `like` to `sink`, and refuses it wherever it departs from `shape`. */
export function walkNested(like: unknown, shape: readonly number[], sink: Sink): void {
  const path: number[] = [];
  const visit = (node: unknown): void => {
    const depth = path.length;
    if (Array.isArray(node) && node.length === shape[depth]) {
      for (let i = 0; i < node.length; i++) {
        const child: unknown = node[i];
        if (typeof child !== "object" && depth + 1 === shape.length) {
          sink.value(child);
        } else {
          path.push(i);
          visit(child);
          path.pop();
        }
      }
      return;
    }
    const found = nestedShape(node);
    if (!sameShape(found, shape.slice(depth))) {
      const describe = (s: readonly number[]): string => (s.length > 0 ? `shape ${showShape(s)}` : "a single value");
      throw new ShapeError(
        `the input is ragged: entry ${showShape(path)} has ${describe(found)}, and the first has ${describe(shape.slice(depth))}`,
      );
    }
    if (!isTypedArray(node) && !isNdArray(node)) sink.value(node);
    else if (!sink.whole(node)) for (const x of node as Iterable<unknown>) sink.value(x);
  };
  visit(like);
}

/** Refuses to put more in JS arrays or text than the engine's heap takes. A value that is an object has `bytes` of its own. */
export function checkListable(shape: readonly number[], what: string, bytes = 0): void {
  // A row costs about as much as eight small values, and an empty array still has its rows listed.
  let [count, weight] = [1, 0];
  for (const length of shape) [count, weight] = [count * length, weight + 8 * count];
  if (weight + count * (bytes > 0 ? 3 + bytes / 8 : 1) <= MAX_LISTED + 8) return;
  throw new LimitError(
    `${what} of shape ${showShape(shape)} would fill over 512 MiB of the heap; toBytes and toNpy do not`,
  );
}

/** Integers of any size, in C order. */
export function toIntegers(like: unknown, name: string): { layout: Layout; values: Integer[] } {
  const shape = nestedShape(like);
  checkListable(shape, name);
  const values: Integer[] = [];
  walkNested(like, shape, {
    value: (x) => values.push(Number.isSafeInteger(x) ? (x as number) : checkInteger(x, name)),
    whole: (array) => {
      if (!("field" in array)) return false;
      throw new TypeError(`${name} must be plain integers, got ${show(array)}; its toArray() gives them`);
    },
  });
  return { layout: Layout.dense(shape), values };
}

/** The values that `next` gives, as JS arrays of this shape. */
export function nest<T>(shape: readonly number[], next: () => T, axis = 0): Nested<T> {
  if (axis === shape.length) return next();
  const items = new Array<Nested<T>>(shape[axis]);
  for (let i = 0; i < items.length; i++) items[i] = nest(shape, next, axis + 1);
  return items;
}
