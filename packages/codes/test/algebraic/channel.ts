import { choose } from "../erasure/shards";

/** A codeword with errors at some places and anything at all at the erased ones. */
export function damage(F, codeword, errors, erasures, random) {
  const word = [...codeword];
  const places = choose(random, word.length, errors + erasures);
  const erased = choose(random, places.length, erasures).map((i) => places[i]);
  const order = BigInt(F.order);
  for (const at of places) {
    word[at] = F.add(word[at], erased.includes(at) ? random.belowBig(order) : 1n + random.belowBig(order - 1n));
  }
  return { word, erased, mask: word.map((_, at) => erased.includes(at)) };
}

/** The value of a word at x, by Horner's rule, the first symbol having the highest degree. */
export const valueAt = (F, word, x) => word.reduce((sum, symbol) => F.add(F.mul(sum, x), symbol), F.zero);

/** Every vector of this length over a small field. */
export function everyVector(q, length) {
  return Array.from({ length: q ** length }, (_, x) => Array.from({ length }, (_, i) => Math.floor(x / q ** i) % q));
}
