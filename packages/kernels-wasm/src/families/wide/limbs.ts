import type { FieldSpec } from "@gf/core/backend";
import { bitLength } from "@gf/core/toolkit";
import { unroll } from "../../assembler";
import { type Columns, type Natural, Naturals, vectorsOf } from "./naturals";
import { join, type Numbers, reduceCoefficients, split } from "./radix";
import type { Scheme } from "./scheme";
import { chunks, type Vectors } from "./vectors";

/** The products in a delayed sum, which has limbs for that many. */
const TERMS = 1024;

/** Radix conversion on limbs. */
export function limbNumbers(naturals: Naturals): Numbers<Natural> {
  return {
    divide: (x, d, max) => naturals.divide(x, d, max / d),
    combine: (low, high, c, max) =>
      naturals.bounded(
        vectorsOf(naturals.carry(naturals.mulAdd([...low], high, naturals.constant(c)), bitLength(max))),
        max,
      ),
  };
}

/** GF(p^m) for odd p and m ≥ 1, with each coefficient in limbs. */
export function limbScheme(field: FieldSpec): Scheme {
  const { characteristic: p, degree: m, order } = field;
  // A column takes 64 products of 29-bit limbs, but only one of 32-bit limbs. Those pay only up to two limbs.
  const naturals = new Naturals(p >> 64n ? 29 : 32);
  const numbers = limbNumbers(naturals);
  const limbs = naturals.count(p);
  const sumMax = BigInt(TERMS * m) * (p - 1n) ** 2n;
  const sumLimbs = naturals.count(sumMax);

  const read = (value: Vectors, max = p - 1n): Natural[] =>
    chunks(value, naturals.count(max)).map((x) => naturals.bounded(x, max));
  const write = (coefficients: Natural[]): Vectors => coefficients.flatMap(vectorsOf);
  const eachPair =
    (combine: (x: Natural, y: Natural) => Natural) =>
    (a: Vectors, b: Vectors): Vectors => {
      const y = read(b);
      return write(read(a).map((x, i) => combine(x, y[i])));
    };
  const convolve = (a: Vectors, b: Vectors, sums: Columns[] = unroll(2 * m - 1, () => [])): Columns[] => {
    const y = read(b);
    read(a).forEach((x, i) => {
      y.forEach((z, j) => naturals.mulAdd(sums[i + j], x, z));
    });
    return sums;
  };
  const readSums = (sum: Vectors): Columns[] => read(sum, sumMax).map((x) => [...x]);
  const reduce = (sums: Columns[]): Vectors =>
    write(
      reduceCoefficients(
        field,
        sums,
        (sum) => naturals.divide(naturals.carry(sum), p)[0],
        (sum, x, c) => naturals.mulAdd(sum, x, naturals.constant(c)),
      ),
    );
  return {
    algorithm: `SIMD on 2 lanes of ${naturals.w}-bit limbs, Barrett reduction`,
    lanes: 2,
    width: m * limbs,
    decode: (words) => write(split(numbers, naturals.fromWords(words, order - 1n), p, m)),
    encode: (value) => naturals.toWords(join(numbers, read(value), p), order - 1n),
    add: eachPair((x, y) => naturals.reduceOnce(naturals.add([...x], y), p)),
    sub: eachPair((x, y) => naturals.subtract(x, y, p)),
    mul: (a, b) => reduce(convolve(a, b)),
    terms: TERMS,
    sumWidth: (2 * m - 1) * sumLimbs,
    mulAdd: (sum, a, b) => write(convolve(a, b, readSums(sum)).map((x) => naturals.carry(x, bitLength(sumMax)))),
    reduce: (sum) => reduce(readSums(sum)),
    ...(m === 1 && {
      scaling: {
        width: limbs + naturals.count(3n * p),
        prepare: (s) => [...s, ...vectorsOf(naturals.ratio(read(s)[0], p))],
        mul: (a, s) => vectorsOf(naturals.scale(read(a)[0], naturals.bounded(s, p - 1n), s.slice(limbs), p)),
      },
    }),
  };
}
