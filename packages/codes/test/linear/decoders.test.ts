import { DecodingError, GF, GF2, LimitError, ShapeError } from "@gf/core";
import { Random } from "@gf/core/toolkit";
import { Poly } from "@gf/poly";
import { describe, expect, it } from "vitest";
import * as codes from "../../src";
import { distanceOf, distanceToCode, sampleCodes, wordsOf } from "./naive";

const { channels, CyclicCode, GolayCode, HammingCode, InformationSetDecoder, LinearCode } = codes;
const { QuadraticResidueCode, ReedMullerCode, RepetitionCode, SyndromeDecoder } = codes;

/** Words at every distance, with and without erasures: each gets what a list of all codewords says. */
function expectAsBruteForce(decoder, count) {
  const { code } = decoder;
  const { field: F, n, k } = code;
  const d = k > 0 ? code.minimumDistance() : 2 * n + 1;
  const all = wordsOf(code);
  const random = new Random(n);
  const [words, erased] = [[], []];
  for (let i = 0; i < count; i++) {
    const errors = random.below(1 + Math.min(n, i % 3 ? (d + 1) >> 1 : n));
    const erasures = i % 2 ? random.below(1 + Math.min(n - errors, i % 4 === 1 ? d : n)) : 0;
    const received = channels.addErrorsAndErasures(code.randomCodeword({ seed: i }), errors, erasures, { seed: i });
    const mask = received.erasures.toArray();
    words.push(received.words.toArray().map((x, j) => (mask[j] ? random.below(F.order) : x)));
    erased.push(mask);
  }
  const positions = erased.map((mask) => [...mask.keys()].filter((j) => mask[j]));
  const distances = words.map((word, i) => distanceToCode(all, word, positions[i]));
  expect(decoder.radius).toBe((d - 1) >> 1);
  for (const options of [{}, { maxErrors: decoder.radius >> 1 }, { complete: true }]) {
    const reach = (i) => (options.complete ? n : Math.min(options.maxErrors ?? n, (d - 1 - positions[i].length) >> 1));
    const expected = distances.map((distance, i) => (distance <= reach(i) ? distance : -1));
    const { ok, codeword, message, errors } = decoder.tryDecode(words, { ...options, erasures: erased });
    expect([...errors], `${decoder} ${JSON.stringify(options)}`).toEqual(expected);
    expect(ok).toBe(!expected.includes(-1));
    const [corrected, encoded] = [codeword.toArray(), code.encode(message).toArray()];
    expect(corrected).toEqual(encoded.map((word, i) => (expected[i] < 0 ? words[i] : word)));
    expect(corrected.map((word, i) => distanceOf(word, words[i], positions[i]))).toEqual(
      expected.map((e) => Math.max(e, 0)),
    );
  }
}

describe("against brute force", () => {
  it("a syndrome table decodes any small code", () => {
    for (const code of sampleCodes(70, { longest: 7, most: 200 })) {
      if (code.field.order ** (code.n - code.k) < 2 ** 16) expectAsBruteForce(new SyndromeDecoder(code), 24);
    }
    expectAsBruteForce(new SyndromeDecoder(LinearCode.random(GF2, 18, 3, { seed: 1 })), 40);
  });

  it("information sets decode any small code", () => {
    for (const code of sampleCodes(49, { longest: 18, most: 300, seed: 2 })) {
      expectAsBruteForce(new InformationSetDecoder(code), 12);
    }
    for (const [q, n, k] of [
      [2, 60, 9],
      [2, 36, 10],
      [3, 25, 6],
      [32, 9, 2],
    ]) {
      expectAsBruteForce(new InformationSetDecoder(LinearCode.random(GF(q), n, k, { seed: 1 })), 16);
    }
  });

  it.each([
    [new HammingCode(GF2, 3), "syndrome as position"],
    [new HammingCode(GF(3), 2), "syndrome as position"],
    [new HammingCode(GF(4), 2), "syndrome as position"],
    [new HammingCode(GF(5), 2), "syndrome as position"],
    [new RepetitionCode(GF2, 1), "plurality vote"],
    [new RepetitionCode(GF2, 6), "plurality vote"],
    [new RepetitionCode(GF(9), 7), "plurality vote"],
    [new ReedMullerCode(0, 0), "majority logic"],
    [new ReedMullerCode(0, 3), "majority logic"],
    [new ReedMullerCode(1, 1), "fast Hadamard transform"],
    [new ReedMullerCode(1, 5), "fast Hadamard transform"],
    [new ReedMullerCode(2, 4), "majority logic"],
    [new ReedMullerCode(3, 3), "majority logic"],
    [new GolayCode(GF2), "syndrome table"],
    [new GolayCode(GF(3), { extended: false }), "syndrome table"],
    [new QuadraticResidueCode(GF(4), 7, { systematic: false }), "syndrome table"],
    [new CyclicCode(8, Poly.from(GF(3), "x^4 + x^3 + x + 2")), "syndrome table"],
  ])("%s decodes by %s", (code, algorithm) => {
    expect(code.decoder.algorithm).toBe(algorithm);
    expectAsBruteForce(code.decoder, 60);
  });
});

describe("algebraic codes", () => {
  it.each([
    new codes.ReedSolomon(7, 3),
    new codes.ReedSolomon(8, 3, { field: GF(9), systematic: false }),
    new codes.ReedSolomon(15, 3),
    new codes.BCH(15, 5),
  ])("%s is decoded completely, also when shortened", (code) => {
    const all = wordsOf(code.shortened(0));
    const words = code.field.random([4, code.n - 1], { seed: 1 }).toArray();
    const { codeword, errors } = code.tryDecode(words, { complete: true });
    expect([[...errors], code.contains(codeword)]).toEqual([words.map((word) => distanceToCode(all, word)), true]);
    expect(() => new InformationSetDecoder(code).decode(words)).toThrow(ShapeError);
    expect(code.dualCode().minimumDistance()).toBe(new LinearCode(code.parityCheckMatrix).minimumDistance());
  });
});

describe("codes too large to list", () => {
  const expectCorrects = (decoder, errors, erasures, count = 4) => {
    const { code } = decoder;
    const messages = code.field.random([count, code.k], { seed: errors });
    const { words, ...options } = channels.addErrorsAndErasures(code.encode(messages), errors, erasures, { seed: 1 });
    const result = decoder.tryDecode(words, options);
    expect([...result.errors]).toEqual(Array(count).fill(errors));
    expect(result.message.equals(messages)).toBe(true);
  };

  it("are decoded by information sets up to their radius, and fail just past it", () => {
    const code = new QuadraticResidueCode(GF2, 79).extendedCode();
    expect([code.decoder.algorithm, code.decodingRadius]).toEqual(["information sets", 7]);
    for (const errors of [0, 3, 7]) expectCorrects(code.decoder, errors, 15 - 2 * errors);
    expect([...code.tryDecode(channels.addErrors(GF2.zeros([5, 80]), 8, { seed: 1 })).errors]).toEqual(
      Array(5).fill(-1),
    );
  });

  it.each([GF(256), GF(929), GF(2n ** 127n - 1n)])("are decoded over %s, whose words cannot be tried", (F) => {
    const code = new LinearCode(F.vandermonde(3, 6, 14));
    for (const errors of [0, 2, 4]) expectCorrects(code.decoder, errors, 8 - 2 * errors, 2);
    const far = channels.addErrors(code.randomCodeword({ seed: 1 }), 5, { seed: 2 });
    expect(code.tryDecode(far).ok).toBe(false);
    const { codeword, errors } = code.tryDecode(far, { complete: true });
    expect([code.contains(codeword), errors[0]]).toEqual([true, 5]);
  });

  it("are decoded to a stated radius where the distance is out of reach", () => {
    const code = LinearCode.random(GF2, 256, 128, { seed: 1 });
    expect(() => code.decode(GF2.zeros(256))).toThrow(/InformationSetDecoder that is given one/);
    expectCorrects(new InformationSetDecoder(code, { radius: 11 }), 11, 0, 2);
    expectCorrects(new InformationSetDecoder(code, { radius: 11, seed: 5 }), 8, 6, 2);
    expect(new InformationSetDecoder(code, { radius: 5 }).tryDecode(GF2.random(256, { seed: 2 })).ok).toBe(false);
    const deep = new InformationSetDecoder(LinearCode.random(GF2, 600, 300, { seed: 1 }), { radius: 60 });
    expect(() => deep.decode(GF2.random(600, { seed: 3 }))).toThrow(LimitError);
    expect(() => deep.decode(GF2.random(600, { seed: 3 }), { timeLimitMs: 30 })).toThrow(/within 30 ms/);
  });

  it("are decoded by their family's method, without a generator matrix", () => {
    for (const [r, m] of [
      [1, 14],
      [2, 9],
      [3, 8],
      [6, 8],
    ]) {
      const { decoder } = new ReedMullerCode(r, m);
      expectCorrects(decoder, decoder.radius, 1);
      expectCorrects(decoder, decoder.radius >> 1, 2 ** (m - r) - 1 - 2 * (decoder.radius >> 1));
    }
    for (const [q, r] of [
      [2, 16],
      [9, 4],
      [256, 2],
      [3, 7],
    ]) {
      expectCorrects(new HammingCode(GF(q), r).decoder, 1, 0);
      expectCorrects(new HammingCode(GF(q), r).decoder, 0, 2, 1);
    }
    expectCorrects(new RepetitionCode(GF(2n ** 255n - 19n), 1001).decoder, 400, 200);
  });

  it("resume a table that was interrupted", () => {
    const code = new QuadraticResidueCode(GF2, 41);
    const word = GF2.random(41, { seed: 1 });
    const [distance] = new InformationSetDecoder(code).tryDecode(word, { complete: true }).errors;
    let result;
    for (let timeLimitMs = 1; !result; timeLimitMs *= 1.5) {
      try {
        result = code.tryDecode(word, { complete: true, timeLimitMs });
      } catch (error) {
        expect(error).toBeInstanceOf(LimitError);
      }
    }
    expect([result.errors[0], code.contains(result.codeword)]).toEqual([distance, true]);
  });
});

describe("decode", () => {
  const code = new GolayCode(GF2);
  const damaged = (errors) => channels.addErrors(GF2.zeros(24), errors, { seed: errors }).toArray();

  it("names the rows that failed, and leaves its input alone", () => {
    const words = GF2.array([damaged(1), damaged(4), damaged(3), damaged(4)]);
    const before = words.copy();
    expect(() => code.decode(words)).toThrow("cannot decode rows 1, 3 of 4: no codeword was found within 3 errors");
    expect(() => code.decode(words)).toThrow(expect.objectContaining({ name: "DecodingError", rows: [1, 3] }));
    expect(() => code.decode(Array(12).fill(damaged(4)))).toThrow("8, 9 and 2 more of 12");
    expect(() => code.decode(damaged(2), { maxErrors: 1 })).toThrow("the word: no codeword was found within 1 error");
    expect(() => code.decode(damaged(0), { erasures: [0, 1, 2, 3, 4, 5, 6, 7] })).toThrow(DecodingError);
    expect(words.equals(before)).toBe(true);
    const bytes = Uint8Array.from(damaged(3));
    code.decode(bytes);
    expect([...bytes]).toEqual(damaged(3));
  });

  it("takes erasures as positions or as a mask", () => {
    const word = [1, 1, 1, 1, 1, 1, 1, ...Array(17).fill(0)];
    const mask = GF2.array(word).ne(0);
    const positions = [0, 1, 2, 3, 4, 5, 6];
    for (const erasures of [positions, Int32Array.from(positions), mask, mask.toArray()]) {
      expect(code.decode(word, { erasures }).toArray()).toEqual(Array(12).fill(0));
    }
    expect(code.tryDecode(damaged(3), { erasures: [] }).errors[0]).toBe(3);
  });

  it("completely gives a nearest codeword, whatever radius was stated", () => {
    const random = LinearCode.random(GF2, 24, 12, { seed: 1 });
    const words = GF2.random([40, 24], { seed: 0 });
    const { errors } = new InformationSetDecoder(random, { radius: 6 }).tryDecode(words, { complete: true });
    expect(errors).toEqual(random.tryDecode(words, { complete: true }).errors);
  });

  it("says what is wrong with the erasures", () => {
    const erasures = new Set([0, 1, 2, 3, 4, 5, 6, 7]);
    expect(() => code.decode(damaged(0), { erasures })).toThrow("it has 8 erasures, and 7 is the most");
    expect(() => code.decode([damaged(0)], { erasures: [[1, 2]] })).toThrow(
      "a mask of true and false, of shape [1, 24]",
    );
  });

  it("refuses bad options", () => {
    const zero = damaged(0);
    expect(() => code.decode(zero, { erasures: [24] })).toThrow("an erased position must be from 0 to 23, got 24");
    expect(() => code.decode(zero, { erasures: zero })).toThrow("position 0 twice; a mask is of booleans");
    expect(() => code.decode(zero, { erasures: [true] })).toThrow("has shape [1], and the words [24]");
    expect(() => code.decode([zero], { erasures: [1] })).toThrow(ShapeError);
    expect(() => code.decode(zero, { erasures: 3 })).toThrow(TypeError);
    expect(() => code.decode(zero, { maxErrors: 4 })).toThrow("maxErrors must be from 0 to 3, got 4");
    expect(() => code.decode(zero, { maxErrors: 1, complete: true })).toThrow(TypeError);
    expect(() => code.decode(zero, { erasure: [] })).toThrow('no option "erasure"');
    expect(() => new SyndromeDecoder(new ReedMullerCode(1, 5))).toThrow(
      "this code has 2^26; use InformationSetDecoder",
    );
    expect(() => new SyndromeDecoder(code.generatorMatrix)).toThrow("takes a linear code");
    expect(() => new InformationSetDecoder(code, { radius: 13 })).toThrow(RangeError);
  });
});
