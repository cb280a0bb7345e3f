import { compute } from "@gf/core/toolkit";
import { part, type ElementRing, type Vector } from "../ring";
import { derivative } from "../ring/derivative";
import { evaluateOnTree } from "./evaluate";
import { growByRoot, subproductTree, type Tree } from "./tree";

/** The sum of weight · product / (x - point) over the points of a tree. */
function combine(ring: ElementRing, { points, halves }: Tree, weights: Vector): Vector {
  if (halves) {
    const [left, right] = halves;
    return ring.add(
      ring.mul(combine(ring, left, weights), right.product),
      ring.mul(combine(ring, right, part(weights, left.points.length)), left.product),
    );
  }
  const n = points.length;
  const [sum, product] = [ring.zeros(n), ring.zeros(n + 1)];
  ring.set(product, n, ring.scalars.one);
  for (let i = 0; i < n; i++) {
    const point = ring.get(points, i);
    growByRoot(ring, sum, i, point);
    ring.addScaled(sum, n - 1 - i, part(product, n - i), ring.get(weights, i));
    growByRoot(ring, product, i + 1, point);
  }
  return ring.fromVector(sum);
}

/** The shortest polynomial through the points, by Lagrange's formula. Equal points give `DivisionByZeroError`. */
export function lagrange(ring: ElementRing, points: Vector, values: Vector): Vector {
  const tree = subproductTree(ring, points);
  const weights = ring.zeros(points.length);
  evaluateOnTree(ring, derivative(ring, tree.product), tree, weights);
  compute(ring.field, "div", weights.length, weights, values, weights);
  return combine(ring, tree, weights);
}
