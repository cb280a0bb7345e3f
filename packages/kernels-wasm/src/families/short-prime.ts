import type { FieldSpec } from "@gf/core/backend";
import { f32x4, i16x8, i32x4, local, unroll, v128, type V128 } from "../assembler";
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
  const products = (a: V128, b: V128): V128[] => halves(a).map((x, i) => local(wide.mul(x, halves(b)[i])));

  // Each quotient is within 1 of x / p. Halving x costs 1 / p and rounding 1/2. In bytes the constant adds x / 2^17,
  // which is under 0.48 up to (p - 1)² and 1/8 up to 2^14; in floats three roundings add 3/16 while x / p ≤ 2^20.
  const largestSum = itemsize === 1 ? Math.max(2 ** 14, (p - 1) ** 2) : Math.min(2 ** 32 - 1, p * 2 ** 20);
  const quotient = (x: V128): V128 => {
    const half = wide.shr_u(x, 1);
    if (itemsize === 1) return i16x8.q15mulr_sat_s(half, Math.round(2 ** 16 / p));
    const rounder = f32x4.const(2 ** 23);
    return i32x4.sub(f32x4.add(f32x4.mul(f32x4.convert_i32x4_s(half), 2 / p), rounder), rounder);
  };
  const residue = (x: V128): V128 => lift(p, 2 * itemsize, wide.sub(x, wide.mul(quotient(x), p)));
  const reduce = ([even, odd]: readonly V128[]): Packed => [v128.or(residue(even), wide.shl(residue(odd), bits))];

  const plain: Delayed<Packed, V128[]> = {
    terms: Math.floor(largestSum / (p - 1) ** 2),
    zero: () => unroll(2, () => wide.const(0)),
    mulAdd: (sums, [a], [b]) => products(a, b).map((x, i) => wide.add(sums[i], x)),
    reduce,
  };
  // Where few products fit a lane the sum wraps, and the sum of their high halves, kept beside it, tells by how much.
  const radix = 2 ** bits;
  const wrapping: Delayed<Packed, V128[]> = {
    terms: Math.floor((largestSum - p * (radix % p)) / radix),
    zero: () => unroll(4, () => wide.const(0)),
    mulAdd: (sums, [a], [b]) =>
      products(a, b)
        .flatMap((x) => [x, wide.shr_u(x, bits)])
        .map((x, i) => wide.add(sums[i], x)),
    reduce: (sums) =>
      reduce(
        [0, 2].map((i) => {
          const lows = wide.sub(sums[i], wide.shl(sums[i + 1], bits));
          return local(wide.add(lows, wide.mul(residue(sums[i + 1]), radix % p)));
        }),
      ),
  };
  return {
    algorithm: `SIMD Barrett reduction on ${16 / itemsize} lanes`,
    ...packed(itemsize),
    ...additionModulo(p, itemsize),
    mul: ([a], [b]) => reduce(products(a, b)),
    delayed: plain.terms >= 8 ? plain : wrapping,
    product: (m, k) => limbProduct(field, m, k),
  };
}
