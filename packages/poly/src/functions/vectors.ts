import { DivisionByZeroError, ShapeError, type ArrayInput, type FieldArray, type Integer } from "@gf/core";
import { isFieldArray, show } from "@gf/core/toolkit";
import { lagrange } from "../points/interpolate";
import { Poly } from "../poly/poly";
import { ringOf, type Ring, type Vector } from "../ring";
import { arrayOf, vectorOf } from "../ring/arrays";

/** Two vectors, of which the first field array gives the field. */
function vectorsOf(a: unknown, b: unknown, caller: string): [Ring, Vector, Vector] {
  const field = [a, b].find(isFieldArray)?.field;
  if (!field) {
    throw new TypeError(`${caller} needs a field array, such as F.array(...) makes, got ${show(a)} and ${show(b)}`);
  }
  const name = `each argument of ${caller}`;
  return [ringOf(field), vectorOf(field, a, name), vectorOf(field, b, name)];
}

/** The full linear convolution of two vectors that are not empty: the coefficients of a product, zeros included. */
export function convolve<E extends Integer>(a: ArrayInput<E>, b: ArrayInput<E>): FieldArray<E> {
  const [ring, x, y] = vectorsOf(a, b, "convolve");
  if (x.length === 0 || y.length === 0) {
    throw new ShapeError(`convolve takes vectors that are not empty, got lengths ${x.length} and ${y.length}`);
  }
  const length = x.length + y.length - 1;
  ring.checkLength(length);
  return arrayOf(ring.elements, ring.toVector(ring.mul(ring.fromVector(x), ring.fromVector(y))), length, 1);
}

function firstRepeat({ elements }: Ring, points: Vector): string {
  const seen = new Set<Integer>();
  let i = 0;
  while (seen.add(elements.get(points, i)).size > i) i++;
  return `${show(elements.get(points, i))} comes again at index ${i}`;
}

/**
 * The polynomial of the lowest degree that takes the value ys[i] at each of the distinct points xs[i].
 *
 * @example
 * ```ts
 * import { GF } from "@gf/core";
 * import { interpolate } from "@gf/poly";
 *
 * console.log(interpolate(GF(7).array([0, 1, 2]), [1, 2, 5])); // → Poly(x^2 + 1, GF(7))
 * ```
 */
export function interpolate<E extends Integer>(xs: ArrayInput<E>, ys: ArrayInput<E>): Poly<E> {
  const [ring, points, values] = vectorsOf(xs, ys, "interpolate");
  if (points.length !== values.length) {
    throw new ShapeError(`interpolate takes a value for each point, got ${values.length} for ${points.length}`);
  }
  ring.checkLength(points.length + 1);
  try {
    return new Poly(ring, ring.fromVector(lagrange(ring.elements, points, values)));
  } catch (cause) {
    if (!(cause instanceof DivisionByZeroError)) throw cause;
    throw new RangeError(`interpolate takes distinct points, and ${firstRepeat(ring, points)}`, { cause });
  }
}
