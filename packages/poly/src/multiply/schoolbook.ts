import type { ElementRing, Vector } from "../ring";

/** a · b as a sum of multiples of a. */
export function schoolbook(ring: ElementRing, a: Vector, b: Vector): Vector {
  const out = ring.zeros(a.length + b.length - 1);
  for (let i = 0; i < b.length; i++) {
    const c = ring.get(b, i);
    if (c !== ring.scalars.zero) ring.addScaled(out, i, a, c);
  }
  return out;
}
