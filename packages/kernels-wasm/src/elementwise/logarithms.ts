import type { FieldSpec } from "@gf/core/backend";
import { forRange, func, i32, type I32, i64, i8x16, leave, local, select, v128 } from "../assembler";
import { loadOf, type Logarithms, logarithms } from "../families/logarithms";
import { shapeOf } from "../families/packed";
import { LOOKUP_ORDER, TABLE_ORDER } from "../thresholds";
import type { Chains } from "./chains";

/** Whether an extension field of at most this order would use tables. A prime field multiplies faster than it looks up. */
function tabled({ mode, degree, order }: FieldSpec, largest: number): boolean {
  return mode === "auto" ? degree > 1 && order <= largest : mode === "lookup";
}

/** Whether inverses go by log tables. */
export function invertsByTables(field: FieldSpec): boolean {
  return tabled(field, LOOKUP_ORDER);
}

/** Whether a power goes by log tables. Up to the fourth it is at most two products. */
export function raisesByTables(field: FieldSpec, exponent: bigint): boolean {
  return tabled(field, exponent > 4n ? TABLE_ORDER : 0);
}

/** Emits the loop that stores `f(x, g)` for each element x, where `g(i)` is the generator's ith power. */
function mapElements(
  field: FieldSpec,
  [to, from, bytes]: I32[],
  f: (x: I32, g: (i: I32) => I32, tables: Logarithms) => I32,
): void {
  const { itemsize } = field;
  const tables = logarithms(field);
  const [load, store] = [loadOf(itemsize), [i32.store8, i32.store16, i32.store][itemsize >> 1]];
  const g = (i: I32): I32 => load(tables.place(i), tables.powers);
  forRange(0, bytes, 16, (at) => {
    const [source, target] = [from, to].map((start) => local(i32.add(start, at)));
    for (let i = 0; i < 16; i += itemsize) store(target, i, f(local(i32.and(load(source, i), tables.mask)), g, tables));
  });
}

export function invertByTables(field: FieldSpec): Chains["invert"] {
  return func(["i32", "i32", "i32", "i32"], ["i32"], (to, from, _, bytes) => {
    const zeros = local(i8x16.const(0));
    forRange(from, i32.add(from, bytes), 16, (at) => {
      zeros.set(v128.or(zeros, shapeOf(field.itemsize).eq(v128.load(at), 0)));
    });
    mapElements(field, [to, from, bytes], (x, g, tables) => g(i32.sub(tables.units, tables.log(x))));
    leave(v128.any_true(zeros));
  });
}

export function powerByTables(field: FieldSpec): Chains["power"] {
  return func(["i32", "i32", "i32", "i32", "i32"], [], (to, from, _, bytes, exponent) => {
    // The exponent is below q, and zeros fill its slot.
    const e = local(i32.load(exponent, 4));
    mapElements(field, [to, from, bytes], (x, g, tables) => {
      const { units } = tables;
      const log = tables.log(x);
      const wide = i64.rem_u(i64.mul(i64.extend_i32_u(log), i64.extend_i32_u(e)), units);
      return select(x, g(field.itemsize < 4 ? i32.rem_u(i32.mul(log, e), units) : i32.wrap_i64(wide)), 0);
    });
  });
}
