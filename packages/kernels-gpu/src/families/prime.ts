import type { FieldSpec } from "@gf/core/backend";
import { AS_STORED, SUM_TERMS, type Family } from "./family";
import { laneCode } from "./lanes";
import { inverseWord, WORD_CODE } from "./words";

const PLAIN_SUM = /* wgsl */ `
  alias Sum = V;
  fn mul_add(sum: Sum, a: E, b: E) -> Sum { return sum + a * b; }
  fn reduce(sum: Sum) -> E { return sum % P; }`;

// Each half sums to less than 2^20, and p ≤ 65521, so (p - 1)² + 2^20 < 2^32.
const SPLIT_SUM = /* wgsl */ `
  struct Sum { low: V, high: V }
  fn mul_add(sum: Sum, a: E, b: E) -> Sum { return Sum(sum.low + ((a * b) & V(0xffffu)), sum.high + ((a * b) >> V(16u))); }
  fn reduce(sum: Sum) -> E { return (sum.high % P * (0x10000u % P) + sum.low) % P; }`;

/** Odd primes below 2^16, whose products fit a word. Compilers turn a remainder by a constant into products. */
export function narrowPrime(field: FieldSpec, lanes: number): Family {
  const code = /* wgsl */ `
    ${laneCode(field, lanes)}
    alias E = V;
    fn unpack(w: W) -> E { return spread(w); }
    fn pack(a: E) -> W { return gather(a); }
    fn add(a: E, b: E) -> E { return add_mod(a, b); }
    fn sub(a: E, b: E) -> E { return sub_mod(a, b); }
    fn product(a: E, b: E) -> E { return a * b % P; }`;
  const sum = SUM_TERMS * Number(field.order - 1n) ** 2 < 2 ** 32 ? PLAIN_SUM : SPLIT_SUM;
  return { field, algorithm: "32-bit products", lanes, code, sum, bytes: 4 * lanes, cost: 8 * lanes };
}

/** Primes from 2^16 to 2^32, by Montgomery's reduction. */
export function wordPrime(field: FieldSpec): Family {
  const p = field.order;
  // A `Sum` is a 64-bit integer whose high word is below p. Taking m · p from it clears the low word.
  const code = /* wgsl */ `
    ${AS_STORED}
    ${WORD_CODE}
    const P = ${p}u;
    fn sub(a: E, b: E) -> E { return a - b + select(0u, P, a < b); }
    fn add(a: E, b: E) -> E { return sub(a, P - b); }
    fn product(a: E, b: E) -> E { return reduce(mac(a, b, 0u, 0u)); }`;
  // (p - 1)² + 2^32 - 1 < p · 2^32, so the high word of a term is below p too.
  const sum = /* wgsl */ `
    alias Sum = vec2u;
    fn mul_add(sum: Sum, a: E, b: E) -> Sum {
      let term = mac(a, b, sum.x, 0u);
      return Sum(term.x, add(sum.y, term.y));
    }
    fn reduce(sum: Sum) -> E { return sub(sum.y, mac(sum.x * ${inverseWord(p)}u, P, 0u, 0u).y); }`;
  return { field, algorithm: "Montgomery", lanes: 1, code, sum, radix: 2n ** 32n % p, bytes: 4, cost: 48 };
}
