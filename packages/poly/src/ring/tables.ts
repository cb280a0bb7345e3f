import { BoundedCache, compute, type Raw } from "@gf/core/toolkit";
import { CACHED_TABLE_BYTES } from "../limits";
import type { ElementRing } from "./elements";
import { part, type Vector } from "./ring";

/** What an entry costs beside its elements, so that tiny tables are bounded in number too. */
const ENTRY_BYTES = 1024;

const tables = /* @__PURE__ */ new BoundedCache<string, Vector>(CACHED_TABLE_BYTES, {
  weigh: ({ data }) => data.byteLength + ENTRY_BYTES,
});

/** A table that depends on the field and on whatever `name` says. It is to be read only. */
export function table(ring: ElementRing, name: string, create: () => Vector): Vector {
  return tables.get(`${ring.spec.key} ${name}`, () => ring.compact(create()));
}

/** first · root^i for i below `count`. */
export function powers(ring: ElementRing, root: Raw, count: number, first = ring.scalars.one): Vector {
  const out = ring.zeros(count);
  ring.set(out, 0, first);
  for (let known = 1, step = root; known < count; known *= 2, step = ring.scalars.mul(step, step)) {
    compute(ring.field, "mul", Math.min(known, count - known), part(out, known), out, step);
  }
  return out;
}
