import { multiply } from "@gf/core/toolkit";
import { part, rowsOf, type Dense, type Ring } from "../ring";
import type { Modulus } from "./modulus";

/** f(g), by halves: f = low + x^k · high, with k a power of two. */
export function compose(ring: Ring, f: Dense, g: Dense): Dense {
  const squares = [g];
  const descend = (piece: Dense): Dense => {
    if (piece.length <= 1) return piece;
    const level = 31 - Math.clz32(piece.length - 1);
    for (let i = squares.length; i <= level; i++) squares.push(ring.mul(squares[i - 1], squares[i - 1]));
    const high = ring.mul(descend(ring.slice(piece, 2 ** level)), squares[level]);
    return ring.add(high, descend(ring.slice(piece, 0, 2 ** level)));
  };
  return descend(f);
}

/**
 * The map f ↦ f(g) modulo a modulus of degree n ≥ 1, after Brent and Kung: one matrix product applies every block of
 * f's coefficients to a table of powers of g, and Horner's rule joins the blocks. The table suits `work` coefficients
 * of f over all calls.
 */
export function composer(modulus: Modulus, g: Dense, work: number): (f: Dense) => Dense {
  const { ring, degree: n } = modulus;
  const { elements } = ring;
  const block = Math.min(Math.ceil(Math.sqrt(work)) || 1, n, modulus.room);
  const table = elements.zeros(block * n);
  let giant = ring.one;
  for (let i = 0; i < block; i++, giant = modulus.mul(giant, g)) elements.write(table, i * n, ring.toVector(giant));

  return (f) => {
    const coefficients = ring.toVector(f);
    let result = ring.zero;
    for (let end = Math.ceil(f.length / block); end > 0; end -= block) {
      const rows = Math.min(end, block);
      const blocks = elements.copy(part(coefficients, (end - rows) * block, end * block), rows * block);
      const images = elements.zeros(rows * n);
      multiply(ring.field, rows, block, n, rowsOf(blocks, block), rowsOf(table, n), rowsOf(images, n), "set");
      for (let i = rows - 1; i >= 0; i--) {
        result = ring.add(modulus.mul(result, giant), ring.fromVector(part(images, i * n, (i + 1) * n)));
      }
    }
    return result;
  };
}
