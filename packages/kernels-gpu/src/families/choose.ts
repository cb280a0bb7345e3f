import type { FieldSpec } from "@gf/core/backend";
import { MAX_ELEMENT_BITS } from "../limits";
import { binary, wideBinary } from "./binary";
import { extension } from "./extension";
import type { Family } from "./family";
import { narrowPrime, wordPrime } from "./prime";
import { GOLDILOCKS, goldilocks, widePrime } from "./wide-prime";

const known = /* @__PURE__ */ new WeakMap<FieldSpec, (Family | undefined)[]>();

function choose(field: FieldSpec, lanes: number): Family | undefined {
  const { characteristic: p, degree, itemsize } = field;
  if (8 * itemsize > MAX_ELEMENT_BITS) return undefined;
  if (p === 2n) return itemsize > 4 ? wideBinary(field) : binary(field, lanes);
  if (degree > 1) return itemsize > 4 ? undefined : extension(field, lanes);
  if (itemsize <= 4) return itemsize < 4 ? narrowPrime(field, lanes) : wordPrime(field);
  return p === GOLDILOCKS ? goldilocks(field) : widePrime(field);
}

/** The family of a field, if there is one. A `packed` one computes on all the elements of a word at once. */
export function familyOf(field: FieldSpec, packed: boolean): Family | undefined {
  const lanes = packed ? Math.ceil(4 / field.itemsize) : 1;
  const families = known.get(field) ?? [];
  known.set(field, families);
  return (families[lanes] ??= choose(field, lanes));
}
