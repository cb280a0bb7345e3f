import { Random } from "@gf/core/toolkit";
import { referenceField } from "../reference";

// Sums and products need neither a prime nor an irreducible modulus, so any size and any form can be tried at once.
const random = new Random(8);

/** The integers modulo an odd number. */
export const residues = (n) => referenceField(n);

/** An odd number of exactly this many bits, with no special form. */
export const anyOdd = (bits) => (1n << BigInt(bits - 1)) | random.belowBig(1n << BigInt(bits - 1)) | 1n;

/** Polynomials over the integers modulo p, modulo x^m + tail, which is an integer in radix p. */
export function polynomials(p, m, tail = random.belowBig(BigInt(p) ** BigInt(m))) {
  return referenceField(p, m, BigInt(p) ** BigInt(m) + BigInt(tail), "calculate");
}

/**
 * Two lists of operands. They start with every pair of extremes, among which are the products next to a multiple of the
 * modulus that make an estimated quotient miss. Then come long runs of equal bits or digits, which carry furthest.
 */
export function operands({ order, spec: { characteristic: p, degree } }, count) {
  const extremes = [0n, 1n, 2n, order - 1n, order - 2n, order / 2n, order / 2n + 1n];
  const bits = order.toString(2).length;
  const power = () => 1n << BigInt(random.below(bits));
  const digit = () => [0n, 1n, p - 1n, p - 1n][random.below(4)];
  const kinds = [
    () => random.belowBig(order),
    () => (order + power() - power()) % order,
    () => Array.from({ length: degree }, digit).reduce((x, d) => x * p + d),
  ];
  const list = (pick) => [
    ...extremes.flatMap((_, i) => extremes.map((__, j) => extremes[pick(i, j)])),
    ...Array.from({ length: count }, () => kinds[random.below(3)]()),
  ];
  return [list((i) => i), list((_, j) => j)];
}
