import { GF, GF2, LimitError } from "@gf/core";
import { describe, expect, it } from "vitest";
import { bounds, channels } from "../../src";
import { allWords, sampleCodes, weightOf } from "./naive";

describe("bounds", () => {
  const { gilbertVarshamov, griesmer, hamming, plotkin, singleton, sphereVolume, varshamov } = bounds;

  it("are met by the codes that are known to meet them", () => {
    expect([hamming(23, 2, 7), hamming(11, 3, 5), singleton(255, 256, 33)]).toEqual([4096n, 729n, 256n ** 223n]);
    expect([plotkin(32, 2, 16), plotkin(31, 2, 15), plotkin(13, 3, 9), plotkin(10, 2, 3)]).toEqual([
      64n,
      64n,
      27n,
      192n,
    ]);
    expect([griesmer(15, 2, 8), griesmer(12, 3, 6), griesmer(5, 2, 5)]).toEqual([16n, 729n, 2n]);
    expect([gilbertVarshamov(10, 2, 3), varshamov(7, 2, 3), varshamov(13, 3, 3)]).toEqual([19n, 16n, 3n ** 10n]);
  });

  it("hold for every code, and the lower ones lie below the upper", () => {
    for (const code of [...sampleCodes(150)].filter(({ k }) => k > 0)) {
      const parameters = [code.n, code.field.order, code.minimumDistance()];
      for (const upper of [singleton, hamming, plotkin, griesmer]) {
        for (const size of [code.size, varshamov(...parameters)])
          expect(upper(...parameters)).toBeGreaterThanOrEqual(size);
      }
      expect(varshamov(...parameters) * BigInt(code.field.order)).toBeGreaterThan(gilbertVarshamov(...parameters));
    }
  });

  it("count the words of a sphere", () => {
    const weights = allWords(GF(3), 5).map(weightOf);
    for (let r = 0; r <= 5; r++) expect(sphereVolume(5, 3n, r)).toBe(BigInt(weights.filter((w) => w <= r).length));
  });

  it("refuse bad parameters", () => {
    expect(() => hamming(7, 1, 3)).toThrow("q must be at least 2, got 1");
    expect(() => plotkin(7, 2, 8)).toThrow("the distance d must be from 1 to 7, got 8");
    expect(() => singleton(1e9, 2, 3)).toThrow(LimitError);
  });
});

describe("channels", () => {
  it.each([GF2, GF(9), GF(2, 32), GF(2n ** 127n - 1n)])("damage exactly so many symbols over %s, in a copy", (F) => {
    const sent = F.random([2, 20, 10], { seed: 1 });
    const before = sent.copy();
    expect(new Set(channels.addErrors(sent, 3).ne(sent).countNonzero({ axis: -1 }))).toEqual(new Set([3]));
    const { words, erasures } = channels.addErrorsAndErasures(sent, 4, 6);
    expect(new Set(erasures.countNonzero({ axis: -1 }))).toEqual(new Set([6]));
    const [got, flags, was] = [words, erasures, sent].map((array) => [...array]);
    expect(got.every((x, i) => (flags[i] ? x === F.zero : x !== was[i]))).toBe(true);
    expect([channels.symmetric(sent, 0).equals(sent), channels.symmetric(sent, 1).eq(sent).any()]).toEqual([
      true,
      false,
    ]);
    expect(sent.equals(before)).toBe(true);
  });

  it("strike every position and value alike", () => {
    const zeros = GF(4).zeros([8000, 5]);
    const expectNear = (count, mean) => expect(Math.abs(count - mean)).toBeLessThan(5 * Math.sqrt(mean));
    for (const count of channels.addErrors(zeros, 2, { seed: 1 }).countNonzero({ axis: 0 })) expectNear(count, 3200);
    for (const x of [1, 2, 3]) expectNear(channels.symmetric(zeros, 0.3, { seed: 1 }).eq(x).countNonzero(), 4000);
    expectNear(channels.erasure(zeros, 0.1, { seed: 1 }).erasures.countNonzero(), 4000);
  });

  it("draw the same from a seed in every release", () => {
    const zeros = GF(7).zeros([2, 8]);
    const text = (array) => [...array].map(Number).join("");
    const both = channels.addErrorsAndErasures(zeros, 1, 2, { seed: 1 });
    const drawn = [channels.addErrors(zeros, 3, { seed: 1 }), channels.symmetric(zeros, 0.5, { seed: 1 })];
    drawn.push(channels.erasure(zeros, 0.5, { seed: 1 }).erasures, both.words, both.erasures);
    expect(drawn.map(text).join(" ")).toMatchInlineSnapshot(
      `"2602000000030640 2604120560030044 1110010111101101 0002000060000000 1100000000000011"`,
    );
  });

  it("refuse bad input", () => {
    expect(() => channels.addErrors([0, 1], 1)).toThrow("addErrors takes a field array");
    expect(() => channels.addErrors(GF2.zeros(4), 5)).toThrow("the number of errors must be from 0 to 4, got 5");
    expect(() => channels.addErrorsAndErasures(GF2.zeros(4), 3, 2)).toThrow("erasures must be from 0 to 1, got 2");
    expect(() => channels.symmetric(GF2.zeros(4), 1.5)).toThrow("from 0 to 1, got 1.5");
    expect(() => channels.erasure(GF2.zeros(4), 0.5, { sed: 1 })).toThrow('no option "sed"');
  });
});
