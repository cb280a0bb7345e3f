import type { FieldSpec } from "@gf/core/backend";
import { invMod } from "@gf/core/integers";
import { bitLength } from "@gf/core/toolkit";
import { f64x2, i64x2, local, shuffle, v128, type V128 } from "../../assembler";
import { schoolbook } from "./polynomials";
import { Naturals, vectorsOf } from "./naturals";
import type { Panel, Scheme } from "./scheme";
import { locals, type Vectors, zip } from "./vectors";

const GOLDILOCKS = 0xffffffff00000001n;
const MERSENNE = 0x1fffffffffffffffn;

/** The bits of the double 2^52, to which an integer below it adds in the low bits. */
const TWO_52 = 0x4330000000000000n;

/** The products in a delayed sum. Each adds under 2^32 to a digit, which so stays below 2^48. */
const TERMS = 1 << 16;

const low = (x: V128): V128 => v128.and(x, i64x2.const(0xffffffff));
const high = (x: V128): V128 => i64x2.shr_u(x, 32);
const toDouble = (x: V128): V128 => f64x2.sub(v128.or(x, i64x2.const(TWO_52)), 2 ** 52);
const toInteger = (x: V128): V128 => i64x2.sub(f64x2.add(x, 2 ** 52), TWO_52);
const masked = (mask: V128, c: bigint): V128 => v128.and(mask, i64x2.const(c));

/** A mask of where a < b, unsigned. */
function less(a: V128, b: V128): V128 {
  const sign = i64x2.const(1n << 63n);
  return i64x2.gt_s(v128.xor(b, sign), v128.xor(a, sign));
}

/** The two lowest 32-bit digits of a·b, in the low halves of two words, and its high word. */
function partials(a: V128, b: V128): V128[] {
  const [x, y, swapped] = locals([
    shuffle(a, a, [0, 2, 1, 3]),
    shuffle(b, b, [0, 2, 1, 3]),
    shuffle(b, b, [1, 3, 0, 2]),
  ]);
  // Each sum is at most (2^32 - 1)² + 2·(2^32 - 1) = 2^64 - 1.
  const first = local(i64x2.extmul_low_i32x4_u(x, y));
  const cross = local(i64x2.add(i64x2.extmul_low_i32x4_u(x, swapped), high(first)));
  const second = local(i64x2.add(i64x2.extmul_high_i32x4_u(x, swapped), low(cross)));
  return [first, second, local(i64x2.add(i64x2.add(i64x2.extmul_high_i32x4_u(x, y), high(cross)), high(second)))];
}

/** The low and the high word of a·b. */
function fullProduct(a: V128, b: V128): V128[] {
  const [first, second, top] = partials(a, b);
  return [local(shuffle(first, i64x2.shl(second, 32), [0, 5, 2, 7])), top];
}

/** The number with these digits in radix 2^w, each at most `max`, modulo p. */
function remainder(digits: Vectors, w: number, max: bigint, p: bigint): Vectors {
  const naturals = new Naturals(w);
  return naturals.toWords(naturals.divide(naturals.carry(digits.map((vector) => ({ vector, max }))), p)[0], p);
}

/** Limbs of 22 bits as doubles. A third has at most 20, so a product adds under 2^45 to a digit, which stays below 2^52. */
function inDoubles(p: bigint): Panel {
  const naturals = new Naturals(22);
  const width = naturals.count(p);
  return {
    width,
    terms: 128,
    sumWidth: 2 * width - 1,
    expand: (words) => vectorsOf(naturals.fromWords(words, p)).map(toDouble),
    mulAdd: (sum, a, b) => zip(sum, schoolbook(f64x2, a, b), f64x2.add),
    reduce: (sum) => remainder(sum.map(toInteger), 22, 1n << 52n, p),
  };
}

/** GF(p) for 2^32 < p < 2^64, two elements to a vector. */
export function prime64Scheme({ characteristic: p }: FieldSpec): Scheme {
  const bits = bitLength(p);
  /** a - b, plus p where that is negative. Below 2^63 the difference shows its sign. */
  const sub = (a: V128, b: V128): V128 => {
    const difference = local(i64x2.sub(a, b));
    return local(i64x2.add(difference, masked(bits < 64 ? i64x2.gt_s(0, difference) : less(a, b), p)));
  };
  const reduceOnce = (x: V128): V128 => sub(x, i64x2.const(p));

  // 2^64 = 2^32 - 1 and 2^96 = -1. The first difference is any word. The second adds at most (2^32 - 1)² to it, and
  // takes p from a sum that reaches p; as the sum is below 2p, that is enough.
  const goldilocks = (a: V128, b: V128): V128 => {
    const [x, y] = fullProduct(a, b);
    return sub(sub(x, high(y)), local(i64x2.sub(i64x2.add(low(y), p), i64x2.shl(y, 32))));
  };
  // 2^61 = 1. The low 61 bits are at most p and the rest is below p.
  const mersenne = (a: V128, b: V128): V128 => {
    const [x, y] = fullProduct(a, b);
    return reduceOnce(i64x2.add(masked(x, p), v128.or(i64x2.shr_u(x, 61), i64x2.shl(y, 3))));
  };
  // The quotient is below 2^50, so three roundings miss it by 3/8 and the nearest integer by under 1. The remainder
  // then lies within ±p, and is exact modulo 2^64.
  const estimated = (a: V128, b: V128): V128 => {
    const quotient = toInteger(f64x2.mul(f64x2.mul(toDouble(a), toDouble(b)), 1 / Number(p)));
    return sub(i64x2.mul(a, b), i64x2.mul(quotient, p));
  };
  // Division of two words by d ≥ 2^63, after Möller and Granlund, "Improved division by invariant integers" (2011).
  // The high word is below d. All else wraps, and the two corrections leave the remainder.
  const general = (a: V128, b: V128): V128 => {
    const d = p << BigInt(64 - bits);
    const [x, y] = fullProduct(local(i64x2.shl(a, 64 - bits)), b);
    const [u, v] = fullProduct(y, i64x2.const((1n << 128n) / d));
    const fraction = local(i64x2.add(u, x));
    const quotient = i64x2.sub(i64x2.add(v, y), less(fraction, x));
    const rest = local(i64x2.sub(i64x2.sub(x, d), i64x2.mul(quotient, d)));
    return reduceOnce(local(i64x2.shr_u(i64x2.add(rest, masked(less(fraction, rest), d)), 64 - bits)));
  };
  // q·p has the low word of a·b, and both high words are below p.
  const montgomery = ([a]: Vectors, [b]: Vectors): Vectors => {
    const [x, y] = fullProduct(a, b);
    return [sub(y, partials(local(i64x2.mul(x, invMod(p, 1n << 64n))), i64x2.const(p))[2])];
  };
  const [mul, reduction] =
    p === GOLDILOCKS
      ? [goldilocks, "Goldilocks reduction"]
      : p === MERSENNE
        ? [mersenne, "Mersenne reduction"]
        : bits <= 50
          ? [estimated, "quotients estimated in doubles"]
          : [general, "division by a reciprocal"];
  return {
    algorithm: `SIMD on 2 lanes, ${reduction}`,
    lanes: 2,
    width: 1,
    decode: (words) => words,
    encode: (value) => value,
    add: ([a], [b]) => [sub(a, local(i64x2.sub(p, b)))],
    sub: ([a], [b]) => [sub(a, b)],
    mul: ([a], [b]) => [mul(a, b)],
    terms: TERMS,
    sumWidth: 4,
    mulAdd(sum, [a], [b]) {
      const [first, second, top] = partials(a, b);
      return zip(sum, [low(first), low(second), low(top), high(top)], i64x2.add);
    },
    reduce: (sum) => remainder(sum, 32, BigInt(TERMS) << 32n, p),
    panel: inDoubles(p),
    ...(mul === general && {
      montgomery: { radix: (1n << 64n) % p, mul: montgomery },
      scaling: { width: 1, prepare: (s) => montgomery(s, [i64x2.const((1n << 128n) % p)]), mul: montgomery },
    }),
  };
}
