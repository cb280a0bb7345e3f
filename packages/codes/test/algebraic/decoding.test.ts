import { DecodingError, GF, LimitError, registerBackend, withBackend } from "@gf/core";
import { copyToStore, Random, wrap } from "@gf/core/toolkit";
import { wasm } from "@gf/kernels-wasm";
import { describe, expect, test } from "vitest";
import { BCH, GeneralizedReedSolomon, presets, ReedSolomon } from "../../src";
import { PowerSums } from "../../src/algebraic/power-sums";
import { damage, everyVector } from "./channel";

registerBackend(wasm());

const GOLDILOCKS = 2n ** 64n - 2n ** 32n + 1n;
const grs = (F, n, k) =>
  new GeneralizedReedSolomon(F.range(n).roll(2), k, { multipliers: F.random([n], { low: 1, seed: n }) });

describe.each(["js", "wasm"])('on "%s"', (backend) => {
  test.each(
    Object.entries({
      "RS(255, 223)": () => new ReedSolomon(255, 223),
      "RS that is not primitive": () => new ReedSolomon(17, 8, { field: GF(256), c: 5 }),
      "RS that is not systematic": () => new ReedSolomon(15, 6, { systematic: false, c: 0 }),
      "RS over GF(3)": () => new ReedSolomon(2, 1, { field: GF(3) }),
      "RS over GF(9)": () => new ReedSolomon(8, 2, { field: GF(9), c: 3 }),
      "RS over GF(929)": () => presets.pdf417(40, 24),
      "RS over GF(2^12)": () => presets.aztec(12, 300, 260),
      "RS over GF(2^32)": () => new ReedSolomon(51, 40, { field: GF(2, 32) }),
      "RS over BabyBear": () => new ReedSolomon(32, 20, { field: GF(2013265921), c: 2 ** 40 }),
      "RS over Goldilocks": () => new ReedSolomon(20, 11, { field: GF(GOLDILOCKS) }),
      "RS over GF(2^255 - 19)": () => new ReedSolomon(12, 5, { field: GF(2n ** 255n - 19n) }),
      "RS with many errors": () => new ReedSolomon(127, 17),
      "RS without parity": () => new ReedSolomon(7, 7),
      "GRS on all of GF(16)": () => grs(GF(16), 16, 7),
      "GRS over GF(27)": () => grs(GF(27), 20, 1),
      "GRS over a wide prime": () => grs(GF(2n ** 127n - 1n), 11, 4),
      "BCH(255, 191)": () => new BCH(255, 191),
      "BCH(1023, 923)": () => new BCH(1023, 923),
      "BCH with roots in GF(2^36)": () => new BCH(109, { d: 3, systematic: false }),
      "BCH with roots in GF(2^82)": () => new BCH(83, { d: 4 }),
      "BCH over GF(3)": () => new BCH(26, { d: 8, field: GF(3), c: 0 }),
      "BCH over GF(4)": () => new BCH(63, { d: 10, field: GF(4), c: 2 }),
      "BCH over GF(9)": () => new BCH(40, { d: 7, field: GF(9) }),
      "BCH over GF(256)": () => new BCH(257, { d: 6, field: GF(256) }),
    }),
  )("%s corrects every mix of errors and erasures below its distance", (_, build) => {
    withBackend(backend, () => {
      const code = build();
      const { field: F, d } = code;
      const random = new Random(d);
      const lengths = code instanceof GeneralizedReedSolomon ? [code.k] : [code.k, Math.ceil(code.k / 3)];
      const mixes = Array.from({ length: d }, (_, erasures) => [(d - 1 - erasures) >> 1, erasures]).slice(-40);
      mixes.push([0, 0], [code.t, 0], [0, 0], [code.t >> 1, 0]);
      for (const length of lengths) {
        const messages = F.random([mixes.length, length], { seed: 1 });
        const codewords = code.encode(messages);
        const received = codewords.toArray().map((word, row) => damage(F, word, ...mixes[row], random));
        const result = code.tryDecode(
          received.map(({ word }) => word),
          { erasures: received.map(({ mask }) => mask) },
        );
        expect([...result.errors]).toEqual(mixes.map(([errors]) => errors));
        expect([result.codeword.equals(codewords), result.message.equals(messages)]).toEqual([true, true]);
        const row = mixes.length >> 1;
        const { word, erased } = received[row];
        expect(code.decode(word, { erasures: erased }).toArray()).toEqual(messages.toArray()[row]);
      }
    });
  });

  test.each(
    Object.entries({
      "RS(7, 3)": () => [new ReedSolomon(7, 3), 3],
      "a shortened RS": () => [new ReedSolomon(15, 11, { c: 4 }), 2],
      "RS over GF(9)": () => [new ReedSolomon(8, 3, { field: GF(9), systematic: false }), 3],
      "GRS with the point 0": () => [grs(GF(7), 7, 3), 3],
      "BCH(15, 5)": () => [new BCH(15, 5), 5],
      "a shortened BCH with c = 3": () => [new BCH(31, { d: 5, c: 3 }), 6],
      "a binary BCH of even distance": () => [new BCH(21, { d: 6 }), 5],
      "BCH over GF(3)": () => [new BCH(13, 4, { field: GF(3) }), 4],
      "BCH over GF(4)": () => [new BCH(15, { d: 9, field: GF(4) }), 4],
    }),
  )("%s agrees with a search of all codewords on random words", (_, build) => {
    const [code, length] = build();
    const { field: F, d } = code;
    const random = new Random(7);
    const codewords = code.encode(everyVector(F.order, length)).toArray();
    const n = codewords[0].length;
    const received = Array.from({ length: 600 }, () => {
      const erasures = random.below(2) * random.below(d + 1);
      return damage(F, codewords[random.below(codewords.length)], random.below(n - erasures + 1), erasures, random);
    });
    const want = received.map(({ word, erased, mask }) => {
      const apart = (codeword) => codeword.reduce((sum, x, j) => sum + (!mask[j] && x !== word[j]), 0);
      const near = codewords.find((codeword) => 2 * apart(codeword) + erased.length < d);
      return near ? [near, apart(near)] : [word, -1];
    });
    const { codeword, errors } = withBackend(backend, () =>
      code.tryDecode(
        received.map(({ word }) => word),
        { erasures: received.map(({ mask }) => mask) },
      ),
    );
    expect(codeword.toArray().map((word, row) => [word, errors[row]])).toEqual(want);
    expect(new Set(errors).size).toBe(code.t + 2);
  });

  test("a narrow band of powers gives what the whole matrix does", () => {
    for (const F of [GF(256), GF(929), GF(2n ** 127n - 1n)]) {
      const [points, multipliers, words, polys] = [[9], [9], [3, 6], [3, 8]].map((shape, seed) =>
        F.random(shape, { seed }),
      );
      const powers = points.reshape([9, 1]).pow([0, 1, 2, 3, 4, 5, 6, 7]);
      const weighted = powers.mul(multipliers.reshape([9, 1]));
      for (const [band, count] of [1, 2, 3, 7].flatMap((band) => [
        [band, 1],
        [band, 3],
      ])) {
        withBackend(backend, () => {
          const sums = new PowerSums(F, copyToStore(points), copyToStore(multipliers), 7, band * points.nbytes);
          const got = sums.sums({ data: copyToStore(words), count, length: 6 });
          expect(
            wrap(F, got.data, [count, 7]).equals(words.select(`:${count}`).matmul(weighted.select("3:", ":7"))),
          ).toBe(true);
          const rows = { data: copyToStore(polys), count, length: 8 };
          for (let terms = 1; terms <= 8; terms++) {
            const want = polys.select(`:${count}`, `:${terms}`).matmul(powers.select("3:", `:${terms}`).T);
            expect(wrap(F, sums.evaluate(rows, terms, 6).data, [count, 6]).equals(want)).toBe(true);
          }
        });
      }
    }
  });
});

test("every first root and every α decodes", () => {
  const random = new Random(1);
  for (const F of [GF(16), GF(9), GF(7)]) {
    for (let alpha = 2; alpha < F.order; alpha++) {
      const n = F.multiplicativeOrder(alpha);
      for (let c = 0; n > 2 && c <= n + 1; c++) {
        const code = new ReedSolomon(n, Math.ceil(n / 3), { field: F, alpha, c });
        const codeword = code.encode(F.random([code.k], { seed: c })).toArray();
        expect(code.tryDecode(damage(F, codeword, code.t, 0, random).word).codeword.toArray()).toEqual(codeword);
      }
    }
  }
});

test("an error located in the missing part of a shortened word is a failure", () => {
  const code = new ReedSolomon(15, 11);
  const word = code.encode([5, 0, 0, 0, 0, 0, 0, 0, 1, 2, 3]).toArray();
  expect([...code.tryDecode(word.with(0, 0)).errors]).toEqual([1]);
  expect(code.tryDecode(word.slice(8))).toMatchObject({ ok: false, errors: new Int32Array([-1]) });
});

test("RS(7, 5) turns 735 of its 1,029 patterns of two errors into another codeword, and none with maxErrors 0", () => {
  const patterns = [];
  for (let i = 0; i < 7; i++) {
    for (let j = 0; j < i; j++) {
      for (const [x, y] of everyVector(7, 2))
        patterns.push(
          Array(7)
            .fill(0)
            .with(i, x + 1)
            .with(j, y + 1),
        );
    }
  }
  const accepted = (options) => new ReedSolomon(7, 5).tryDecode(patterns, options).errors.filter((e) => e >= 0).length;
  expect([patterns.length, accepted({}), accepted({ maxErrors: 0 })]).toEqual([1029, 735, 0]);
});

test("a batch of many blocks names the rows that failed, and leaves its input as it was", () => {
  const code = presets.qr(255, 245);
  const messages = code.field.random([2500, 245], { seed: 3 });
  const words = code.encode(messages);
  for (let row = 0; row < 2500; row += 3) words.set([row, row % 255], words.get(row, row % 255) ^ 1);
  expect(code.decode(words).equals(messages)).toBe(true);
  for (const row of [1, 1029, 2498]) words.select(row, "10:14").assign(words.select(row, "10:14").add(1));
  const before = words.copy();
  expect(() => code.decode(words, { maxErrors: 3 })).toThrow(DecodingError);
  expect(() => code.decode(words, { maxErrors: 3 })).toThrow("rows 1, 1029, 2498 of 2500");
  expect(() => code.decode(words, { onProgress: () => false })).toThrow(LimitError);
  expect(words.equals(before)).toBe(true);
});

test("codes over different fields, used in turn, do not disturb each other", () => {
  const codes = [presets.qr(20, 10), presets.dataMatrix(20, 10), presets.pdf417(20, 10), new BCH(31, 11)];
  const random = new Random(2);
  for (let round = 0; round < 40; round++) {
    const code = codes[round % 4];
    const message = code.field.random([code.k], { seed: round });
    const { word } = damage(code.field, code.encode(message).toArray(), 5, 0, random);
    expect(code.decode(word).equals(message)).toBe(true);
  }
});

test.each([
  ["Reed-Solomon", () => new ReedSolomon(65535, { d: 301 })],
  ["BCH", () => new BCH(65535, { d: 25 })],
])("a %s code of length 65,535 works, where its generator matrix would be past the limits", (_, build) => {
  const code = build();
  const message = code.field.random([code.k], { seed: 4 });
  const { word } = damage(code.field, code.encode(message).toArray(), code.t, 0, new Random(5));
  expect(code.decode(word).equals(message)).toBe(true);
  expect(() => code.generatorMatrix).toThrow(LimitError);
});
