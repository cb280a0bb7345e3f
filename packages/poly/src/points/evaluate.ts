import { compute, multiply, type Raw } from "@gf/core/toolkit";
import { divide } from "../divide/modulus";
import { part, rowsOf, type ElementRing, type Vector } from "../ring";
import { subproductTree, type Tree } from "./tree";

/** The bytes of the table of powers for one block of points. */
const BLOCK_BYTES = 1 << 18;

/** f(x) by Horner's rule. */
export function evaluateAt(ring: ElementRing, f: Vector, x: Raw): Raw {
  const { scalars } = ring;
  let value = scalars.zero;
  for (let i = f.length - 1; i >= 0; i--) value = scalars.add(scalars.mul(value, x), ring.get(f, i));
  return value;
}

/** Writes f at each point in f.length products a point, nearly all of them inside one matrix product. */
function evaluateDirectly(ring: ElementRing, f: Vector, points: Vector, out: Vector): void {
  const { field } = ring;
  if (f.length * points.length < ring.thresholds.toeplitz || f.length === 0) {
    for (let i = 0; i < points.length; i++) ring.set(out, i, evaluateAt(ring, f, ring.get(points, i)));
    return;
  }
  const depth = Math.ceil(Math.sqrt(f.length));
  const rows = Math.ceil(f.length / depth);
  const blocks = rowsOf(ring.copy(f, rows * depth), depth);
  const width = Math.min(points.length, Math.ceil(BLOCK_BYTES / (depth * ring.spec.itemsize)));
  const [powers, values] = [ring.zeros((depth + 1) * width), ring.zeros(rows * width)];
  const row = (matrix: Vector, i: number): Vector => part(matrix, i * width);
  ring.write(powers, 0, ring.gather(ring.one, 0, 0, width));
  for (let start = 0; start < points.length; start += width) {
    const block = part(points, start, start + width);
    const n = block.length;
    for (let i = 0; i < depth; i++) compute(field, "mul", n, row(powers, i + 1), row(powers, i), block);
    multiply(field, rows, depth, n, blocks, rowsOf(powers, width), rowsOf(values, width), "set");
    for (let i = rows - 2; i >= 0; i--) {
      compute(field, "addMul", n, row(values, i), row(values, i), row(values, i + 1), row(powers, depth));
    }
    ring.write(out, start, part(values, 0, n));
  }
}

/** Writes f at the points of a tree, passing remainders down until they are short. */
export function evaluateOnTree(ring: ElementRing, f: Vector, tree: Tree, out: Vector): void {
  const { remainder } = divide(ring, f, tree.product);
  if (!tree.halves || remainder.length < ring.thresholds.tree) {
    evaluateDirectly(ring, remainder, tree.points, out);
    return;
  }
  const [left, right] = tree.halves;
  evaluateOnTree(ring, remainder, left, out);
  evaluateOnTree(ring, remainder, right, part(out, left.points.length));
}

/** Writes f at each point. */
export function evaluateMany(ring: ElementRing, f: Vector, points: Vector, out: Vector): void {
  const { tree } = ring.thresholds;
  // Building the tree costs as much as descending it, so it pays only well above the size at which the descent stops.
  if (Math.min(f.length, points.length) < 4 * tree) {
    evaluateDirectly(ring, f, points, out);
    return;
  }
  for (let start = 0; start < points.length; start += f.length) {
    evaluateOnTree(ring, f, subproductTree(ring, part(points, start, start + f.length), tree), part(out, start));
  }
}
