import { FieldMismatchError } from "../errors";
import { BOOLEANS } from "./codec";
import { Cursor } from "./cursor";
import { broadcastShapes, sameShape } from "./layout";
import type { NdArray } from "./nd-array";
import { isNdArray, nestedShape } from "./nested";
import { blank, coerce, type AnyArray } from "./storage";

/** Tells `visit` at each position of `shape` whether the arrays agree there, until it returns false. */
function agree(a: AnyArray, b: AnyArray, shape: readonly number[], visit: (same: boolean) => boolean): boolean {
  const [first, second] = [a.layout.broadcast(shape), b.layout.broadcast(shape)];
  const [x, y] = [new Cursor(first), new Cursor(second)];
  for (let left = first.size, n; left > 0; left -= n) {
    n = Math.min(x.left, y.left);
    for (let t = 0, i = x.at, j = y.at; t < n; t++, i += x.step, j += y.step) {
      // eslint-disable-next-line eqeqeq -- two dtypes may hold the same element as a number and as a bigint
      if (!visit(a.codec.peek(a.store, i) == b.codec.peek(b.store, j))) return false;
    }
    x.advance(n);
    y.advance(n);
  }
  return true;
}

/** Where the arrays are equal, or where they differ if `wanted` is false. */
export function compare(a: AnyArray, like: unknown, wanted: boolean): NdArray<boolean> {
  const b = coerce(a, like);
  const result = blank(BOOLEANS, broadcastShapes(a.layout.shape, b.layout.shape));
  let i = 0;
  agree(a, b, result.layout.shape, (same) => {
    result.store[i++] = Number(same === wanted);
    return true;
  });
  return result;
}

/** One answer: an array of another shape or field is simply not equal. */
export function equals(a: AnyArray, like: unknown): boolean {
  const { shape } = a.layout;
  if (like === undefined || like === null || !sameShape(shape, nestedShape(like))) return false;
  if (isNdArray(like) && "field" in like !== "field" in a) return false;
  try {
    return agree(a, coerce(a, like), shape, (same) => same);
  } catch (error) {
    if (error instanceof FieldMismatchError || error instanceof RangeError) return false;
    throw error;
  }
}
