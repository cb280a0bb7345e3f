import { DecodingError, GF, GF2, ShapeError } from "@gf/core";
import { Random } from "@gf/core/toolkit";
import { describe, expect, it } from "vitest";
import { CyclicCode, GolayCode, LinearCode, QuadraticResidueCode } from "../../src";
import { patterns } from "./naive";

const FOUR = [
  [new GolayCode(GF2), "[24, 12, 8] Extended Golay code over GF(2)", 2324],
  [new GolayCode(GF2, { extended: false }), "[23, 12, 7] Golay code over GF(2)", 2047],
  [new GolayCode(GF(3)), "[12, 6, 6] Extended Golay code over GF(3)", 288],
  [new GolayCode(GF(3), { extended: false }), "[11, 6, 5] Golay code over GF(3)", 242],
];

const pack = (words) => Uint32Array.from(words.toArray(), (word) => parseInt(word.join(""), words.field.order));

describe.each(FOUR)("%s", (code, name, correctable) => {
  const { field: F, n, k, decodingRadius: t } = code;
  const sent = (errors) => {
    const messages = F.random([errors.length, k], { seed: n });
    return { messages, words: code.encode(messages).add(errors) };
  };

  it("knows what the general algorithms derive", () => {
    const general = () => new LinearCode(code.generatorMatrix);
    expect(String(code)).toBe(name);
    expect(code.minimumDistance()).toBe(general().minimumDistance());
    expect(code.weightDistribution()).toEqual(general().weightDistribution());
    expect(code.coveringRadius()).toBe(general().coveringRadius());
    expect(code.dualCode().equals(general().dualCode())).toBe(true);
    expect([code.dualCode() === code, code.isSelfDual(), general().isSelfDual()]).toEqual(Array(3).fill(code.extended));
    expect([code.isPerfect(), code.isCyclic(), general().isCyclic()]).toEqual(Array(3).fill(!code.extended));
  });

  it("corrects every pattern within its radius, as arrays and packed", () => {
    const byWeight = Array.from({ length: t }, (_, w) => [...patterns(F.order, n, w + 1)]);
    const weights = Int32Array.from(byWeight.flatMap((list, w) => list.map(() => w + 1)));
    expect(weights.length).toBe(correctable);
    const { messages, words } = sent(byWeight.flat());
    const { message, codeword, errors } = code.tryDecode(words);
    expect([message.equals(messages), codeword.equals(code.encode(messages)), errors]).toEqual([true, true, weights]);
    expect(code.encodeWords(pack(messages))).toEqual(pack(codeword));
    expect(code.decodeWords(pack(words))).toEqual(pack(messages));
    expect(code.tryDecodeWords(pack(words))).toEqual({
      ok: true,
      message: pack(messages),
      codeword: pack(codeword),
      errors,
    });
  });

  it(code.extended ? "detects every pattern of one more error" : "takes one more error for another codeword", () => {
    const { words } = sent([...patterns(F.order, n, t + 1)]);
    if (n === 24) expect(words.shape[0]).toBe(10626);
    for (const { errors } of [code.tryDecode(words), code.tryDecodeWords(pack(words))]) {
      expect(new Set(errors)).toEqual(new Set([code.extended ? -1 : t]));
    }
  });

  it("decodes any packed word as its array", () => {
    const words = F.random([500, n], { seed: 1 });
    for (const options of [{}, { maxErrors: 1 }, { complete: true }]) {
      const { ok, message, codeword, errors } = code.tryDecode(words, options);
      expect(code.tryDecodeWords(pack(words), options)).toEqual({
        ok,
        message: pack(message),
        codeword: pack(codeword),
        errors,
      });
    }
  });
});

describe("the matrices", () => {
  const rows = (matrix) => matrix.toArray().map((row) => row.join(""));

  it("are Sage's", () => {
    const [g24, g23, g12, g11] = FOUR.map(([code]) => code);
    expect(rows(g12.generatorMatrix)).toEqual([
      "100000201212",
      "010000122210",
      "001000111011",
      "000100110222",
      "000010212201",
      "000001021221",
    ]);
    expect(rows(g11.parityCheckMatrix)).toEqual([
      "10000122210",
      "01000012221",
      "00100212012",
      "00010110111",
      "00001222101",
    ]);
    expect(rows(g11.generatorMatrix)[1]).toBe("02012110000");
    expect(rows(g23.generatorMatrix)[0]).toBe("10101110001100000000000");
    expect(rows(g23.parityCheckMatrix)[0]).toBe("10000000000111110010010");
    expect(rows(g24.generatorMatrix)[11]).toBe("000000000001010111000111");
    expect(g24.parityCheckMatrix.equals(g24.generatorMatrix)).toBe(true);
  });

  it("of a perfect code are those of a cyclic quadratic residue code", () => {
    const [g24, g23, g12, g11] = FOUR.map(([code]) => code);
    expect([g23, g11].map((code) => String(code.generatorPoly))).toEqual([
      "x^11 + x^9 + x^7 + x^6 + x^5 + x + 1",
      "x^5 + 2x^3 + x^2 + 2x + 2",
    ]);
    for (const [perfect, extended] of [
      [g23, g24],
      [g11, g12],
    ]) {
      expect(new CyclicCode(perfect.n, perfect.generatorPoly).equals(perfect)).toBe(true);
      expect(perfect.extendedCode().equals(extended)).toBe(true);
      expect(extended.generatorPoly).toBeUndefined();
      const residue = new QuadraticResidueCode(perfect.field, perfect.n);
      expect(residue.weightDistribution()).toEqual(perfect.weightDistribution());
    }
  });
});

describe.each(FOUR.slice(0, 2))("soft decoding of %s", (code) => {
  const all = code.codewords().toArray();
  const cost = (word, ratios) => word.reduce((sum, bit, i) => sum + Math.max(0, bit ? ratios[i] : -ratios[i]), 0);

  it("finds the likeliest of all 4,096 codewords", () => {
    const random = new Random(1);
    const draws = [
      () => random.float() - 0.5,
      () => random.below(5) - 2,
      () => (random.below(2) - 0.5) * 10 ** (40 * random.float()),
    ];
    const batch = Array.from({ length: 90 }, (_, i) => Float64Array.from({ length: code.n }, draws[i % 3]));
    code
      .encode(code.decodeSoft(batch))
      .toArray()
      .forEach((word, i) => {
        expect(cost(word, batch[i])).toBe(Math.min(...all.map((other) => cost(other, batch[i]))));
      });
  });

  it("corrects six weak errors, which hard decoding cannot", () => {
    const message = GF2.random(12, { seed: 2 });
    const ratios = code
      .encode(message)
      .toArray()
      .map((bit, i) => (1 - 2 * bit) * (i < 6 ? -0.1 : 1));
    expect(code.decodeSoft(ratios).equals(message)).toBe(true);
    expect(code.decodeSoft([]).shape).toEqual([0, 12]);
  });
});

describe("bad input", () => {
  const code = new GolayCode(GF2);

  it("is refused with its cause", () => {
    expect(() => new GolayCode(GF(4))).toThrow("a Golay code is over GF(2) or GF(3), got GF(2^2)");
    expect(() => new GolayCode(2)).toThrow("takes a field");
    expect(() => new GolayCode(GF2, false)).toThrow(TypeError);
    expect(() => code.encodeWords(Uint32Array.of(1, 4096))).toThrow(
      "message at index 1 must be from 0 to 4095, got 4096",
    );
    expect(() => code.decodeWords([-1])).toThrow(RangeError);
    expect(() => code.decodeWords([0.5])).toThrow(RangeError);
    expect(() => code.decodeWords(5)).toThrow(TypeError);
    expect(() => code.decodeWords([0, 0xf])).toThrow(expect.objectContaining({ name: DecodingError.name, rows: [1] }));
    expect(() => code.decodeSoft(new Float32Array(48))).toThrow(ShapeError);
    expect(() => code.decodeSoft(Array(24).fill(NaN))).toThrow(RangeError);
    expect(() => new GolayCode(GF(3)).decodeSoft(Array(12).fill(1))).toThrow("for the binary Golay codes");
  });

  it("is not confused with a field of bigint elements", () => {
    expect(new GolayCode(GF(3n)).decode([1, ...Array(11).fill(0)]).toArray()).toEqual(Array(6).fill(0n));
  });
});
