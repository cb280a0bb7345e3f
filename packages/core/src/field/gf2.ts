// In a file that only the entry imports, so that it runs after the classes, which import each other, are defined.
import type { Field } from "./field";
import { GF } from "./gf";

/** The field of two elements, the same object as `GF(2)`. */
export const GF2: Field<number> = /* @__PURE__ */ GF(2);
