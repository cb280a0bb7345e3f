import { DecodingError } from "@gf/core";
import { Random } from "@gf/core/toolkit";
import { GenericGF, PDF417DecoderErrorCorrection, ReedSolomonDecoder, ReedSolomonEncoder } from "@zxing/library";
import { describe, expect, test } from "vitest";
import { presets, ReedSolomon } from "../../src";
import { hex, randomBytes } from "../erasure/shards";
import reedsolo from "../samples/reedsolo.json";
import { damage } from "./channel";

describe("ZXing", () => {
  test.each([
    ["QR", presets.qr(26, 16), GenericGF.QR_CODE_FIELD_256],
    ["long QR", presets.qr(153, 123), GenericGF.QR_CODE_FIELD_256],
    ["DVB", presets.dvb(), GenericGF.QR_CODE_FIELD_256],
    ["Data Matrix", presets.dataMatrix(72, 44), GenericGF.DATA_MATRIX_FIELD_256],
    ["Aztec mode message", presets.aztec(4, 10, 4), GenericGF.AZTEC_PARAM],
    ["6-bit Aztec", presets.aztec(6, 40, 27), GenericGF.AZTEC_DATA_6],
    ["8-bit Aztec", presets.aztec(8, 120, 91), GenericGF.AZTEC_DATA_8],
    ["10-bit Aztec", presets.aztec(10, 316, 240), GenericGF.AZTEC_DATA_10],
    ["12-bit Aztec", presets.aztec(12, 1100, 1000), GenericGF.AZTEC_DATA_12],
  ])("and we decode each other's %s words", (_, code, field) => {
    const { field: F, n, k, t } = code;
    const random = new Random(n);
    for (const errors of [0, 1, t]) {
      const message = F.random([k], { seed: errors }).toArray();
      const theirs = Int32Array.from({ length: n }, (_, i) => message[i] ?? 0);
      new ReedSolomonEncoder(field).encode(theirs, n - k);
      expect(code.decode(Int32Array.from(damage(F, theirs, errors, 0, random).word)).toArray()).toEqual(message);
      const ours = code.encode(message).toArray();
      const received = Int32Array.from(damage(F, ours, errors, 0, random).word);
      new ReedSolomonDecoder(field).decode(received, n - k);
      expect([ours, [...received]]).toEqual([[...theirs], ours]);
    }
  });

  test("corrects our PDF417 words", () => {
    const code = presets.pdf417(60, 44);
    const word = code.encode(code.field.random([44], { seed: 1 })).toArray();
    const received = Int32Array.from(damage(code.field, word, 8, 0, new Random(1)).word);
    expect(new PDF417DecoderErrorCorrection().decode(received, 16, new Int32Array(0))).toBe(8);
    expect([...received]).toEqual(word);
  });
});

test("POCSAG's synchronisation and idle words are codewords", () => {
  const code = presets.pocsag();
  expect(code.generatorPoly.toBigInt()).toBe(0x769n);
  for (const word of [0x7cd215d8, 0x7a89c197]) {
    const bits = [...(word >>> 1).toString(2).padStart(31, "0")].map(Number);
    expect(code.encode(bits.slice(0, 21)).toArray()).toEqual(bits);
  }
});

describe("CCSDS", () => {
  test("has a generator that reads the same both ways", () => {
    for (const e of [8, 16]) {
      const coefficients = presets.ccsds({ e }).conventional.generatorPoly.coeffs.toArray();
      expect([coefficients.length, coefficients.toReversed()]).toEqual([2 * e + 1, coefficients]);
    }
  });

  test("in the dual basis sends the traces of a symbol times the powers of α^117", () => {
    const code = presets.ccsds();
    const F = code.field;
    const dual = (x) =>
      [0, 1, 2, 3, 4, 5, 6, 7].reduce((bits, i) => 2 * bits + F.fieldTrace(F.mul(x, F.pow(2, 117 * i))), 0);
    const message = F.random([100], { seed: 1 }).toArray();
    const word = presets.ccsds({ dualBasis: false }).encode(message).toArray().map(dual);
    const sent = message.map(dual);
    expect([code.encode(sent).toArray(), code.parity(sent).toArray()]).toEqual([word, word.slice(100)]);
    const { word: received, erased } = damage(F, word, 10, 12, new Random(2));
    expect(code.detect([word, received]).toArray()).toEqual([false, true]);
    expect(code.decode(received, { erasures: erased }).toArray()).toEqual(sent);
    expect(code.tryDecode(received, { erasures: erased }).codeword.toArray()).toEqual(word);
    expect(code.tryDecode(received).codeword.toArray()).toEqual(received);
    expect([...code.encodeBytes(new Uint8Array(sent))]).toEqual(word);
    expect([...code.decodeBytes(new Uint8Array(received), { erasures: erased })]).toEqual(sent);
  });
});

describe("bytes", () => {
  test.each(reedsolo.cases)(
    "$length bytes with $parity of parity are those of reedsolo",
    ({ parity, length, encoded }) => {
      const bytes = new Uint8Array(length).map((_, i) => (i * i + 7 * i) % 251);
      expect(hex(presets.reedsolo(parity).encodeBytes(bytes))).toBe(encoded);
      expect(hex(presets.reedsolo(parity).decodeBytes(Buffer.from(encoded, "hex")))).toBe(hex(bytes));
    },
  );

  test("every length around a block comes back from a view, whose buffer stays as it was", () => {
    for (const code of [presets.dvb(), new ReedSolomon(255, 249, { systematic: false }), presets.reedsolo(0)]) {
      for (const length of [0, 1, code.k - 1, code.k, code.k + 1, 1500 * code.k + 7]) {
        const pool = Buffer.from(randomBytes(length + 6, length));
        const encoded = Buffer.concat([pool.subarray(0, 3), code.encodeBytes(pool.subarray(3, -3))]);
        for (let at = 3; code.t > 0 && at < encoded.length; at += 100) encoded[at] ^= 0x55;
        const before = hex(encoded);
        expect(hex(code.decodeBytes(encoded.subarray(3))) === hex(pool.subarray(3, -3))).toBe(true);
        expect(hex(encoded) === before).toBe(true);
      }
    }
  });

  test("erasures count over the whole input, and a failure names its blocks", () => {
    const code = presets.reedsolo();
    const bytes = randomBytes(245 * 1100 + 5, 1);
    const encoded = code.encodeBytes(bytes);
    const erasures = [255, 255 * 1050, 255 * 1100].flatMap((start) => Array.from({ length: 10 }, (_, i) => start + i));
    for (const at of erasures) encoded[at] ^= 1;
    expect(hex(code.decodeBytes(encoded, { erasures })) === hex(bytes)).toBe(true);
    expect(() => code.decodeBytes(encoded, { maxErrors: 2 })).toThrow("blocks 1, 1050, 1100 of 1101");
  });

  test("fuzzed input gives a DecodingError, or bytes whose encoding is near it", () => {
    const code = presets.reedsolo(2);
    let decoded = 0;
    for (let length = 0; length < 600; length++) {
      const noise = randomBytes(length, length);
      let again;
      try {
        again = code.encodeBytes(code.decodeBytes(noise));
      } catch (error) {
        expect(error).toBeInstanceOf(DecodingError);
        continue;
      }
      expect(again.length).toBe(length);
      expect(again.filter((byte, i) => byte !== noise[i]).length).toBeLessThanOrEqual(Math.ceil(length / 255));
      decoded++;
    }
    expect(decoded).toBeGreaterThan(100);
  });

  test("bad input is refused", () => {
    expect(() => presets.reedsolo().decodeBytes(new Uint8Array(265))).toThrow("the last block has 10 bytes");
    expect(() => presets.reedsolo().decodeBytes(new Uint8Array(20), { erasures: [20] })).toThrow("from 0 to 19");
    expect(() => presets.reedsolo().encodeBytes("text")).toThrow("takes bytes");
    expect(() => new ReedSolomon(15, 11).encodeBytes(new Uint8Array(3))).toThrow("over GF(256), not GF(2^4)");
  });
});
