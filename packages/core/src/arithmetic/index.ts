import type { FieldSpec } from "../backend/operands";
import { MAX_LOOKUP_ORDER } from "../limits";
import type { Arithmetic } from "./arithmetic";
import { ByteTableArithmetic } from "./byte-table";
import { calculate } from "./calculate";
import { LookupArithmetic } from "./lookup";

const arithmetics = /* @__PURE__ */ new WeakMap<FieldSpec, Arithmetic>();

/** Whether the field multiplies by tables. A prime field calculates faster than it looks up. */
export function usesTables({ mode, degree, order }: FieldSpec): boolean {
  return mode === "auto" ? degree > 1 && order <= MAX_LOOKUP_ORDER : mode === "lookup";
}

function choose(spec: FieldSpec): Arithmetic {
  if (!usesTables(spec)) return calculate(spec);
  return spec.characteristic === 2n && spec.degree <= 8 ? new ByteTableArithmetic(spec) : new LookupArithmetic(spec);
}

/** The plain TypeScript arithmetic of a field. */
export function arithmeticOf(spec: FieldSpec): Arithmetic {
  let arithmetic = arithmetics.get(spec);
  if (!arithmetic) arithmetics.set(spec, (arithmetic = choose(spec)));
  return arithmetic;
}
