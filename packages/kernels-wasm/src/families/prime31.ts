import type { FieldSpec } from "@gf/core/backend";
import { f64x2, i16x8, i32x4, i8x16, local, shuffle, v128, type V128 } from "../assembler";
import type { Delayed, Family, Scaling } from "./family";

type Words = readonly [V128];

/** Adding this to a double below 2^51 leaves the nearest integer in the low bits. */
const ROUNDER = 1.5 * 2 ** 52;

/**
 * GF(p) for p < 2^31, four elements to a vector. The quotient of a product by p is estimated in doubles and the
 * remainder is taken modulo 2^32, where it is exact: it lies within ±p, which fits a signed lane.
 */
export function prime31(field: FieldSpec): Family<Words> {
  const p = Number(field.characteristic);
  const size = field.itemsize;
  /** From -p ≤ x < p: a negative x is huge as an unsigned lane. */
  const lift = (x: V128): Words => {
    const held = local(x);
    return [i32x4.min_u(held, i32x4.add(held, p))];
  };
  const doubles = (x: V128): V128[] => [x, shuffle(x, x, [2, 3, 2, 3])].map((half) => f64x2.convert_low_i32x4_s(half));
  const remainder = (low: V128, quotients: V128[]): Words => {
    const [first, second] = quotients.map((q) => f64x2.add(q, ROUNDER));
    return lift(i32x4.sub(low, i32x4.mul(shuffle(first, second, [0, 2, 4, 6]), p)));
  };
  const products = (a: V128, b: V128[]): V128[] => doubles(a).map((x, i) => f64x2.mul(x, b[i]));
  const overP = (halves: V128[]): V128[] => halves.map((x) => f64x2.mul(x, 1 / p));

  // A sum of t products is off by under t²·p²·2^-53, so its quotient by under 2^-4 for t ≤ 512.
  const delayed: Delayed<Words, V128[]> = {
    terms: 512,
    zero: () => [i32x4.const(0), f64x2.const(0), f64x2.const(0)],
    mulAdd: ([low, ...estimate], [a], [b]) => [
      i32x4.add(low, i32x4.mul(a, b)),
      ...products(a, doubles(b)).map((x, i) => f64x2.add(estimate[i], x)),
    ],
    reduce: ([low, ...estimate]) => remainder(low, overP(estimate)),
  };
  const scaling: Scaling<Words, V128[]> = {
    prepare: ([s]) => [s, overP(doubles(s))[0]],
    mul: ([a], [s, ratio]) => remainder(i32x4.mul(a, s), products(a, [ratio, ratio])),
  };
  return {
    algorithm: "SIMD on 4 lanes, quotients estimated in doubles",
    lanes: 4,
    load: (address, offset) => [
      size === 4
        ? v128.load(address, offset)
        : size === 2
          ? v128.load16x4_u(address, offset)
          : i32x4.extend_low_i16x8_u(v128.load8x8_u(address, offset)),
    ],
    store(address, offset, [x]) {
      const halves = i16x8.narrow_i32x4_u(x, x);
      if (size === 4) v128.store(address, offset, x);
      else if (size === 2) v128.store64_lane(address, offset, halves, 0);
      else v128.store32_lane(address, offset, i8x16.narrow_i16x8_u(halves, halves), 0);
    },
    splat: (address, offset) => [v128.and(v128.load32_splat(address, offset), i32x4.const(256 ** size - 1))],
    add: ([a], [b]) => lift(i32x4.sub(i32x4.add(a, b), p)),
    sub: ([a], [b]) => lift(i32x4.sub(a, b)),
    neg: ([a]) => lift(i32x4.neg(a)),
    mul: ([a], [b]) => remainder(i32x4.mul(a, b), overP(products(a, doubles(b)))),
    delayed,
    scaling,
  };
}
