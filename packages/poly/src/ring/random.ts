import type { Random, Raw } from "@gf/core/toolkit";
import type { ElementRing } from "./elements";
import type { Ring, Vector } from "./ring";

/** A uniform element whose integer is at least `low`. */
export function randomElement({ scalars, spec }: Ring, random: Random, low: 0 | 1 = 0): Raw {
  if (spec.itemsize <= 4) return low + random.below(Number(spec.order) - low);
  return scalars.from(BigInt(low) + random.belowBig(spec.order - BigInt(low)));
}

/** Uniform elements. */
export function randomVector(ring: ElementRing, length: number, random: Random): Vector {
  const out = ring.zeros(length);
  for (let i = 0; i < length; i++) ring.set(out, i, randomElement(ring, random));
  return out;
}
