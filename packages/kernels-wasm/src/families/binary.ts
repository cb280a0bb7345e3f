import type { FieldSpec } from "@gf/core/backend";
import { i16x8, i8x16, local, lookup16, unroll, v128, type V128 } from "../assembler";
import { fourRussiansProduct } from "../matmul/four-russians";
import { nibbleProduct } from "../matmul/nibbles";
import { fourRussiansRows } from "../thresholds";
import type { Delayed, Family, Scaling } from "./family";
import { tableInversion } from "./lookup";
import { nibbles, tablesOf, timesX } from "./nibbles";
import { additionModulo, packed, type Packed, shapeOf } from "./packed";

/** GF(2^m) for m ≤ 16 with any modulus, multiplied by shift and add. */
export function binary(field: FieldSpec): Family<Packed> {
  const { degree: m, itemsize } = field;
  const shape = shapeOf(itemsize);
  /** The terms a·b_i of a·b = Σ a·b_i·x^i, the highest first. */
  const partials = (a: V128, b: V128): V128[] => {
    let bits = m === 8 * itemsize ? b : local(i16x8.shl(b, 8 * itemsize - m));
    return unroll(m, (i) => v128.and(a, shape.gt_s(0, (bits = i === 0 ? bits : local(shape.add(bits, bits))))));
  };
  const horner = (terms: readonly V128[]): V128 => terms.reduce((sum, term) => v128.xor(timesX(field, sum), term));

  const delayed: Delayed<Packed, V128[]> = {
    terms: Infinity,
    zero: () => unroll(m, () => shape.const(0)),
    mulAdd: (sum, [a], [b]) => partials(a, b).map((term, i) => v128.xor(sum[i], term)),
    reduce: (sum) => [horner(sum)],
  };
  const scaling: Scaling<Packed, V128[]> = {
    prepare: ([s]) => tablesOf(field, (itemsize === 1 ? i8x16 : i16x8).extract_lane_u(s, 0)),
    mul([a], tables) {
      // The other byte of a 16-bit lane is zero, and so looks up zero.
      const digits =
        itemsize === 1 ? nibbles(a) : unroll(4, (j) => local(v128.and(i16x8.shr_u(a, 4 * j), i16x8.const(15))));
      const [low, high] = unroll(itemsize, (byte) =>
        unroll(Math.ceil(m / 4), (j) => lookup16(tables[4 * byte + j], digits[j])).reduce((x, y) => v128.xor(x, y)),
      );
      return [itemsize === 1 ? low : v128.or(low, i16x8.shl(high, 8))];
    },
  };
  return {
    algorithm: `SIMD ${m === 1 ? "logic" : "shift and add"} on ${16 / itemsize} lanes`,
    ...packed(itemsize),
    ...additionModulo(2, itemsize),
    mul: ([a], [b]) => [m === 1 ? v128.and(a, b) : horner(partials(a, b))],
    ...(m > 1 && { delayed, scaling }),
    ...(m > 1 && field.mode === "auto" && { inversion: tableInversion(field) }),
    product(rows, _, columns) {
      if (rows >= fourRussiansRows(m)) return fourRussiansProduct(field, columns);
      return m > 1 ? nibbleProduct(field, rows) : undefined;
    },
  };
}
