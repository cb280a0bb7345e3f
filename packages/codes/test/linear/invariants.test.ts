import { GF, GF2, LimitError, NoSolutionError, registerBackend, withBackend } from "@gf/core";
import { wasm } from "@gf/kernels-wasm";
import { rank } from "@gf/linalg";
import { Poly } from "@gf/poly";
import { describe, expect, it } from "vitest";
import { CyclicCode, HammingCode, LinearCode, QuadraticResidueCode, ReedMullerCode } from "../../src";
import { enumerateWeights } from "../../src/invariants/enumerate";
import { searchLightWords } from "../../src/invariants/light-words";
import { mdsWeights, weightsFromDual } from "../../src/invariants/macwilliams";
import { weightsByRanks } from "../../src/invariants/ranks";
import { Meter } from "../../src/search/effort";
import { allWords, distanceToCode, leastWeight, sampleCodes, weightOf, weightsOf, wordsOf } from "./naive";

registerBackend(wasm());
const meter = () => new Meter(undefined);
const plain = (code) => new LinearCode(code.generatorMatrix);

/** Brouwer-Zimmermann to the end, where the public method might take a shortcut. */
function searchedDistance(code) {
  const bounds = { lower: 1, upper: code.n - code.k + 1 };
  searchLightWords(code.scheme, bounds, meter(), () => false);
  expect(bounds.lower).toBe(bounds.upper);
  const word = code.field.view(bounds.word);
  expect([code.contains(word), word.countNonzero()]).toEqual([true, bounds.upper]);
  return bounds.upper;
}

function errorOf(call) {
  try {
    call();
  } catch (error) {
    return error;
  }
  throw new Error("nothing was thrown");
}

describe.each(["js", "wasm"])("on %s", (backend) => {
  it("every method counts the weights that a list of the words has", () => {
    withBackend(backend, () => {
      for (const code of sampleCodes(140)) {
        const weights = weightsOf(wordsOf(code));
        expect(enumerateWeights(code.generatorMatrix, meter())).toEqual(weights);
        expect(weightsByRanks(code.generatorMatrix, meter())).toEqual(weights);
        expect(plain(code).minimumDistance()).toBe(leastWeight(weights));
        expect(code.weightDistribution()).toEqual(weights);
        const dual = code.dualCode().weightDistribution();
        expect([...weightsFromDual(BigInt(code.field.order), dual, meter())]).toEqual(weights);
        if (code.k > 0) expect(searchedDistance(code)).toBe(leastWeight(weights));
      }
    });
  });

  it("counts words on both sides of 32, 64 and 512 symbols", () => {
    withBackend(backend, () => {
      for (const n of [31, 32, 33, 64, 65, 97, 513]) {
        for (const [q, k] of [
          [2, 7],
          [3, 4],
          [257, 1],
        ]) {
          const code = LinearCode.random(GF(q), n, k, { seed: n });
          expect(enumerateWeights(code.generatorMatrix, meter())).toEqual(weightsOf(wordsOf(code)));
        }
      }
    });
  });
});

describe("minimum distance", () => {
  it("by information sets is the first weight, in codes too large to list", () => {
    for (const [q, n, k] of [
      [2, 44, 20],
      [2, 40, 22],
      [2, 70, 18],
      [2, 50, 19],
      [3, 26, 12],
      [4, 21, 9],
      [7, 14, 7],
      [16, 11, 5],
    ]) {
      for (let seed = 0; seed < 3; seed++) {
        const code = LinearCode.random(GF(q), n, k, { seed });
        const distance = leastWeight(plain(code).weightDistribution());
        expect([searchedDistance(code), code.minimumDistance()]).toEqual([distance, distance]);
        const even = code.extendedCode();
        expect(searchedDistance(even)).toBe(leastWeight(even.weightDistribution()));
      }
    }
  });

  it("uses the shifts of every cyclic code rightly", () => {
    for (const [q, n] of [
      [2, 21],
      [2, 31],
      [2, 14],
      [3, 13],
      [4, 9],
    ]) {
      const F = GF(q);
      let divisors = [Poly.one(F)];
      for (const { factor, multiplicity } of Poly.fromDegrees(F, [n, 0], [1, F.neg(1)]).factors()) {
        divisors = divisors.flatMap((g) => Array.from({ length: multiplicity + 1 }, (_, e) => g.mul(factor.pow(e))));
      }
      for (const code of divisors.map((g) => new CyclicCode(n, g)).filter(({ k }) => k > 0)) {
        expect(searchedDistance(code)).toBe(leastWeight(plain(code).weightDistribution()));
      }
    }
  });

  it("has the published values of quadratic residue codes", () => {
    const distances = (q, lengths) => lengths.map((n) => new QuadraticResidueCode(GF(q), n).minimumDistance());
    expect(distances(2, [7, 17, 23, 31, 41, 47, 71, 73, 79, 89])).toEqual([3, 5, 7, 7, 9, 11, 11, 13, 15, 17]);
    expect(distances(3, [11, 13, 23, 37])).toEqual([5, 5, 8, 10]);
    expect(new QuadraticResidueCode(GF2, 79).extendedCode().minimumDistance()).toBe(16);
  });

  it.each([GF(65521), GF(2, 32), GF(2n ** 61n - 1n), GF(2n ** 255n - 19n)])(
    "does not depend on the size of %s",
    (F) => {
      const rows = F.vandermonde(17, 5, 12);
      const generic = new LinearCode(rows);
      expect([generic.minimumDistance(), plain(generic).isMDS()]).toEqual([8, true]);
      expect(weightsByRanks(rows, meter())).toEqual(mdsWeights(BigInt(F.order), 12, 5, meter()));
      rows.select(0).assign(rows.select(1).mul(5).add([0, 0, 3, 0, 0, 0, 1, 0, 0, 9, 0, 2]));
      const planted = new LinearCode(rows);
      expect([planted.minimumDistance(), planted.isMDS()]).toEqual([4, false]);
      expect(planted.weightDistribution()[4]).toBe(BigInt(F.order) - 1n);
      const word = planted.minimumWeightCodeword();
      expect([planted.contains(word), word.countNonzero()]).toEqual([true, 4]);
    },
  );

  it("comes with a word of that weight", () => {
    for (const code of [...sampleCodes(50, { seed: 2 }), new ReedMullerCode(2, 7), new HammingCode(GF(3), 5)]) {
      if (code.k === 0) {
        expect(() => code.minimumWeightCodeword()).toThrow(NoSolutionError);
        continue;
      }
      const word = code.minimumWeightCodeword();
      expect([code.contains(word), weightOf(word.toArray())]).toEqual([true, code.minimumDistance()]);
    }
  });

  it("gives true bounds when it is stopped, and the right value afterwards", () => {
    const code = plain(new QuadraticResidueCode(GF2, 137));
    let reports = 0;
    const { name, bounds, message } = errorOf(() => code.minimumDistance({ onProgress: () => ++reports < 3 }));
    expect(name).toBe("LimitError");
    expect(bounds.lower).toBeLessThanOrEqual(21);
    expect(bounds.upper).toBeGreaterThanOrEqual(21);
    expect(message).toContain(`from ${bounds.lower} to ${bounds.upper}`);
    const small = plain(new QuadraticResidueCode(GF2, 47));
    expect(errorOf(() => small.minimumDistance({ onProgress: () => false })).bounds).toEqual({ lower: 1, upper: 24 });
    expect(small.minimumDistance()).toBe(11);
  });

  it("refuses a hopeless search with its bounds, unless a light word settles it", () => {
    const rows = GF2.random([200, 400], { seed: 1 });
    expect(errorOf(() => new LinearCode(rows).minimumDistance()).bounds.lower).toBeGreaterThan(2);
    rows
      .select(7)
      .assign(rows.select(8))
      .set(390, GF2.add(rows.get(8, 390), 1))
      .set(3, GF2.add(rows.get(8, 3), 1));
    expect(new LinearCode(rows).minimumDistance()).toBe(2);
  });
});

describe("weight distribution", () => {
  it("of an MDS code follows the formula", () => {
    for (let k = 1; k <= 7; k++) {
      const rows = GF(8).vandermonde(2, k, 7);
      expect(mdsWeights(8n, 7, k, meter())).toEqual(new LinearCode(rows).weightDistribution());
    }
  });

  it("of a long code comes through its dual, past 2^53", () => {
    const weights = new HammingCode(GF2, 8).weightDistribution();
    expect(weights.slice(0, 5)).toEqual([1n, 0n, 0n, (255n * 254n) / 6n, (255n * 254n * 252n) / 24n]);
    expect(weights.reduce((a, b) => a + b)).toBe(2n ** 247n);
  });

  it("of the [48, 24, 12] code is that of Gleason's theorem", () => {
    const weights = new QuadraticResidueCode(GF2, 47).extendedCode().weightDistribution();
    expect([12, 16, 20, 24].map((w) => weights[w])).toEqual([17296n, 535095n, 3995376n, 7681680n]);
  });

  it("is a copy", () => {
    const code = new HammingCode(GF2, 3);
    code.weightDistribution().fill(0n);
    expect(code.weightDistribution()).toEqual([1n, 0n, 0n, 7n, 7n, 0n, 0n, 1n]);
  });
});

describe("covering radius", () => {
  it("is the greatest distance from the code, over non-prime fields too", () => {
    for (const [orders, longest] of [
      [[2], 10],
      [[3, 4], 6],
      [[5, 8, 9], 4],
      [[25, 27], 2],
    ]) {
      for (const code of sampleCodes(16, { orders, longest, most: 100 })) {
        const words = wordsOf(code);
        const counts = [];
        for (const word of allWords(code.field, code.n)) {
          const distance = distanceToCode(words, word);
          counts[distance] = (counts[distance] ?? 0n) + 1n;
        }
        expect(plain(code).coveringRadius()).toBe(counts.length - 1);
        expect(code.cosetWeightDistribution()).toEqual(counts.map((count) => count / code.size));
        expect(code.isPerfect()).toBe(code.k === 0 || 2 * (counts.length - 1) < code.minimumDistance());
      }
    }
  });

  it("has the values that GUAVA or the literature gives for larger codes", () => {
    expect(new ReedMullerCode(2, 5).coveringRadius()).toBe(6);
    expect(new ReedMullerCode(1, 4).cosetWeightDistribution()).toEqual([1n, 16n, 120n, 560n, 875n, 448n, 28n]);
    expect(new QuadraticResidueCode(GF(3), 23).coveringRadius()).toBe(5);
    expect(new LinearCode(GF(17).vandermonde(3, 12, 16)).coveringRadius()).toBe(4);
  });
});

describe("properties", () => {
  it("agree with their definitions", () => {
    for (const code of sampleCodes(120, { longest: 7, most: 100, seed: 3 })) {
      const { field: F, n, k, generatorMatrix: G } = code;
      const words = wordsOf(code);
      expect(code.codewords().toArray()).toEqual(words);
      expect(code.size).toBe(BigInt(words.length));
      expect(plain(code).isMDS()).toBe(leastWeight(weightsOf(words)) === n - k + 1);
      const orthogonal = words.every((a) => G.toArray().every((b) => F.array(a).dot(b) === 0));
      expect([code.isSelfOrthogonal(), code.isSelfDual()]).toEqual([orthogonal, code.equals(code.dualCode())]);
      expect(code.isCyclic()).toBe(words.every((word) => code.contains([...word.slice(1), word[0]])));
      expect(code.isProjective()).toBe(code.dualCode().minimumDistance() > Math.min(2, n));
      const weights = words.map(weightOf);
      const divisors = Array.from({ length: n }, (_, i) => n - i).filter((d) => weights.every((w) => w % d === 0));
      expect(code.divisor()).toBe(k > 0 ? divisors[0] : 0);
      const last = Array.from({ length: k }, (_, i) => n - 1 - i);
      expect(code.isInformationSet(last)).toBe(rank(G.select(":", `${n - k}:`)) === k);
      expect(code.isInformationSet(code.informationSet())).toBe(true);
    }
  });
});

describe("long work", () => {
  const large = () => LinearCode.random(GF2, 200, 36, { seed: 1 });
  const searches = {
    weightDistribution: large,
    divisor: large,
    minimumDistance: () => LinearCode.random(GF2, 300, 150, { seed: 1 }),
    minimumWeightCodeword: () => LinearCode.random(GF2, 300, 150, { seed: 1 }),
    isMDS: () => LinearCode.random(GF(2, 32), 36, 18, { seed: 1 }),
    coveringRadius: () => LinearCode.random(GF2, 50, 25, { seed: 1 }),
    cosetWeightDistribution: () => LinearCode.random(GF2, 50, 25, { seed: 1 }),
  };

  it.each(Object.keys(searches))("%s stops at its time limit, reports progress and checks its options", (method) => {
    const code = searches[method]();
    const onProgress = ({ fraction = 0 }) => expect(fraction >= 0 && fraction <= 1).toBe(true);
    expect(() => code[method]({ timeLimitMs: 60, onProgress })).toThrow(/did not finish within 60 ms/);
    expect(() => code[method]({ onProgress: () => false })).toThrow(LimitError);
    expect(() => code[method]({ timeLimit: 1 })).toThrow(/has no option "timeLimit"/);
  });

  it("is refused past its limits", () => {
    const code = LinearCode.random(GF2, 128, 64, { seed: 1 });
    expect(() => code.weightDistribution()).toThrow(/takes about 2\^\d+ steps; the limit is 2\^46/);
    expect(() => code.coveringRadius()).toThrow(/at most 2\^28, and this code has 2\^64/);
    expect(() => code.codewords()).toThrow(LimitError);
    expect(() => new HammingCode(GF2, 20).weightDistribution()).toThrow(/would pass 2\^30 bits/);
    expect(() => new ReedMullerCode(10, 20).weightDistribution()).toThrow(LimitError);
  });
});
