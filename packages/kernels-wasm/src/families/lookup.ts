import type { FieldSpec } from "@gf/core/backend";
import { i16x8, i32, type I32, i32x4, i8x16, local, v128, type V128 } from "../assembler";
import type { Family, Inversion } from "./family";
import { type Logarithms, logarithms } from "./logarithms";
import { additionModulo, packed, type Packed, shapeOf } from "./packed";

/** In each lane, the power of the generator that `exponent` gives for the logarithms of the operands. */
function powers(field: FieldSpec, operands: V128[], exponent: (logs: I32[], tables: Logarithms) => I32): V128 {
  const { itemsize } = field;
  const shape = shapeOf(itemsize);
  const extract = [i8x16.extract_lane_u, i16x8.extract_lane_u, i32x4.extract_lane][itemsize >> 1];
  const insert = [v128.load8_lane, v128.load16_lane, v128.load32_lane][itemsize >> 1];
  const tables = logarithms(field);
  const masked = operands.map((x) => local(v128.and(x, shape.const(tables.mask))));
  const result = local(shape.const(0));
  for (let lane = 0; lane < 16 / itemsize; lane++) {
    const logs = masked.map((x) => tables.log(extract(x, lane)));
    result.set(insert(tables.place(exponent(logs, tables)), tables.powers, result, lane));
  }
  return result;
}

/** Inverses of packed elements by log tables. */
export function tableInversion(field: FieldSpec): Inversion<Packed> {
  return {
    inv: ([a]) => [powers(field, [a], ([x], { units }) => i32.sub(units, x))],
    hasZero: ([a]) => i32.eqz(shapeOf(field.itemsize).all_true(a)),
  };
}

/** Any field up to order 2^20 by log tables, which are read one lane at a time. Zeros are put right in all at once. */
export function lookup(field: FieldSpec, product: Family["product"]): Family<Packed> {
  const { itemsize, characteristic: p, degree } = field;
  const shape = shapeOf(itemsize);
  const anyZero = (a: V128, b: V128): V128 => shape.eq(shape.min_u(a, b), 0);
  const mul = ([a]: Packed, [b]: Packed): Packed => {
    const product = powers(field, [a, b], ([x, y]) => i32.add(x, y));
    return [v128.andnot(product, anyZero(a, b))];
  };
  // -1 is g^((q - 1) / 2).
  const neg = ([a]: Packed): Packed => {
    const negative = powers(field, [a], ([x], { units }) => i32.add(x, units / 2));
    return [local(v128.andnot(negative, shape.eq(a, 0)))];
  };
  // a + b = a·(1 + b / a).
  const add = ([a]: Packed, [b]: Packed): Packed => {
    const sum = powers(field, [a, b], ([first, y], tables) => {
      const x = local(first);
      return i32.add(x, tables.zech(i32.add(i32.sub(y, x), tables.units)));
    });
    return [v128.bitselect(v128.or(a, b), sum, anyZero(a, b))];
  };
  return {
    algorithm: "log and antilog tables",
    ...packed(itemsize),
    ...(p === 2n || degree === 1 ? additionModulo(Number(p), itemsize) : { add, neg, sub: (a, b) => add(a, neg(b)) }),
    mul,
    inversion: tableInversion(field),
    product,
  };
}
