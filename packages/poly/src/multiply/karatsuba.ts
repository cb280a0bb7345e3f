import type { Dense, Ring } from "../ring";

/** a · b from three products of half the length, or two where b is short. a is no shorter than b. */
export function karatsuba<P extends Dense>(ring: Ring<P>, a: P, b: P, half = Math.ceil(a.length / 2)): P {
  const [a0, a1] = [ring.slice(a, 0, half), ring.slice(a, half)];
  const join = (low: P, high: P): P => ring.add(ring.shift(high, half), low);
  if (b.length <= half) return join(ring.mul(a0, b), ring.mul(a1, b));
  const [b0, b1] = [ring.slice(b, 0, half), ring.slice(b, half)];
  const [low, high] = [ring.mul(a0, b0), ring.mul(a1, b1)];
  const middle = ring.sub(ring.mul(ring.add(a0, a1), ring.add(b0, b1)), ring.add(low, high));
  return join(low, join(middle, high));
}
