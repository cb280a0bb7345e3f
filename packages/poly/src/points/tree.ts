import type { Raw } from "@gf/core/toolkit";
import { part, type ElementRing, type Vector } from "../ring";

/** The product of x - point over some points, with the products over their two halves. */
export interface Tree {
  readonly points: Vector;
  readonly product: Vector;
  readonly halves?: readonly [Tree, Tree];
}

/** Multiplies in place by x - point the `length` highest coefficients of `a`, which grow downwards. */
export function growByRoot(ring: ElementRing, a: Vector, length: number, point: Raw): void {
  const start = a.length - length;
  ring.addScaled(a, start - 1, ring.copy(part(a, start)), ring.scalars.neg(point));
}

function leafProduct(ring: ElementRing, points: Vector): Vector {
  const product = ring.zeros(points.length + 1);
  ring.set(product, points.length, ring.scalars.one);
  for (let i = 0; i < points.length; i++) growByRoot(ring, product, i + 1, ring.get(points, i));
  return product;
}

/** The subproduct tree of the points. Nodes of fewer than `kept` points forget their halves. */
export function subproductTree(ring: ElementRing, points: Vector, kept = 0): Tree {
  if (points.length <= ring.thresholds.leaf) return { points, product: leafProduct(ring, points) };
  const middle = points.length >> 1;
  const left = subproductTree(ring, part(points, 0, middle), kept);
  const right = subproductTree(ring, part(points, middle), kept);
  const product = ring.mul(left.product, right.product);
  return points.length < kept ? { points, product } : { points, product, halves: [left, right] };
}
