import { bitLength } from "@gf/core/toolkit";
import { composer } from "../divide/compose";
import type { Modulus } from "../divide/modulus";
import type { Dense } from "../ring";

/** The matrix product inside a composition costs about one modular product for this many coefficients. */
const DEGREES_PER_PRODUCT = 256;

/** The modular products that each of `uses` compositions with one argument costs. */
function compositionCost({ degree }: Modulus, uses: number): number {
  return 2 * Math.sqrt(degree / uses) + degree / DEGREES_PER_PRODUCT;
}

/** The modular products of a q^k-th power. */
function poweringCost(modulus: Modulus, k: number): number {
  const { spec, thresholds } = modulus.ring;
  const squarings = k * (bitLength(spec.order) - 1);
  if (spec.characteristic > 2n) return 1.4 * squarings;
  // In characteristic 2 a square takes linear time, and so does its reduction by few terms.
  return squarings * thresholds.squaring * (modulus.sparseTail ? Math.min(1, 6 / Math.sqrt(modulus.degree)) : 1);
}

/** The map a ↦ a^(q^k) for `uses` calls, given its image of x. It is a power or a composition, whichever is cheaper. */
export function frobeniusMap(modulus: Modulus, k: number, image: Dense, uses: number): (a: Dense) => Dense {
  if (poweringCost(modulus, k) > compositionCost(modulus, uses)) return composer(modulus, image, uses * modulus.degree);
  return (a) => {
    for (let i = 0; i < k; i++) a = modulus.pow(a, modulus.ring.spec.order);
    return a;
  };
}

/** x^(q^k), and a + a^q + ... + a^(q^(k - 1)), for k ≥ 1 and xq = x^q. It doubles k, after von zur Gathen and Shoup. */
export function frobeniusSum(modulus: Modulus, xq: Dense, k: number, a: Dense): { image: Dense; trace: Dense } {
  const { ring } = modulus;
  const bits = k.toString(2);
  const uses = a.length > 0 ? 2 : 1;
  let once: ((a: Dense) => Dense) | undefined;
  let [image, trace, done] = [xq, a, 1];
  for (const bit of bits.slice(1)) {
    const map = frobeniusMap(modulus, done, image, uses);
    [image, trace, done] = [map(image), a.length > 0 ? ring.add(trace, map(trace)) : a, 2 * done];
    if (bit === "0") continue;
    once ??= frobeniusMap(modulus, 1, xq, (uses * bits.length) / 2);
    [image, trace, done] = [once(image), ring.add(a, once(trace)), done + 1];
  }
  return { image, trace };
}
