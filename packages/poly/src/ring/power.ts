/** Past this many bits of exponent, a table of the powers below 16 saves more products than it takes. */
const WINDOW_BITS = 48;

/** base^e for e ≥ 1. A base that is `cheap` to multiply by, as x is, gets no table of its powers. */
export function power<T>(base: T, e: bigint, mul: (a: T, b: T) => T, cheap = false): T {
  const width = cheap || e >> BigInt(WINDOW_BITS) === 0n ? 1 : 4;
  const powers = [base];
  while (powers.length < 2 ** width - 1) powers.push(mul(powers[powers.length - 1], base));
  const digits = e.toString(2 ** width);
  let result = powers[parseInt(digits[0], 16) - 1];
  for (let i = 1; i < digits.length; i++) {
    for (let j = 0; j < width; j++) result = mul(result, result);
    if (digits[i] !== "0") result = mul(result, powers[parseInt(digits[i], 16) - 1]);
  }
  return result;
}

/** Combines one or more items in a balanced tree, so that the operands of each step have like sizes. */
export function foldBalanced<T>(items: readonly T[], combine: (a: T, b: T) => T, start = 0, end = items.length): T {
  if (end - start === 1) return items[start];
  const middle = (start + end) >> 1;
  return combine(foldBalanced(items, combine, start, middle), foldBalanced(items, combine, middle, end));
}
