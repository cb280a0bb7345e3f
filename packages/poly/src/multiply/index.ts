import type { ElementRing, Vector } from "../ring";
import { karatsuba } from "./karatsuba";
import { schoolbook } from "./schoolbook";
import { toeplitz } from "./toeplitz";

/** All a.length + b.length - 1 coefficients of a · b in a fresh vector, by the fastest algorithm for the lengths. */
export function product(ring: ElementRing, a: Vector, b: Vector): Vector {
  if (a.length < b.length) return product(ring, b, a);
  if (b.length === 0) return ring.zero;
  const { thresholds } = ring;
  if (b.length <= 2 || a.length * b.length < thresholds.toeplitz) return schoolbook(ring, a, b);
  return b.length < thresholds.karatsuba ? toeplitz(ring, a, b) : karatsuba(ring, a, b);
}
