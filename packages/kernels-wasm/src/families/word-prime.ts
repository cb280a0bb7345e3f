import type { FieldSpec } from "@gf/core/backend";
import { f64x2, i32x4, type V128 } from "../assembler";
import { limbProduct } from "../matmul/limbs";
import type { Delayed, Family, Scaling } from "./family";
import { additionModulo, packed, type Packed } from "./packed";
import { doubles, mulAdd, remainder } from "./remainder";

/** GF(p) for 2^16 < p < 2^32. A product is kept twice: exactly modulo 2^32, and roughly in doubles for its quotient. */
export function wordPrime(field: FieldSpec): Family<Packed> {
  const p = Number(field.characteristic);
  const floats = (x: V128): V128[] => doubles(x, p < 2 ** 31);
  const reduce = ([low, ...estimates]: V128[]): Packed => [remainder(p, low, estimates, f64x2.const(1 / p))];

  // A sum of t products is off by under t²·p²·2^-53, so its quotient by under 2^-5 for t ≤ 256.
  const delayed: Delayed<Packed, V128[]> = {
    terms: 256,
    zero: () => [i32x4.const(0), f64x2.const(0), f64x2.const(0)],
    mulAdd: ([low, ...estimates], [a], [b]) => [
      i32x4.add(low, i32x4.mul(a, b)),
      ...floats(a).map((x, i) => mulAdd(x, floats(b)[i], estimates[i])),
    ],
    reduce,
  };
  const scaling: Scaling<Packed, V128[]> = {
    prepare: ([s]) => [s, f64x2.mul(floats(s)[0], 1 / p)],
    mul: ([a], [s, ratio]) => [remainder(p, i32x4.mul(a, s), floats(a), ratio)],
  };
  return {
    algorithm: "SIMD on 4 lanes, quotients estimated in doubles",
    ...packed(4),
    ...additionModulo(p, 4),
    mul: ([a], [b]) => reduce([i32x4.mul(a, b), ...floats(a).map((x, i) => f64x2.mul(x, floats(b)[i]))]),
    delayed,
    scaling,
    product: (m, k) => limbProduct(field, m, k),
  };
}
