import type { FieldSpec } from "@gf/core/backend";
import { fromDigits } from "@gf/core/toolkit";
import { i32x4, local, unroll, v128, type V128 } from "../../assembler";
import { WIDE } from "../../thresholds";
import { karatsuba } from "./polynomials";
import type { Scheme } from "./scheme";
import { bitField, locals, settle, type Vectors, xorAll, zip } from "./vectors";

/** The bits whose place is 0, 1 or 2 modulo 3. */
const THIRDS = [0x49249249, 0x92492492, 0x24924924];

/** The low half of a word, its high half, and their sum. */
const HALVES = [
  (x: V128): V128 => v128.and(x, i32x4.const(0xffff)),
  (x: V128): V128 => i32x4.shr_u(x, 16),
  (x: V128): V128 => v128.xor(HALVES[0](x), HALVES[1](x)),
];

const third = (x: V128, i: number): V128 => v128.and(x, i32x4.const(THIRDS[i]));

/**
 * The carry-less product of two words, from three integer products of 16-bit halves. With every third bit of each half
 * kept, a column sums to at most 6, so it never spills into the next that is kept; the whole is below 2^32.
 */
function wordProduct([a]: Vectors, [b]: Vectors): Vectors {
  const [low, high, both] = HALVES.map((half) => {
    const [x, y] = [a, b].map((word) => {
      const bits = local(half(word));
      return locals(unroll(3, (i) => third(bits, i)));
    });
    return settle(xorAll(unroll(3, (k) => third(xorAll(x.map((t, i) => i32x4.mul(t, y[(k + 3 - i) % 3]))), k))));
  });
  const middle = local(xorAll([low, high, both]));
  return [v128.xor(low, i32x4.shl(middle, 16)), v128.xor(high, i32x4.shr_u(middle, 16))];
}

/** The quotient of x^2m by a modulus of degree m. */
function reciprocalOf(modulus: bigint, m: number): bigint {
  let quotient = 0n;
  for (let i = 0, rest = 1n << BigInt(m); i <= m; i++) {
    const bit = rest >> BigInt(m);
    quotient = 2n * quotient + bit;
    rest = 2n * (rest ^ (bit * modulus));
  }
  return quotient;
}

/** GF(2^m) in words of 32 bits. Barrett's reduction needs no correction here, and a sparse modulus makes it shifts. */
export function binaryScheme({ degree: m, modulus, order }: FieldSpec): Scheme {
  const width = Math.ceil(m / 32);
  const multiply = karatsuba({
    add: v128.xor,
    sub: v128.xor,
    productLength: (n) => 2 * n,
    base: wordProduct,
    cutoff: 1,
  });
  /** `width` words of the sum of `words` / x^start over the starts. */
  const shifted = (words: Vectors, starts: number[]): Vectors =>
    unroll(width, (i) => xorAll(starts.flatMap((start) => bitField(i32x4, words, 32, start + 32 * i, 32))));
  /** `width` words of a·c / x^start, where c is a constant without its term x^m. */
  const times = (a: Vectors, c: bigint, start: number): Vectors => {
    const starts = unroll(m, (e) => start - e).filter((_, e) => (c >> BigInt(e)) & 1n);
    if (starts.length <= WIDE.sparseTerms) return shifted(a, starts);
    const words = unroll(width, (i) => i32x4.const((c ^ order) >> BigInt(32 * i)));
    return shifted(multiply(a, words), [start]);
  };
  const reduce = (product: Vectors): Vectors => {
    const f = fromDigits(modulus, 2n);
    const high = locals(shifted(product, [m]));
    const quotient = locals(zip(high, times(high, reciprocalOf(f, m), m), v128.xor));
    const rest = zip(times(quotient, f, 0), product, v128.xor);
    if (m % 32) rest[width - 1] = v128.and(rest[width - 1], i32x4.const(2 ** (m % 32) - 1));
    return rest;
  };
  const add = (a: Vectors, b: Vectors): Vectors => zip(a, b, v128.xor);
  return {
    algorithm: "SIMD carry-less Karatsuba products on 4 lanes, Barrett reduction",
    lanes: 4,
    width,
    decode: (words) => words.slice(0, width),
    encode: (value) => value,
    add,
    sub: add,
    mul: (a, b) => reduce(multiply(a, b)),
    terms: Infinity,
    sumWidth: 2 * width,
    mulAdd: (sum, a, b) => add(sum, multiply(a, b)),
    reduce,
  };
}
