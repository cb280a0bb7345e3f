// Rough timings by the kind of field, from which kernels tell "auto" when they pay. Being off by two changes little.
import type { FieldSpec, Program } from "@gf/core/backend";
import { bitLength } from "@gf/core/toolkit";
import { CALL_NANOSECONDS, COMPILE_NANOSECONDS, TABLE_ORDER } from "./thresholds";

/** The time of one product of elements on "js". */
function jsNanoseconds({ characteristic, degree, itemsize, order, mode }: FieldSpec): number {
  if (order === 2n) return 1;
  if (mode === "auto" ? degree > 1 && order <= TABLE_ORDER : mode === "lookup")
    return characteristic > 2n ? 3 : itemsize;
  if (degree === 1) return itemsize <= 4 ? 3 : itemsize * (6 + itemsize / 6);
  if (characteristic === 2n) return itemsize <= 4 ? degree : itemsize * (18 + itemsize / 2);
  return degree * (characteristic < 2 ** 20 ? 20 + 2 * degree : 20 * itemsize);
}

/** The time of one product of elements in generated code. */
export function wasmNanoseconds({ characteristic, degree, itemsize, order, mode }: FieldSpec): number {
  if (order === 2n) return 0.02;
  if (mode === "lookup") return 1;
  if (characteristic === 2n) return itemsize ** 1.7 / 4;
  if (degree > 1) return degree ** 2 / 8 + itemsize * (1 + itemsize / 16);
  return itemsize <= 4 ? itemsize / 8 : itemsize ** 2 / 16;
}

/** The products that a program takes at each position. Steps that are `uniform` are done once, and so count for nothing. */
export function productsOf({ steps }: Program, field: FieldSpec, uniform: readonly boolean[] = []): number {
  const sum = field.degree > 1 && field.characteristic > 2n ? 1 : 0.1;
  const costs = { input: 0, constant: 0, add: sum, sub: sum, neg: sum, mul: 1, inv: 3 };
  return steps
    .filter((_, i) => !uniform[i])
    .reduce((total, step) => total + (step.op === "pow" ? bitLength(step.exponent) : costs[step.op]), 0);
}

/** The overhead of inverting a batch, as a number of calls: it raises `count` running products to the power q - 2. */
export function inversionCalls(field: FieldSpec, count: number): number {
  return (1.5 * bitLength(field.order) * count * wasmNanoseconds(field)) / CALL_NANOSECONDS;
}

/**
 * When a kernel pays, if a unit of its work is `products` products on "js". `calls` is its overhead, and `code` the size
 * of its code, both as multiples of those of a plain product of two arrays.
 */
export function breakEven(
  field: FieldSpec,
  products: number,
  calls = 1,
  code = 1,
): { minWork: number; setupWork: number } {
  const saved = Math.max(0.6, products * jsNanoseconds(field));
  const compiling = COMPILE_NANOSECONDS * code * (1 + Math.floor(field.itemsize / 8) / 2);
  return { minWork: Math.ceil((calls * CALL_NANOSECONDS) / saved), setupWork: Math.ceil(compiling / saved) };
}
