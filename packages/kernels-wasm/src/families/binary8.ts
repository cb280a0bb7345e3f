import type { FieldSpec } from "@gf/core/backend";
import { i16x8, i8x16, local, lookup16, unroll, v128, type V128 } from "../assembler";
import { nibbleProduct } from "../matmul/nibbles";
import type { Delayed, Family, Scaling } from "./family";
import { nibbles } from "./nibbles";

type Bytes = readonly [V128];

/** GF(2^m) for m ≤ 8 with any modulus: sixteen elements to a vector, multiplied by shift and add. */
export function binary8(field: FieldSpec): Family<Bytes> {
  const m = field.degree;
  const modulus = field.modulus.reduce((bits, c) => 2 * bits + Number(c), 0);
  // x86 has no shifts of bytes, so doubling is an addition and testing the top bit a comparison.
  const twice = (x: V128): V128 => i8x16.add(x, x);
  const timesX = (x: V128): V128 => {
    const overflows = m === 8 ? i8x16.gt_s(0, x) : i8x16.gt_s(x, 2 ** (m - 1) - 1);
    return v128.xor(twice(x), v128.and(overflows, i8x16.const(modulus)));
  };
  /** The terms a·b_i of a·b = Σ a·b_i·x^i, the highest first. */
  const partials = (a: V128, b: V128): V128[] => {
    let bits = m === 8 ? b : local(i16x8.shl(b, 8 - m));
    return unroll(m, (i) => v128.and(a, i8x16.gt_s(0, (bits = i === 0 ? bits : local(twice(bits))))));
  };
  const horner = (terms: readonly V128[]): V128 => terms.reduce((sum, term) => v128.xor(timesX(local(sum)), term));
  const mul = (a: V128, b: V128): V128 => (m === 1 ? v128.and(a, b) : horner(partials(a, b)));
  const add = ([a]: Bytes, [b]: Bytes): Bytes => [v128.xor(a, b)];

  const delayed: Delayed<Bytes, V128[]> = {
    terms: Infinity,
    zero: () => unroll(m, () => i8x16.const(0)),
    mulAdd: (sum, [a], [b]) => partials(a, b).map((term, i) => v128.xor(sum[i], term)),
    reduce: (sum) => [horner(sum)],
  };
  const scaling: Scaling<Bytes, V128[]> = {
    prepare: ([s]) => [1, 16].map((unit) => mul(s, i8x16.const(...unroll(16, (i) => (i * unit) % 2 ** m)))),
    mul([a], [low, high]) {
      const [x, y] = nibbles(a);
      return [m <= 4 ? lookup16(low, a) : v128.xor(lookup16(low, x), lookup16(high, y))];
    },
  };
  const product = nibbleProduct(field);
  return {
    algorithm: "SIMD shift and add on 16 lanes",
    lanes: 16,
    load: (address, offset) => [v128.load(address, offset)],
    store(address, offset, [x]) {
      v128.store(address, offset, x);
    },
    splat: (address, offset) => [v128.load8_splat(address, offset)],
    add,
    sub: add,
    neg: (a) => a,
    mul: ([a], [b]) => [mul(a, b)],
    ...(m > 1 && { delayed, scaling }),
    product: () => product,
  };
}
