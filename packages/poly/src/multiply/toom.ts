import { multiply } from "@gf/core/toolkit";
import { subproductTree } from "../points/tree";
import type { ElementRing, Vector } from "../ring";
import { part, rowsOf } from "../ring/ring";
import { powers, table } from "../ring/tables";

/** The Vandermonde matrix of the elements 0 to n - 1, and after it its inverse. */
function matricesFor(ring: ElementRing, n: number): Vector {
  const { scalars } = ring;
  return table(ring, `toom ${n}`, () => {
    const points = Array.from({ length: n }, (_, i) => scalars.from(i));
    const vanishing = subproductTree(ring, ring.vector(points)).product;
    const out = ring.zeros(2 * n * n);
    points.forEach((point, i) => {
      ring.write(out, i * n, powers(ring, point, n));
      const { quotient } = ring.longDivision(vanishing, ring.vector([scalars.neg(point), scalars.one]));
      const value = scalars.dotRun(n, quotient.data, quotient.offset, out.data, out.offset + i * n, 1);
      ring.write(out, n * n + i, ring.scale(quotient, scalars.inv(value)), n);
    });
    return out;
  });
}

/** How many pieces to cut a factor into: as many at each level, down to the length that multiplies best as it is. */
export function piecesFor({ thresholds, spec }: ElementRing, length: number): number {
  const most = Math.min(thresholds.pieces, Number((spec.order + 1n) / 2n));
  const ratio = (3 * length) / thresholds.karatsuba;
  return Math.min(most, Math.ceil(ratio ** (1 / Math.ceil(Math.log(ratio) / Math.log(most)))));
}

/**
 * Toom and Cook's product with many pieces: k of them take 2k - 1 short products, at as many elements of the field.
 * Evaluation and interpolation are matrix products. a is no shorter than b.
 */
export function toom(ring: ElementRing, a: Vector, b: Vector, pieces: number): Vector {
  const { field } = ring;
  const step = Math.ceil(a.length / pieces);
  const count = (f: Vector): number => Math.ceil(f.length / step);
  const n = count(a) + count(b) - 1;
  const matrices = matricesFor(ring, n);
  const [left, right] = [a, b].map((f) => {
    const [cut, values] = [ring.copy(f, count(f) * step), ring.zeros(n * step)];
    multiply(field, n, count(f), step, rowsOf(matrices, n), rowsOf(cut, step), rowsOf(values, step), "set");
    return values;
  });
  const products = ring.zeros(2 * n * step);
  for (let at = 0; at < n * step; at += step) {
    ring.write(products, 2 * at, ring.mul(ring.slice(left, at, at + step), ring.slice(right, at, at + step)));
  }
  // The upper half of each piece of the result lies over the lower half of the next.
  const out = ring.zeros((n + 1) * step);
  const inverse = rowsOf(part(matrices, n * n), n);
  for (const at of [0, step]) {
    multiply(
      field,
      n,
      n,
      step,
      inverse,
      rowsOf(part(products, at), 2 * step),
      rowsOf(part(out, at), step),
      at ? "add" : "set",
    );
  }
  return part(out, 0, a.length + b.length - 1);
}
