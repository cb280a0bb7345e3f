import type { FieldSpec } from "@gf/core/backend";
import { i16x8, i32, type I32, i32x4, i8x16, local, v128, type V128 } from "../assembler";
import type { Family } from "./family";
import { type Logarithms, logarithms } from "./logarithms";
import { additionModulo, packed, type Packed, shapeOf } from "./packed";

/** Any field up to order 2^20 by log tables, which are read one lane at a time. Zeros are put right in all at once. */
export function lookup(field: FieldSpec, product: Family["product"]): Family<Packed> {
  const { itemsize, characteristic: p, degree } = field;
  const shape = shapeOf(itemsize);
  const extract = [i8x16.extract_lane_u, i16x8.extract_lane_u, i32x4.extract_lane][itemsize >> 1];
  const insert = [v128.load8_lane, v128.load16_lane, v128.load32_lane][itemsize >> 1];

  /** In each lane, the power of g that `exponent` gives for the logarithms of the operands. */
  const powers = (operands: V128[], exponent: (logs: I32[], tables: Logarithms) => I32): V128 => {
    const tables = logarithms(field);
    const masked = operands.map((x) => local(v128.and(x, shape.const(tables.mask))));
    const result = local(shape.const(0));
    for (let lane = 0; lane < 16 / itemsize; lane++) {
      const logs = masked.map((x) => local(tables.log(extract(x, lane))));
      result.set(insert(tables.place(exponent(logs, tables)), tables.powers, result, lane));
    }
    return result;
  };
  const anyZero = (a: V128, b: V128): V128 => shape.eq(shape.min_u(a, b), 0);
  const neg = ([a]: Packed): Packed => [
    v128.andnot(
      powers([a], ([x], { units }) => i32.add(x, units / 2)),
      shape.eq(a, 0),
    ),
  ];
  const add = ([a]: Packed, [b]: Packed): Packed => {
    const sum = powers([a, b], ([x, y], tables) => i32.add(x, tables.zech(i32.add(i32.sub(y, x), tables.units))));
    return [v128.bitselect(v128.or(a, b), sum, anyZero(a, b))];
  };
  return {
    algorithm: "log and antilog tables",
    ...packed(itemsize),
    ...(p === 2n || degree === 1
      ? additionModulo(Number(p), itemsize)
      : { add, neg, sub: (a, b) => add(a, [local(neg(b)[0])]) }),
    mul: ([a], [b]) => [
      v128.andnot(
        powers([a, b], ([x, y]) => i32.add(x, y)),
        anyZero(a, b),
      ),
    ],
    product,
  };
}
