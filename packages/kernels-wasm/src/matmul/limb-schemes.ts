import { i32x4, local, type V128 } from "../assembler";

/** The most products in one sum. The bounds below are for this many. */
export const LIMB_DEPTH = 256;

/**
 * A product of two residues of least size as a few products of 16-bit numbers, whose sums are taken modulo 2^32.
 * A residue is cut into signed limbs, the digits of a polynomial in W = 2^bits, and that is evaluated at some points.
 */
export interface LimbScheme {
  /** The number of products. */
  readonly planes: number;
  readonly left: (residue: V128) => V128[];
  readonly right: (residue: V128) => V128[];
  /** From the sums, signed numbers that have not wrapped, each with its weight in the result. */
  readonly terms: (sums: V128[]) => [V128, number][];
}

/** x = low + high·2^bits, with |low| ≤ 2^(bits - 1). */
function cut(x: V128, bits: number): [V128, V128] {
  const low = local(i32x4.shr_s(i32x4.shl(x, 32 - bits), 32 - bits));
  return [low, local(i32x4.add(i32x4.shr_s(x, bits), i32x4.shr_u(low, 31)))];
}

export function limbScheme(p: number): LimbScheme {
  const { add, sub, shl } = i32x4;
  // (p / 2)²·2^8 < 2^31.
  if (p < 5792) return { planes: 1, left: (x) => [x], right: (x) => [x], terms: ([sum]) => [[sum, 1]] };
  // 2^15·2^7·2^8 = 2^30.
  if (p < 2 ** 16) {
    return { planes: 2, left: (x) => [x, x], right: (x) => cut(x, 8), terms: (s) => s.map((x, i) => [x, 256 ** i]) };
  }
  // Karatsuba. The limbs are at most 2^11 and 2^10, so no coefficient passes 2^30.
  if (p < 2 ** 23) {
    const points = (x: V128): V128[] => {
      const [low, high] = cut(x, 12);
      return [low, add(low, high), high];
    };
    const terms: LimbScheme["terms"] = ([c0, both, c2]) =>
      [c0, sub(both, add(c0, c2)), c2].map((c, i) => [c, 4096 ** i]);
    return { planes: 3, left: points, right: points, terms };
  }
  // Toom-3 at 0, 1, -1, 2 and infinity. The limbs are at most 2^10, 2^10 and 2^9, so the coefficients c1 and c2 are at
  // most 2^29, and c3 at most 2^28. The weights take the place of the divisions by 2 and by 6.
  const points = (x: V128): V128[] => {
    const [x0, rest] = cut(x, 11);
    const [x1, x2] = cut(rest, 11);
    const even = local(add(x0, x2));
    return [x0, add(even, x1), sub(even, x1), add(x0, shl(add(x1, add(x2, x2)), 1)), x2];
  };
  const terms: LimbScheme["terms"] = ([c0, one, minusOne, two, c4]) => {
    const odd = local(sub(one, minusOne));
    const twiceC2 = local(sub(add(one, minusOne), shl(add(c0, c4), 1)));
    const sixC3 = sub(sub(two, odd), add(add(c0, shl(twiceC2, 1)), shl(c4, 4)));
    return [
      [c0, 1],
      [odd, 2 ** 10],
      [twiceC2, 2 ** 21],
      [sixC3, (2 ** 33 - 2 ** 11) / 6],
      [c4, 2 ** 44],
    ];
  };
  return { planes: 5, left: points, right: points, terms };
}
