import { abs, bitLength, mod } from "./bits";

/** Leading digits are cut to this many bits, so that Euclid's algorithm on them is exact in doubles. */
const DIGIT_BITS = 52;
/** Below this a remainder of leading digits is mostly the error of having cut them. */
const NOISE = 2 ** 27;

/**
 * Lehmer's algorithm: the gcd of a ≥ b ≥ 0, and `unit` times a t with t·b ≡ gcd (mod a).
 *
 * Each round runs Euclid's algorithm on the leading digits and applies all of its steps to the whole numbers at
 * once. Those steps are unimodular, so a last quotient that is off by one changes a sign but never the gcd.
 */
function lehmer(a: bigint, b: bigint, unit: 0n | 1n): { gcd: bigint; t: bigint } {
  let s = 0n;
  let t: bigint = unit;
  let bits = bitLength(a);
  while (b !== 0n) {
    const exact = bits <= DIGIT_BITS;
    const shift = BigInt(exact ? 0 : bits - DIGIT_BITS);
    let x = Number(a >> shift);
    let y = Number(b >> shift);
    if (!exact && y < 2 * NOISE) {
      const quotient = a / b;
      [a, b, s, t] = [b, a - quotient * b, t, s - quotient * t];
      bits = bitLength(a);
      continue;
    }
    let u0 = 1;
    let v0 = 0;
    let u1 = 0;
    let v1 = 1;
    for (const floor = exact ? 1 : NOISE; y >= floor;) {
      const quotient = Math.floor(x / y);
      const remainder = x - quotient * y;
      const u = u0 - quotient * u1;
      const v = v0 - quotient * v1;
      x = y;
      y = remainder;
      u0 = u1;
      v0 = v1;
      u1 = u;
      v1 = v;
    }
    const A = BigInt(u0);
    const B = BigInt(v0);
    if (exact) return { gcd: BigInt(x), t: A * s + B * t };
    const C = BigInt(u1);
    const D = BigInt(v1);
    [a, b] = [A * a + B * b, C * a + D * b];
    if (unit) [s, t] = [A * s + B * t, C * s + D * t];
    if (b < 0n) [b, t] = [-b, -t];
    if (a < b) [a, b, s, t] = [b, a, t, s];
    // The cofactors are below NOISE / 4, so the new a is within that of x, and below x + NOISE, in units of the shift.
    bits += Math.min(0, Math.floor(Math.log2(x + NOISE)) + 1 - DIGIT_BITS);
  }
  return { gcd: a, t: s };
}

/** The greatest common divisor, never negative. */
export function gcdBig(a: bigint, b: bigint): bigint {
  [a, b] = [abs(a), abs(b)];
  return (a < b ? lehmer(b, a, 0n) : lehmer(a, b, 0n)).gcd;
}

/** The inverse of 0 ≤ a < modulus, or `undefined` if they share a factor. */
export function invModBig(a: bigint, modulus: bigint): bigint | undefined {
  const { gcd, t } = lehmer(modulus, a, 1n);
  return gcd === 1n ? mod(t, modulus) : undefined;
}
