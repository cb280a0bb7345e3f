import { f64x2, hasRelaxedSimd, i32x4, i64x2, local, shuffle, v128, type V128 } from "../assembler";
import { lift } from "./packed";

/** The four lanes of a local, as two vectors of doubles. */
export function doubles(x: V128, signed: boolean): V128[] {
  const convert = signed ? f64x2.convert_low_i32x4_s : f64x2.convert_low_i32x4_u;
  return [convert(x), convert(shuffle(x, x, [2, 3, 2, 3]))];
}

/** a·b + c for an estimate, whose bound holds whether or not the processor rounds in between. */
export function mulAdd(a: V128, b: V128, c: V128): V128 {
  return hasRelaxedSimd() ? f64x2.relaxed_madd(a, b, c) : f64x2.add(f64x2.mul(a, b), c);
}

/**
 * x mod p in four lanes, for p < 2^32, from x mod 2^32 and an estimate of x / p: `estimates` times `scale`.
 * The estimate must be below 2^48 in size, and off by less than 1/8.
 */
export function remainder(p: number, low: V128, estimates: readonly V128[], scale: V128): V128 {
  // Adding 1.5·2^52 leaves the nearest integer in the low bits of a double, and 1.5·2^50 the nearest quarter.
  const rounded = estimates.map((x) => local(mulAdd(x, scale, f64x2.const(1.5 * 2 ** (p < 2 ** 31 ? 52 : 50)))));
  const lowWords = ([first, second]: V128[]): V128 => shuffle(first, second, [0, 2, 4, 6]);
  if (p < 2 ** 31) return lift(p, 4, i32x4.sub(low, i32x4.mul(lowWords(rounded), p)));
  // This lies between -p/4 and p, which is too wide for a lane. It is negative only if the quarters are 0, and then small.
  const r = local(i32x4.sub(low, i32x4.mul(lowWords(rounded.map((x) => i64x2.shr_u(x, 2))), p)));
  const negative = v128.and(i32x4.shr_s(r, 31), i32x4.eq(i32x4.shl(lowWords(rounded), 30), 0));
  return i32x4.add(r, v128.and(negative, i32x4.const(p)));
}
