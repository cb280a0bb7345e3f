import type { FieldArray } from "../array/field-array";
import type { FormatOptions } from "./format";
import { formatArray } from "./array";
import { elementWriter } from "./element";

export function formatFieldArray(a: FieldArray, options?: FormatOptions): string {
  const { characteristic, degree } = a.field.spec;
  const write = elementWriter(a.field, options, "toString");
  const order = degree > 1 ? `${characteristic}^${degree}` : `${characteristic}`;
  return formatArray(a, "GF", write, [`order=${order}`]);
}
