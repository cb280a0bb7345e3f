import { compute } from "@gf/core/toolkit";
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

/** a² in characteristic 2, where the mixed terms cancel. */
export function binarySquare(ring: ElementRing, a: Vector): Vector {
  const [squares, out] = [ring.zeros(a.length), ring.zeros(2 * a.length - 1)];
  if (a.length >= ring.thresholds.kernelMultiple) compute(ring.field, "mul", a.length, squares, a, a);
  else ring.scalars.mulRun(a.length, squares.data, squares.offset, a.data, a.offset, a.data, a.offset);
  ring.write(out, 0, squares, 2);
  return out;
}
