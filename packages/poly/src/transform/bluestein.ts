import { compute, type Raw } from "@gf/core/toolkit";
import { part, type ElementRing, type Vector } from "../ring";
import { table } from "../ring/tables";

/** root^(t(t - 1) / 2) for t below the root's order. For an odd order it repeats from there. */
function chirp(ring: ElementRing, root: Raw, size: number): Vector {
  const { scalars } = ring;
  return table(ring, `chirp ${root}`, () => {
    const out = ring.zeros(size);
    for (let t = 0, value = scalars.one, step = scalars.one; t < size; t++) {
      ring.set(out, t, value);
      value = scalars.mul(value, step);
      step = scalars.mul(step, root);
    }
    return out;
  });
}

/**
 * A transform of any odd size as one polynomial product, after Bluestein.
 * It writes jk as C(j + k, 2) - C(j, 2) - C(k, 2), which needs no square root of the root.
 */
export function bluestein(ring: ElementRing, out: Vector, input: Vector, root: Raw): void {
  const size = input.length;
  const inverse = chirp(ring, ring.scalars.inv(root), size);
  const weighted = ring.zeros(size);
  compute(ring.field, "mul", size, weighted, input, inverse);
  const product = ring.mul(ring.reverse(weighted, size), chirp(ring, root, size));
  const sums = ring.copy(part(product, size - 1), size);
  ring.accumulate("add", sums, 1, part(product, 0, size - 1));
  compute(ring.field, "mul", size, out, sums, inverse);
}
