/** The `count` lowest digits of x in radix p, the highest first. */
export function toDigits(x: bigint, p: bigint, count: number): bigint[] {
  const digits = new Array<bigint>(count);
  for (let i = count - 1; i >= 0; i--, x /= p) digits[i] = x % p;
  return digits;
}

/** The inverse of {@link toDigits}. */
export function fromDigits(digits: readonly bigint[], p: bigint): bigint {
  return digits.reduce((x, digit) => x * p + digit, 0n);
}
