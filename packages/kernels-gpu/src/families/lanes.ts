import type { FieldSpec } from "@gf/core/backend";
import { repeat } from "../shader/text";

/**
 * Arithmetic modulo p < 2^16 on the type `V`, which has a 32-bit lane for each element of a word:
 * `spread(W)` and `gather(V)` convert, and `add_mod` and `sub_mod` compute.
 */
export function laneCode({ characteristic: p, itemsize }: FieldSpec, lanes: number): string {
  const bits = 8 * itemsize;
  const spread = `V(${repeat(lanes, (i) => `w >> ${i * bits}u`, ", ")}) & V(${2 ** bits - 1}u)`;
  const gather = repeat(lanes, (i) => `(v[${i}] << ${i * bits}u)`, " | ");
  // Of x and x ∓ p, the one that has wrapped around is the larger.
  return /* wgsl */ `
    alias V = ${lanes === 1 ? "u32" : `vec${lanes}u`};
    const P = ${p}u;
    fn spread(w: W) -> V { return ${lanes === 1 ? "w" : spread}; }
    fn gather(v: V) -> W { return ${lanes === 1 ? "v" : gather}; }
    fn add_mod(a: V, b: V) -> V { return min(a + b, a + b - P); }
    fn sub_mod(a: V, b: V) -> V { return min(a - b, a - b + P); }`;
}
