import type { FieldSpec } from "@gf/core/backend";
import { f32x4, i16x8, i32x4, local, v128, type V128 } from "../assembler";
import { limbProduct } from "../matmul/limbs";
import type { Delayed, Family } from "./family";
import { additionModulo, lift, packed, type Packed } from "./packed";

/** GF(p) for odd p < 2^16. The even and the odd elements of a vector are multiplied apart, in lanes twice as wide. */
export function shortPrime(field: FieldSpec): Family<Packed> {
  const { itemsize } = field;
  const p = Number(field.characteristic);
  const bits = 8 * itemsize;
  const wide = itemsize === 1 ? i16x8 : i32x4;
  const halves = (x: V128): V128[] => [v128.and(x, wide.const(2 ** bits - 1)), wide.shr_u(x, bits)];
  const products = (a: V128, b: V128): V128[] => halves(a).map((x, i) => wide.mul(x, halves(b)[i]));

  // Each quotient is within 1 of x / p. Halving x costs 1 / p and rounding 1/2. In bytes the constant adds x / 2^17,
  // which is under 0.48 for a product and 1/8 for a sum; in floats three roundings add 3/16 while x / p ≤ 2^20.
  const largestSum = itemsize === 1 ? 2 ** 14 : Math.min(2 ** 32 - 1, p * 2 ** 20);
  const quotient = (x: V128): V128 => {
    const half = wide.shr_u(x, 1);
    if (itemsize === 1) return i16x8.q15mulr_sat_s(half, Math.round(2 ** 16 / p));
    const rounder = f32x4.const(2 ** 23);
    return i32x4.sub(f32x4.add(f32x4.mul(f32x4.convert_i32x4_s(half), 2 / p), rounder), rounder);
  };
  const reduce = (sums: readonly V128[]): Packed => {
    const [even, odd] = sums.map((x) => lift(p, 2 * itemsize, wide.sub(x, wide.mul(quotient(x), p))));
    return [v128.or(even, wide.shl(odd, bits))];
  };
  const delayed: Delayed<Packed, V128[]> = {
    terms: Math.floor(largestSum / (p - 1) ** 2),
    zero: () => [wide.const(0), wide.const(0)],
    mulAdd: (sums, [a], [b]) => products(a, b).map((x, i) => wide.add(sums[i], x)),
    reduce,
  };
  return {
    algorithm: `SIMD Barrett reduction on ${16 / itemsize} lanes`,
    ...packed(itemsize),
    ...additionModulo(p, itemsize),
    mul: ([a], [b]) => reduce(products(a, b).map((x) => local(x))),
    ...(delayed.terms > 1 && { delayed }),
    product: (m, k) => limbProduct(field, m, k),
  };
}
