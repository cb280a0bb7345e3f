// Definitions, on plain lists and scalar arithmetic, as the oracle of the fast algorithms.
import { GF } from "@gf/core";
import { Random } from "@gf/core/toolkit";
import { LinearCode } from "../../src";

export const weightOf = (word) => word.filter((symbol) => symbol).length;

export const distanceOf = (a, b, erased = []) => a.filter((x, i) => x !== b[i] && !erased.includes(i)).length;

/** Every linear combination of the rows, the first coefficient counting fastest. */
export function span(F, rows, n) {
  let words = [Array(n).fill(F.zero)];
  for (const row of rows) {
    const before = words;
    words = [];
    for (let c = 0; c < F.order; c++)
      for (const word of before) words.push(word.map((x, i) => F.add(x, F.mul(c, row[i]))));
  }
  return words;
}

export const wordsOf = (code) => span(code.field, code.generatorMatrix.toArray(), code.n);

export const allWords = (F, n) => span(F, F.identity(n).toArray(), n);

export const asSet = (words) => new Set(words.map(String));

export function weightsOf(words) {
  const counts = Array(words[0].length + 1).fill(0n);
  for (const word of words) counts[weightOf(word)]++;
  return counts;
}

export function leastWeight(weights) {
  const weight = weights.findIndex((count, w) => w > 0 && count > 0n);
  return weight < 0 ? weights.length : weight;
}

export const distanceToCode = (words, word, erased) =>
  words.reduce((least, other) => Math.min(least, distanceOf(word, other, erased)), Infinity);

/** Every word of this weight. */
export function* patterns(q, n, weight, from = 0, word = Array(n).fill(0)) {
  if (weight === 0) return yield [...word];
  for (let i = from; i < n; i++) {
    for (word[i] = 1; word[i] < q; word[i]++) yield* patterns(q, n, weight - 1, i + 1, word);
    word[i] = 0;
  }
}

/** Seeded codes of every dimension up to `most` words, some sparse, some with zero or repeated columns. */
export function* sampleCodes(count, { orders = [2, 2, 3, 4, 5, 8, 9], longest = 14, most = 1000, seed = 1 } = {}) {
  const random = new Random(seed);
  for (let i = 0; i < count; i++) {
    const F = GF(orders[i % orders.length]);
    const n = 1 + random.below(longest);
    const top = Math.min(n, Math.floor(Math.log(most) / Math.log(F.order)));
    const rows = F.random([Math.max(random.below(top + 1), random.below(top + 1)), n], { seed: random.uint32() });
    if (i % 5 === 1) rows.assign(rows.mul(F.random(rows.shape, { high: 2, seed: i })));
    if (i % 5 === 2) rows.select(":", random.below(n)).assign(rows.select(":", 0).mul(random.below(2)));
    yield new LinearCode(rows);
  }
}
