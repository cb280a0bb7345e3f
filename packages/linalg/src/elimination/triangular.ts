import type { Block } from "../blocks/block";
import { SLAB_COLUMNS } from "../thresholds";

/** Where to cut `size` > `base` in two: near the middle, at a multiple of `base`, so that blocks fill whole tiles. */
export function splitPoint(size: number, base: number): number {
  return Math.ceil(Math.floor(size / 2) / base) * base;
}

/** The top `h` rows of a block and the rest. */
export function splitRows<B extends Block>(a: B, h: number): [B, B] {
  return [a.view(0, 0, h), a.view(h, 0)];
}

/** x ← t·x, for a small square t. */
function transform<B extends Block>(t: B, x: B): void {
  for (let j = 0; j < x.columns; j += SLAB_COLUMNS) {
    const slab = x.view(0, j, x.rows, Math.min(SLAB_COLUMNS, x.columns - j));
    slab.multiply(t, slab.copy(), "set");
  }
}

/** x ← L⁻¹·x, where L is the lower triangle of the square `a` with its diagonal. */
export function solveLower<B extends Block>(a: B, x: B): void {
  if (x.rows === 0 || x.columns === 0) return;
  if (a.rows <= a.sizes.triangle) {
    transform(a.invertLower(false), x);
    return;
  }
  const h = splitPoint(a.rows, a.sizes.triangle);
  const [top, bottom] = splitRows(x, h);
  solveLower(a.view(0, 0, h, h), top);
  bottom.multiply(a.view(h, 0, a.rows - h, h), top, "sub");
  solveLower(a.view(h, h), bottom);
}

/** x ← U⁻¹·x, where U is the upper triangle of the square `a` with ones on its diagonal. */
export function solveUpper<B extends Block>(a: B, x: B): void {
  if (x.rows <= 1 || x.columns === 0) return;
  if (a.rows <= a.sizes.triangle) {
    transform(a.transposed().invertLower(true).transposed(), x);
    return;
  }
  const h = splitPoint(a.rows, a.sizes.triangle);
  const [top, bottom] = splitRows(x, h);
  solveUpper(a.view(h, h), bottom);
  top.multiply(a.view(0, h, h), bottom, "sub");
  solveUpper(a.view(0, 0, h, h), top);
}

/** Writes L⁻¹ over the zeros in `x`, with half the work of solving for the identity. */
export function invertLower<B extends Block>(a: B, x: B): void {
  const n = a.rows;
  if (n <= a.sizes.triangle) {
    if (n > 0) x.assign(a.invertLower(false));
    return;
  }
  const h = splitPoint(n, a.sizes.triangle);
  const [first, corner] = splitRows(x.view(0, 0, n, h), h);
  invertLower(a.view(0, 0, h, h), first);
  corner.multiply(a.view(h, 0, n - h, h), first, "sub");
  solveLower(a.view(h, h), corner);
  invertLower(a.view(h, h), x.view(h, h));
}
