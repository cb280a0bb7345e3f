import type { Dense, Ring } from "../ring";

/** 1 / f modulo x^precision by Newton's iteration, for f(0) ≠ 0. */
export function seriesInverse(ring: Ring, f: Dense, precision: number): Dense {
  const head = ring.slice(f, 0, precision);
  if (precision < Math.max(2, ring.thresholds.newton)) {
    const { quotient } = ring.longDivision(ring.shift(ring.one, 2 * precision - 2), ring.reverse(head, precision));
    return ring.reverse(quotient, precision);
  }
  const half = Math.ceil(precision / 2);
  const g = seriesInverse(ring, f, half);
  const error = ring.slice(ring.mul(head, g), half, precision);
  return ring.sub(g, ring.shift(ring.slice(ring.mul(g, error), 0, precision - half), half));
}
