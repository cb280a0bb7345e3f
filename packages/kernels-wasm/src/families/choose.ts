import type { FieldSpec } from "@gf/core/backend";
import { type Arithmetic, completeFamily } from "./arithmetic";
import { binary8 } from "./binary8";
import type { Family } from "./family";
import { prime31 } from "./prime31";
import { wideFamily } from "./wide";

const known = new WeakMap<FieldSpec, Arithmetic | undefined>();

function chooseFamily(field: FieldSpec): Family | undefined {
  const { characteristic: p, degree: m } = field;
  if (p === 2n && m <= 8) return binary8(field);
  if (m === 1 && p < 2n ** 31n) return prime31(field);
  return wideFamily(field);
}

/** The lane arithmetic of a field, if some family covers it. */
export function arithmeticOf(field: FieldSpec): Arithmetic | undefined {
  if (!known.has(field)) {
    const family = chooseFamily(field);
    known.set(field, family && completeFamily(field, family));
  }
  return known.get(field);
}
