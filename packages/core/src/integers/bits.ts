/** |n|. */
export function abs(n: bigint): bigint {
  return n < 0n ? -n : n;
}

/** The residue of `n` from 0 to `modulus` - 1. */
export function mod(n: bigint, modulus: bigint): bigint {
  const r = n % modulus;
  return r < 0n ? r + modulus : r;
}

/** The number of binary digits of n ≥ 0, and 0 for 0. */
export function bitLength(n: bigint): number {
  const hex = n.toString(16);
  return 4 * hex.length + 28 - Math.clz32(parseInt(hex[0], 16));
}

/** n ≠ 0 as 2^twos · odd. */
export function splitTwos(n: bigint): { twos: number; odd: bigint } {
  const twos = bitLength(n & -n) - 1;
  return { twos, odd: n >> BigInt(twos) };
}

/** n ≠ 0 as factor^multiplicity · rest, where `factor` does not divide `rest`. */
export function divideOut(n: bigint, factor: bigint): { multiplicity: number; rest: bigint } {
  if (n % factor !== 0n) return { multiplicity: 0, rest: n };
  // Dividing by the square first takes a logarithmic number of steps.
  const { multiplicity, rest } = divideOut(n / factor, factor * factor);
  return rest % factor === 0n
    ? { multiplicity: 2 * multiplicity + 2, rest: rest / factor }
    : { multiplicity: 2 * multiplicity + 1, rest };
}
