import { SYMBOL_STEPS, type Meter } from "../search/effort";

/**
 * The number of codewords of each weight in turn, from the weight distribution of the dual, by the MacWilliams identity
 * A_j = Σ B_i K_j(i) / |dual|. The Krawtchouk values K_j(i) follow their three-term recurrence in j.
 */
export function* weightsFromDual(q: bigint, dual: readonly bigint[], meter: Meter): Generator<bigint> {
  const n = BigInt(dual.length - 1);
  const size = dual.reduce((sum, count) => sum + count);
  const terms = dual.flatMap((count, i) => (count > 0n ? [{ i: BigInt(i), before: 0n, value: count }] : []));
  for (let j = 0n; j <= n; j++) {
    yield terms.reduce((sum, { value }) => sum + value, 0n) / size;
    for (const term of terms) {
      const next = ((n - j) * (q - 1n) + j - q * term.i) * term.value - (q - 1n) * (n - j + 1n) * term.before;
      [term.before, term.value] = [term.value, next / (j + 1n)];
    }
    meter.spend(terms.length * (500 + Number(j) / SYMBOL_STEPS));
  }
}

/** The weight distribution of any MDS code: A_w = C(n, w) (q - 1) Σ (-1)^j C(w - 1, j) q^(w - d - j), for j up to w - d. */
export function mdsWeights(q: bigint, n: number, k: number, meter: Meter): bigint[] {
  const d = n - k + 1;
  const weights = [1n];
  // The sum obeys s(w + 1) = (q - 1) s(w) + (-1)^(w + 1 - d) C(w - 1, d - 2), whose last term is `signed`.
  let [supports, sum, signed] = [1n, 1n, BigInt(1 - d)];
  for (let w = 1; w <= n; w++) {
    supports = (supports * BigInt(n - w + 1)) / BigInt(w);
    weights.push(w < d ? 0n : supports * (q - 1n) * sum);
    if (w >= d) [sum, signed] = [(q - 1n) * sum + signed, (-signed * BigInt(w)) / BigInt(w - d + 2)];
    meter.spend(500 + 16 * w);
  }
  return weights;
}
