/** base^exponent for exponent ≥ 0 under any associative product, by a sliding window from the left. */
export function power<T>(base: T, exponent: bigint, one: T, multiply: (a: T, b: T) => T): T {
  if (exponent === 0n) return one;
  const bits = exponent.toString(2);
  const width = bits.length < 16 ? 1 : bits.length < 96 ? 3 : 5;
  const oddPowers = [base];
  if (width > 1) {
    const square = multiply(base, base);
    for (let i = 1; i < 1 << (width - 1); i++) oddPowers.push(multiply(oddPowers[i - 1], square));
  }
  let result = base;
  for (let start = 1; start < bits.length;) {
    let end = start + 1;
    if (bits[start] === "1") end = bits.lastIndexOf("1", start + width - 1) + 1;
    let window = 0;
    for (; start < end; start++) {
      result = multiply(result, result);
      window = 2 * window + (bits.charCodeAt(start) & 1);
    }
    if (window) result = multiply(result, oddPowers[window >> 1]);
  }
  return result;
}
