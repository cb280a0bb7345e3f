import type { Family } from "../families/family";
import { laneOnes, literal, repeat, wordCount } from "./text";

/** W as an unsigned integer: `less`, `equal`, `bit_length` and `has_bit`. */
function integerCode(words: number): string {
  if (words === 1) {
    return /* wgsl */ `
      alias W = u32;
      fn less(a: W, b: W) -> bool { return a < b; }
      fn equal(a: W, b: W) -> bool { return a == b; }
      fn bit_length(a: W) -> u32 { return 32u - countLeadingZeros(a); }
      fn has_bit(a: W, i: u32) -> bool { return ((a >> i) & 1u) != 0u; }`;
  }
  const downwards = (line: (j: number) => string): string => repeat(words, (j) => line(words - 1 - j));
  return /* wgsl */ `
    alias W = array<u32, ${words}>;
    fn less(a: W, b: W) -> bool {
      ${downwards((j) => `if (a[${j}] != b[${j}]) { return a[${j}] < b[${j}]; }`)}
      return false;
    }
    fn equal(a: W, b: W) -> bool { return (${repeat(words, (j) => `(a[${j}] ^ b[${j}])`, " | ")}) == 0u; }
    fn bit_length(a: W) -> u32 {
      ${downwards((j) => `if (a[${j}] != 0u) { return ${32 * (j + 1)}u - countLeadingZeros(a[${j}]); }`)}
      return 0u;
    }
    fn has_bit(a: W, i: u32) -> bool { return ((a[i / 32u] >> (i % 32u)) & 1u) != 0u; }`;
}

/** A sum of products that is reduced at every term. */
const EAGER_SUM = /* wgsl */ `
  alias Sum = E;
  fn mul_add(sum: Sum, a: E, b: E) -> Sum { return add(sum, product(a, b)); }
  fn reduce(sum: Sum) -> E { return sum; }`;

/**
 * A family's arithmetic, and all that follows from it. `product` is the multiplication of elements in Montgomery form,
 * a · radix, which `enter` and `leave` convert to and from; chains of products stay in it.
 */
export function arithmeticCode({ field, lanes, radix = 1n, code, sum = EAGER_SUM }: Family): string {
  const times = (factor: bigint): string => (radix === 1n ? "a" : `product(a, element(${literal(factor, field)}))`);
  return /* wgsl */ `
    ${integerCode(wordCount(field))}
    const LANES = ${lanes}u;
    ${code}
    ${sum}
    fn splat(w: W) -> W { return ${lanes === 1 ? "w" : `w * ${laneOnes(lanes, field.itemsize)}u`}; }
    fn element(w: W) -> E { return unpack(splat(w)); }
    fn enter(a: E) -> E { return ${times(radix ** 2n % field.order)}; }
    fn leave(a: E) -> E { return ${times(1n)}; }
    fn unit() -> E { return element(${literal(radix, field)}); }
    fn neg(a: E) -> E { return sub(E(), a); }
    fn mul(a: E, b: E) -> E { return enter(product(a, b)); }
    fn raise(a: E, exponent: W) -> E {
      let bits = bit_length(exponent);
      if (bits == 0u) { return unit(); }
      var x = a;
      for (var i = bits - 1u; i > 0u; i--) {
        x = product(x, x);
        if (has_bit(exponent, i - 1u)) { x = product(x, a); }
      }
      return x;
    }
    fn power(a: E, exponent: W) -> E { return leave(raise(enter(a), exponent)); }`;
}
