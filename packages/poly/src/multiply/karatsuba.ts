import type { ElementRing, Vector } from "../ring";
import { part } from "../ring/ring";

/** a · b from the products of b with pieces of a. */
export function byPieces(ring: ElementRing, a: Vector, b: Vector, piece: number): Vector {
  const out = ring.zeros(a.length + b.length - 1);
  for (let at = 0; at < a.length; at += piece) ring.accumulate("add", out, at, ring.mul(part(a, at, at + piece), b));
  return out;
}

/** a · b from three products of half the length, for a no shorter than b. */
export function karatsuba(ring: ElementRing, a: Vector, b: Vector): Vector {
  const half = Math.ceil(a.length / 2);
  if (b.length <= half) return byPieces(ring, a, b, b.length);
  const [a0, a1, b0, b1] = [part(a, 0, half), part(a, half), part(b, 0, half), part(b, half)];
  const [low, high] = [ring.mul(a0, b0), ring.mul(a1, b1)];
  const out = ring.copy(low, a.length + b.length - 1);
  ring.write(out, 2 * half, high);
  ring.accumulate("add", out, half, ring.sub(ring.mul(ring.add(a0, a1), ring.add(b0, b1)), ring.add(low, high)));
  return out;
}
