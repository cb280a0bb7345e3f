import { FieldMismatchError, GF, GF2 } from "@gf/core";
import { describe, expect, it } from "vitest";
import { findPermutation, GolayCode, HammingCode, LinearCode, permutationAutomorphisms } from "../../src";
import { QuadraticResidueCode, ReedMullerCode, RepetitionCode } from "../../src";
import { asSet, sampleCodes, wordsOf } from "./naive";

function expectWords(code, words) {
  expect(asSet(wordsOf(code))).toEqual(asSet(words));
  expect(code.size).toBe(BigInt(asSet(words).size));
}

function* permutations(items) {
  if (items.length === 0) yield [];
  for (const item of items)
    for (const rest of permutations(items.filter((other) => other !== item))) yield [item, ...rest];
}

describe("derived codes", () => {
  it("of one code have the words of their definition", () => {
    for (const code of sampleCodes(60, { longest: 8, most: 100 })) {
      const { field: F, n, k } = code;
      const words = wordsOf(code);
      expectWords(
        code.extendedCode(),
        words.map((word) => [...word, F.neg(word.reduce((a, b) => F.add(a, b)))]),
      );
      const dropped = n > 2 ? [n - 1, 0] : [];
      const drop = (word) => word.filter((_, i) => !dropped.includes(i));
      expectWords(code.punctured(dropped), words.map(drop));
      expectWords(code.shortened(new Set(dropped)), words.filter((word) => dropped.every((i) => !word[i])).map(drop));
      const { code: standard, permutation } = code.standardForm();
      expect([standard.isSystematic, standard.k]).toEqual([true, k]);
      for (const moved of [standard, code.permuted(permutation)]) {
        expectWords(
          moved,
          words.map((word) => permutation.map((i) => word[i])),
        );
      }
      const subcode = code.subfieldSubcode();
      expect(subcode.field).toBe(F.primeSubfield);
      expectWords(
        subcode,
        words.filter((word) => word.every((x) => x < F.characteristic)),
      );
    }
  });

  it("of two codes have the words of their definition", () => {
    for (const q of [2, 3, 4]) {
      const F = GF(q);
      const [a, b, c] = [
        [4, 2],
        [4, 1],
        [3, 2],
      ].map(([n, k]) => LinearCode.random(F, n, k, { seed: q + n + k }));
      const pairs = (x, y, join) => wordsOf(x).flatMap((u) => wordsOf(y).map((v) => join(u, v)));
      expectWords(
        a.directSum(c),
        pairs(a, c, (u, v) => [...u, ...v]),
      );
      expectWords(
        a.uPlusV(b),
        pairs(a, b, (u, v) => [...u, ...u.map((x, i) => F.add(x, v[i]))]),
      );
      expectWords(
        a.juxtaposed(c),
        wordsOf(a).map((u, i) => [...u, ...wordsOf(c)[i]]),
      );
      const product = a.productCode(c);
      const matrix = product.randomCodeword({ seed: 1 }).reshape([4, 3]);
      expect([product.k, a.contains(matrix.T), c.contains(matrix)]).toEqual([4, true, true]);
      expect(product.minimumDistance()).toBe(a.minimumDistance() * c.minimumDistance());
      expect([a.isSubcodeOf(a.directSum(c)), a.shortened(0).isSubcodeOf(a.punctured(0))]).toEqual([false, true]);
    }
  });

  it("by Construction X gain distance", () => {
    const [code, subcode] = [new ReedMullerCode(2, 4), new ReedMullerCode(1, 4)];
    const tail = new ReedMullerCode(2, 4).shortened([0, 1, 2, 4, 8]);
    const longer = code.constructionX(subcode, tail);
    expect([longer.n, longer.k, longer.minimumDistance()]).toEqual([27, 11, 8]);
    expect(longer.punctured([16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26]).equals(code)).toBe(true);
    expect(() => subcode.constructionX(code, tail)).toThrow("must be a subcode");
    expect(() => code.constructionX(subcode, subcode)).toThrow("a tail of dimension 11 - 5, got 5");
  });

  it("by Galois closure hold every conjugate", () => {
    const code = LinearCode.random(GF(16), 9, 2, { seed: 1 });
    expect([undefined, 4, 16].map((order) => code.galoisClosure(order).k)).toEqual([8, 4, 2]);
    expect(code.galoisClosure(4).contains(code.generatorMatrix.pow(4))).toBe(true);
    expect(() => code.galoisClosure(8)).toThrow("GF(2^4) has no subfield of order 8");
  });

  it("refuse bad input with its cause", () => {
    const code = new HammingCode(GF2, 3);
    expect(() => code.punctured([7])).toThrow("a position must be from 0 to 6, got 7");
    expect(() => code.shortened([1, 1])).toThrow("shortened was given position 1 twice");
    expect(() => code.punctured([0, 1, 2, 3, 4, 5, 6])).toThrow("must leave at least one");
    expect(() => code.punctured()).toThrow("takes a list of positions");
    expect(() => code.permuted([1, 0])).toThrow("each of the 7 positions once, got 2");
    expect(() => code.directSum(new HammingCode(GF(3), 2))).toThrow(FieldMismatchError);
    expect(() => code.uPlusV(code.extendedCode())).toThrow("codes of one length, got 7 and 8");
    expect(() => code.juxtaposed(code.dualCode())).toThrow("codes of one dimension, got 4 and 3");
    expect(() => code.productCode(null)).toThrow("productCode takes a linear code, got null");
  });
});

describe("permutations", () => {
  it("are all those that a trial of each finds", () => {
    for (const code of sampleCodes(42, { longest: 6, most: 64, seed: 4 })) {
      const words = wordsOf(code);
      const members = asSet(words);
      const all = [...permutations([...Array(code.n).keys()])];
      const kept = all.filter((p) => words.every((word) => members.has(String(p.map((i) => word[i])))));
      const { order, generators } = permutationAutomorphisms(code);
      expect(order).toBe(BigInt(kept.length));
      const generated = new Map([[String(all[0]), all[0]]]);
      for (const p of generated.values())
        for (const g of generators)
          generated.set(
            String(g.map((i) => p[i])),
            g.map((i) => p[i]),
          );
      expect(new Set(generated.keys())).toEqual(asSet(kept));
      const moved = code.permuted(all[all.length >> 1]);
      expect(code.permuted(findPermutation(code, moved)).equals(moved)).toBe(true);
      const other = LinearCode.random(code.field, code.n, code.k, { seed: 1 });
      const others = asSet(wordsOf(other));
      const related = all.some((p) => words.every((word) => others.has(String(p.map((i) => word[i])))));
      expect(findPermutation(code, other) !== undefined).toBe(related);
    }
  });

  it.each([
    [new GolayCode(GF2), 244823040n],
    [new GolayCode(GF2, { extended: false }), 10200960n],
    [new GolayCode(GF(3), { extended: false }), 660n],
    [new HammingCode(GF2, 5), 9999360n],
    [new ReedMullerCode(1, 4), 322560n],
    [new QuadraticResidueCode(GF2, 31).extendedCode(), 14880n],
    [new RepetitionCode(GF(3), 20), 2432902008176640000n],
  ])("of %s number %i", (code, order) => {
    expect(permutationAutomorphisms(code).order).toBe(order);
  });

  it("tell apart codes with one weight distribution", () => {
    const [a, b] = [new ReedMullerCode(2, 5), new QuadraticResidueCode(GF2, 31).extendedCode()];
    expect(a.weightDistribution()).toEqual(b.weightDistribution());
    expect([findPermutation(a, b), findPermutation(a, new GolayCode(GF2))]).toEqual([undefined, undefined]);
    expect(() => permutationAutomorphisms(new HammingCode(GF2, 11))).toThrow("up to length 1024, got 2047");
  });
});
