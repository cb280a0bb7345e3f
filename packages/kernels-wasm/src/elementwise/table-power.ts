import type { FieldSpec } from "@gf/core/backend";
import { forRange, func, i32, i64, local, select } from "../assembler";
import { logarithms } from "../families/logarithms";
import { loadOf, storeOf } from "../families/packed";
import { TABLE_ORDER } from "../thresholds";
import type { Chains } from "./chains";

/** Whether a power goes by log tables. Up to the fourth it is two products, and a prime field's products are cheap. */
export function raisesByTables({ mode, degree, order }: FieldSpec, exponent: bigint): boolean {
  return mode === "auto" ? degree > 1 && order <= TABLE_ORDER && exponent > 4n : mode === "lookup";
}

/** Powers by multiplying logarithms, element by element, whatever form the field's family keeps its lanes in. */
export function powerByTables(field: FieldSpec): Chains["power"] {
  const { itemsize } = field;
  const [load, store] = [loadOf(itemsize), storeOf(itemsize)];
  return func(["i32", "i32", "i32", "i32", "i32"], [], (to, from, _, bytes, exponent) => {
    const tables = logarithms(field);
    // The exponent is below q, and zeros fill its slot.
    const e = local(i32.load(exponent, 4));
    forRange(0, bytes, itemsize, (at) => {
      const x = local(i32.and(load(i32.add(from, at)), tables.mask));
      const log =
        itemsize < 4
          ? i32.rem_u(i32.mul(tables.log(x), e), tables.units)
          : i32.wrap_i64(i64.rem_u(i64.mul(i64.extend_i32_u(tables.log(x)), i64.extend_i32_u(e)), tables.units));
      store(i32.add(to, at), 0, select(x, load(tables.place(log), tables.powers), 0));
    });
  });
}
