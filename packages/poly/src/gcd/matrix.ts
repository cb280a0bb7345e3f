import type { Dense, Ring } from "../ring";

/** Two polynomials. */
export type Pair = readonly [Dense, Dense];

/** A 2 × 2 matrix of polynomials, by columns. */
export type Matrix = readonly [Pair, Pair];

export function identity({ zero, one }: Ring): Matrix {
  return [
    [one, zero],
    [zero, one],
  ];
}

/** The matrix times a column. */
export function apply(ring: Ring, [left, right]: Matrix, [a, b]: Pair): Pair {
  const row = (i: number): Dense => ring.add(ring.mul(left[i], a), ring.mul(right[i], b));
  return [row(0), row(1)];
}

/** The matrix of `first` and then `second`. */
export function chain(ring: Ring, first: Matrix, second: Matrix): Matrix {
  return [apply(ring, second, first[0]), apply(ring, second, first[1])];
}
