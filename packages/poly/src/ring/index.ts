import type { Field } from "@gf/core";
import { specOf } from "@gf/core/toolkit";
import { packedThresholds, thresholdsFor, type Thresholds } from "../thresholds";
import { BitRing } from "./bits";
import { ElementRing } from "./elements";
import type { Ring } from "./ring";

export type { ElementRing } from "./elements";
export { part, rowsOf, type Dense, type Division, type Ring, type Vector } from "./ring";

const rings = /* @__PURE__ */ new WeakMap<Field, Ring>();

/** F[x] with other crossovers than the measured ones, so that small operands reach every algorithm. */
export function createRing(field: Field, overrides?: Partial<Thresholds>): Ring {
  const spec = specOf(field);
  const elements = new ElementRing(field, { ...thresholdsFor(spec), ...overrides });
  return spec.order === 2n ? new BitRing(field, { ...packedThresholds(spec), ...overrides }, elements) : elements;
}

/** F[x]. */
export function ringOf(field: Field): Ring {
  let ring = rings.get(field);
  if (!ring) rings.set(field, (ring = createRing(field)));
  return ring;
}
