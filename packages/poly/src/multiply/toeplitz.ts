import { multiply } from "@gf/core/toolkit";
import type { ElementRing, Vector } from "../ring";
import { part, rowsOf } from "../ring/ring";

/** More pieces fill the tiles of the matrix product, but each costs a pass to add it up. */
const MOST_PIECES = 4;
const SHORTEST_PIECE = 12;

/**
 * The schoolbook product on the backend's matrix product. The rows of one factor are pieces of b, and those of the
 * other are the shifts of a, which all lie in one padded copy.
 */
export function toeplitz(ring: ElementRing, a: Vector, b: Vector): Vector {
  const pieces = Math.min(MOST_PIECES, Math.ceil(b.length / SHORTEST_PIECE));
  const depth = Math.ceil(b.length / pieces);
  const width = a.length + depth - 1;
  const left = ring.copy(b, pieces * depth);
  const padded = ring.zeros(width + depth - 1);
  ring.write(padded, depth - 1, a);
  const rows = ring.zeros(pieces * width);
  multiply(
    ring.field,
    pieces,
    depth,
    width,
    rowsOf(left, depth),
    { data: padded.data, offset: padded.offset + depth - 1, rowStride: -1, columnStride: 1 },
    rowsOf(rows, width),
    "set",
  );
  if (pieces === 1) return rows;
  const out = ring.copy(part(rows, 0, width), a.length + pieces * depth - 1);
  for (let i = 1; i < pieces; i++) ring.accumulate("add", out, i * depth, part(rows, i * width, (i + 1) * width));
  return part(out, 0, a.length + b.length - 1);
}
