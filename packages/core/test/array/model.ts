// Arrays as a shape and a function of the indices: slow, and too plain to share a fault with strides.
import { GF } from "@gf/core";
import fc from "fast-check";

export const FIELDS = [
  GF(2),
  GF(7),
  GF(256),
  GF(243),
  GF(65521),
  GF(4294967291),
  GF(11n),
  GF(2n ** 61n - 1n),
  GF(2n ** 127n - 1n),
];

export function indices(shape) {
  return shape.reduce((all, n) => all.flatMap((head) => Array.from({ length: n }, (_, i) => [...head, i])), [[]]);
}

export function tabulate(shape, at, head = []) {
  if (head.length === shape.length) return at(head);
  return Array.from({ length: shape[head.length] }, (_, i) => tabulate(shape, at, [...head, i]));
}

/** The element of `a` that broadcasting puts at these indices. */
export function broadcastAt(a, index) {
  return a.get(...index.slice(index.length - a.ndim).map((i, axis) => (a.shape[axis] === 1 ? 0 : i)));
}

/** The elements along `axis` through `index`. */
export function lane(a, axis, index) {
  return Array.from({ length: a.shape[axis] }, (_, i) => a.get(...index.with(axis, i)));
}

/** Random elements of this shape, in any dtype, with gaps, reversed axes and either order. */
export function scattered(F, shape, seed, options = {}) {
  const bit = (i) => (seed >> i) & 1;
  const dtype = F.dtypes[bit(8) ? 0 : seed % F.dtypes.length];
  const steps = shape.map((_, axis) => (bit(axis) & bit(9) ? 2 : 1) * (bit(axis + 4) & bit(9) ? -1 : 1));
  const whole = F.random(
    shape.map((n, axis) => n * Math.abs(steps[axis])),
    { seed, dtype, ...options },
  );
  return whole.copy({ order: bit(10) ? "F" : "C" }).select(...steps.map((step) => `::${step}`));
}

export const fields = fc.constantFrom(...FIELDS);
export const seeds = fc.nat(2 ** 30);
export const shapes = (minLength = 0, min = 0) => fc.array(fc.integer({ min, max: 4 }), { minLength, maxLength: 4 });

export function forAll(...args) {
  fc.assert(fc.property(...args), { seed: 1, numRuns: 200 });
}
