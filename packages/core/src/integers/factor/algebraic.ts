import type { Budget } from "../../toolkit/budget";
import { splitTwos } from "../bits";
import { gcdBig } from "../euclid";
import { largestPower } from "../powers";

/**
 * Integers whose product is base^exponent + sign: the values Φ_d(base) of cyclotomic polynomials, those of the bases
 * 2 and 3 split further by Aurifeuille's identities.
 */
export function cyclotomicParts(base: bigint, exponent: number, sign: 1 | -1): bigint[] {
  const period = sign > 0 ? 2 * exponent : exponent;
  const values = new Map<number, bigint>();
  const parts: bigint[] = [];
  for (let d = 1; d <= period; d++) {
    if (period % d !== 0) continue;
    let value = base ** BigInt(d) - 1n;
    for (const [e, earlier] of values) if (d % e === 0) value /= earlier;
    values.set(d, value);
    if (sign > 0 && exponent % d === 0) continue;
    // For b = 2 or 3 and odd h, b^(bh) + 1 is divisible by b^h - b^((h + 1) / 2) + 1.
    const h = d / (2 * Number(base));
    const half = base <= 3n && h % 2 === 1 ? gcdBig(value, base ** BigInt(h) - base ** BigInt((h + 1) / 2) + 1n) : 1n;
    parts.push(half, value / half);
  }
  return parts;
}

/** Integers among which every odd prime factor of n is found: more than one if n or its odd part is b^k ± 1. */
export function algebraicParts(n: bigint, budget: Budget): bigint[] {
  for (const whole of new Set([n, splitTwos(n).odd])) {
    for (const sign of [-1, 1] as const) {
      const { base, exponent } = largestPower(whole - BigInt(sign), 2, budget);
      if (exponent > 1) return cyclotomicParts(base, exponent, sign);
    }
  }
  return [n];
}
