import type { FieldSpec } from "@gf/core/backend";

/** Numbers of some kind, as far as converting to and from a radix needs them. */
export interface Numbers<T> {
  /** The remainder and the quotient of x ≤ max by a constant. */
  divide(x: T, d: bigint, max: bigint): T[];
  /** low + high·c, which is at most max. */
  combine(low: T, high: T, c: bigint, max: bigint): T;
}

/** The `count` digits of x, the lowest first. Halving keeps the divisions short and independent. */
export function split<T>(numbers: Numbers<T>, x: T, radix: bigint, count: number): T[] {
  if (count === 1) return [x];
  const half = count >> 1;
  const [low, high] = numbers.divide(x, radix ** BigInt(half), radix ** BigInt(count) - 1n);
  return [...split(numbers, low, radix, half), ...split(numbers, high, radix, count - half)];
}

/** The inverse of {@link split}. */
export function join<T>(numbers: Numbers<T>, digits: readonly T[], radix: bigint): T {
  if (digits.length === 1) return digits[0];
  const half = digits.length >> 1;
  const [low, high] = [digits.slice(0, half), digits.slice(half)].map((part) => join(numbers, part, radix));
  return numbers.combine(low, high, radix ** BigInt(half), radix ** BigInt(digits.length) - 1n);
}

/** A product's coefficients modulo p and the field's modulus. `fold` adds a reduced coefficient times c to a sum. */
export function reduceCoefficients<Sum, T>(
  { characteristic: p, degree: m, modulus }: FieldSpec,
  sums: Sum[],
  remainder: (sum: Sum) => T,
  fold: (sum: Sum, x: T, c: bigint) => Sum,
): T[] {
  for (let i = 2 * m - 2; i >= m; i--) {
    const leading = remainder(sums[i]);
    for (let j = 1; j <= m; j++) if (modulus[j] > 0n) sums[i - j] = fold(sums[i - j], leading, p - modulus[j]);
  }
  return sums.slice(0, m).map(remainder);
}
