import type { FieldSpec } from "@gf/core/backend";
import { i32x4, i64x2, local, shuffle, unroll, type V128 } from "../../assembler";
import { WIDE } from "../../thresholds";
import { lift } from "../packed";
import { limbNumbers } from "./limbs";
import { Naturals, vectorsOf } from "./naturals";
import { karatsuba, schoolbook } from "./polynomials";
import { join, type Numbers, reduceCoefficients, split } from "./radix";
import type { Scheme } from "./scheme";
import { locals, type Vectors, zip } from "./vectors";

/** Numbers below 2^31, four to a vector. */
const SMALL: Numbers<V128> = {
  divide(x, d, max) {
    // With c = ⌈2^s / d⌉, x·c / 2^s exceeds x / d by under 1 / d once s is large, and then its floor is the
    // quotient. As max < 2^31, the least such s has c < 2^32.
    const factor = (s: bigint): bigint => (1n << s) / d + 1n;
    let s = 0n;
    while (((factor(s) * d - (1n << s)) * max) >> s) s++;
    const wide = (factor(s) * max) >> 32n > 0n;
    if (wide && s < 32n) s = 32n;
    const c = factor(s);
    const high = wide
      ? shuffle(i64x2.extmul_low_i32x4_u(x, c), i64x2.extmul_high_i32x4_u(x, c), [1, 3, 5, 7])
      : i32x4.mul(x, c);
    const quotient = local(i32x4.shr_u(high, Number(s) - (wide ? 32 : 0)));
    return [local(i32x4.sub(x, i32x4.mul(quotient, d))), quotient];
  },
  combine: (low, high, c) => i32x4.add(low, c === 1n ? high : i32x4.mul(high, c)),
};

/** Applies a function of two 64-bit lanes to each half of four 32-bit lanes. */
function byHalves(vectors: Vectors, convert: (vectors: Vectors) => Vectors): Vectors {
  const [first, second] = [i64x2.extend_low_i32x4_u, i64x2.extend_high_i32x4_u].map((widen) =>
    convert(locals(vectors.map((v) => widen(v)))),
  );
  return locals(zip(first, second, (x, y) => shuffle(x, y, [0, 2, 4, 6])));
}

/** An integer is first cut into groups of digits that fit a lane, and those are cut four at a time. */
function conversions({ characteristic: p, degree: m, order }: FieldSpec): Pick<Scheme, "decode" | "encode"> {
  let most = 1;
  while (p ** BigInt(most + 1) < 2 ** 31) most++;
  const groups = Math.ceil(m / most);
  const size = Math.ceil(m / groups);
  const radix = p ** BigInt(size);
  const naturals = new Naturals(32);
  const numbers = limbNumbers(naturals);
  const toGroups = (words: Vectors): Vectors =>
    split(numbers, naturals.bounded(words, order - 1n), radix, groups).flatMap(vectorsOf);
  const toWords = (parts: Vectors): Vectors => {
    const digits = parts.map((part) => naturals.bounded([part], radix - 1n));
    return vectorsOf(join(numbers, digits, radix));
  };
  return {
    decode(words) {
      const parts = groups > 1 ? byHalves(words, toGroups) : words;
      return parts.flatMap((part, i) => split(SMALL, part, p, Math.min(size, m - i * size)));
    },
    encode(value) {
      const parts = locals(unroll(groups, (i) => join(SMALL, value.slice(i * size, (i + 1) * size), p)));
      return groups > 1 ? byHalves(parts, toWords) : parts;
    },
  };
}

/** GF(p^m) for a small odd p, with each coefficient in a 32-bit lane, where a sum of two products fits. */
export function digitScheme(field: FieldSpec): Scheme | undefined {
  const { characteristic: p, degree: m } = field;
  // A product adds at most `step` to a coefficient, and so does the modulus. Karatsuba's method may wrap on the way.
  const step = BigInt(m) * (p - 1n) ** 2n;
  const terms = Math.min(Number(0x7fffffffn / step) - 1, 1024);
  if (terms < 2) return undefined;
  const multiply = karatsuba({
    add: i32x4.add,
    sub: i32x4.sub,
    productLength: (n) => 2 * n - 1,
    base: (a, b) => schoolbook(i32x4, a, b),
    cutoff: WIDE.schoolbookLength,
  });
  const reduce = (sums: Vectors, products: number): Vectors =>
    reduceCoefficients(
      field,
      [...sums],
      (sum) => SMALL.divide(local(sum), p, BigInt(products + 1) * step)[0],
      (sum, x, c) => SMALL.combine(sum, x, c, 0n),
    );

  return {
    algorithm: "SIMD on 4 lanes of coefficients",
    lanes: 4,
    width: m,
    ...conversions(field),
    add: (a, b) => zip(a, b, (x, y) => lift(Number(p), 4, i32x4.sub(i32x4.add(x, y), p))),
    sub: (a, b) => zip(a, b, (x, y) => lift(Number(p), 4, i32x4.sub(x, y))),
    mul: (a, b) => reduce(multiply(a, b), 1),
    terms,
    sumWidth: 2 * m - 1,
    mulAdd: (sum, a, b) => zip(sum, multiply(a, b), i32x4.add),
    reduce: (sum) => reduce(sum, terms),
  };
}
