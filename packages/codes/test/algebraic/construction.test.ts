import { GF, LimitError, ShapeError } from "@gf/core";
import { Poly } from "@gf/poly";
import { describe, expect, test } from "vitest";
import { BCH, CyclicCode, GeneralizedReedSolomon, LinearCode, presets, ReedSolomon } from "../../src";
import { valueAt } from "./channel";

describe("Reed-Solomon", () => {
  test("has the properties that galois gives", () => {
    const code = new ReedSolomon(15, 9);
    expect(code).toMatchObject({ n: 15, k: 9, d: 7, t: 3, alpha: 2, c: 1, isPrimitive: true, isNarrowSense: true });
    expect(code).toBeInstanceOf(CyclicCode);
    expect(String(code)).toBe("[15, 9, 7] Reed-Solomon code over GF(2^4)");
    expect(code.roots.toArray()).toEqual([2, 4, 8, 3, 6, 12]);
    expect(code.generatorPoly.coeffs.toArray()).toEqual([1, 7, 9, 3, 12, 10, 12]);
    expect(code.parityCheckMatrix.toArray()[0]).toEqual([9, 13, 15, 14, 7, 10, 5, 11, 12, 6, 3, 8, 4, 2, 1]);
    expect(String(code.generatorPoly.mul(code.parityCheckPoly))).toBe("x^15 + 1");
    expect(new ReedSolomon(15, { d: 7 }).k).toBe(9);
    expect(new ReedSolomon(5, 3, { field: GF(16), c: 0 })).toMatchObject({ isPrimitive: false, isNarrowSense: false });
  });

  test("takes any integer as its first exponent", () => {
    const roots = (c) => new ReedSolomon(15, 12, { c }).roots.toArray();
    expect([roots(-1), roots(2n ** 64n)]).toEqual([
      [9, 1, 2],
      [2, 4, 8],
    ]);
  });

  test("takes MATLAB's fields", () => {
    const modulus = (n) => parseInt(new ReedSolomon(n, n).field.irreduciblePoly.join(""), 2);
    expect([7, 127, 255, 16383, 65535].map(modulus)).toEqual([11, 137, 285, 17475, 69643]);
  });
});

describe("BCH", () => {
  test("has the dimensions and distances of the textbook table", () => {
    const table = { 57: 1, 51: 2, 45: 3, 39: 4, 36: 5, 30: 6, 24: 7, 18: 10, 16: 11, 10: 13, 7: 15, 1: 31, 63: 0 };
    for (const [k, t] of Object.entries(table)) expect(new BCH(63, Number(k))).toMatchObject({ t, d: 2 * t + 1 });
    expect(new BCH(63, { d: 17 })).toMatchObject({ k: 18, d: 17, isPrimitive: true, isNarrowSense: true });
    expect(new BCH(23, 12)).toMatchObject({ d: 5, isPrimitive: false, extensionField: { order: 2048 } });
    expect(String(new BCH(15, 7))).toBe("[15, 7] BCH code over GF(2) with designed distance 5");
  });

  // GUAVA's GeneratorPol(BCHCode(n, 1, d, GF(q))), with Z(q) as x.
  test.each([
    [15, 5, 4, [1, 3, 1, 1, 2, 2, 1]],
    [21, 4, 4, [1, 1, 0, 0, 1, 1, 0, 1, 1, 1]],
    [20, 4, 9, [1, 3, 3, 0, 8, 4, 1]],
    [9, 3, 8, [1, 6, 3, 6, 1]],
  ])("of length %i and distance %i over GF(%i) is that of GAP", (n, d, q, coefficients) => {
    expect(new BCH(n, { d, field: GF(q) }).generatorPoly.coeffs.toArray()).toEqual(coefficients);
  });

  test("over the field of its roots is a Reed-Solomon code, and over an isomorphic one still a code", () => {
    const field = GF(16);
    expect(new BCH(15, 9, { field }).generatorPoly.equals(new ReedSolomon(15, 9).generatorPoly)).toBe(true);
    const code = new BCH(15, 9, { field, extensionField: GF(16, { irreduciblePoly: 0x19 }) });
    expect(code.decode(code.encode([1, 7, 9]).toArray().with(1, 0)).toArray()).toEqual([1, 7, 9]);
  });
});

test("codewords vanish at the roots", () => {
  for (const code of [
    new ReedSolomon(12, 5, { field: GF(13), c: 7, systematic: false }),
    new ReedSolomon(26, 20, { field: GF(27) }),
    new BCH(80, { d: 9, field: GF(3), c: 4 }),
    presets.pdf417(30, 22),
    // Its parity table holds half of the message's symbols.
    new ReedSolomon(1280, 640, { field: GF(2013265921) }),
  ]) {
    const word = code.encode(code.field.random([code.k - 2], { seed: 1 })).toArray();
    const values = code.roots.toArray().map((root) => valueAt(code.roots.field, word, root));
    expect(values).toEqual(Array(code.d - 1).fill(0));
  }
});

test("a generalized Reed-Solomon word is a polynomial's values times the multipliers", () => {
  const F = GF(25);
  const [points, multipliers] = [F.array([3, 0, 24, 7, 11, 1]), [1, 2, 3, 20, 5, 6]];
  const code = new GeneralizedReedSolomon(points, 3, { multipliers });
  const values = Poly.from(F, [9, 8, 4], { order: "asc" }).evaluate(points).mul(multipliers);
  points.fill(0);
  expect(code.encode([9, 8, 4]).equals(values)).toBe(true);
  expect([String(code), code.points.get(0), code.multipliers.get(3)]).toEqual([
    "[6, 3, 4] Generalized Reed-Solomon code over GF(5^2)",
    3,
    20,
  ]);
});

test.each(
  [
    new ReedSolomon(8, 4, { field: GF(9) }),
    new ReedSolomon(7, 3, { systematic: false }),
    new ReedSolomon(7, 7),
    presets.aztec(4, 5, 2),
    new BCH(15, { d: 5, field: GF(4) }),
    new BCH(13, 4, { field: GF(3), systematic: false }),
    new GeneralizedReedSolomon(GF(7).range(7), 3, { multipliers: [1, 2, 3, 4, 5, 6, 1] }),
    new GeneralizedReedSolomon(GF(5).range(4), 1),
    new GeneralizedReedSolomon(GF(5).range(4), 4),
  ].map((code) => [String(code), code]),
)("%s agrees with its own matrices", (_, code) => {
  const { field: F, n, k, generatorMatrix: G, parityCheckMatrix: H } = code;
  const plain = new LinearCode(G);
  const [messages, noise] = [k, n].map((length) => F.random([6, length], { seed: 2 }));
  const words = code.encode(messages);
  expect(words.equals(messages.matmul(G))).toBe(true);
  expect(code.syndrome(noise).equals(noise.matmul(H.T))).toBe(true);
  expect(LinearCode.fromParityCheck(H).equals(plain)).toBe(true);
  words.select("::2").assign(noise.select("::2"));
  expect(code.detect(words).toArray()).toEqual(plain.detect(words).toArray());
  expect([code.isSystematic, code.minimumDistance(), code.coveringRadius(), code.weightDistribution()]).toEqual([
    plain.isSystematic,
    plain.minimumDistance(),
    plain.coveringRadius(),
    plain.weightDistribution(),
  ]);
  expect(code.dualCode().equals(plain.dualCode())).toBe(true);
});

test("bad parameters are refused with the cause", () => {
  const [points, big] = [GF(7).range(5), GF(2013265921)];
  const refusals = [
    [() => new ReedSolomon(204, 188), RangeError, /must divide 255.*shorter messages/],
    [() => new ReedSolomon(15, 16), RangeError, "k must be from 1 to 15"],
    [() => new ReedSolomon(15), TypeError, "(n, k) or (n, { d })"],
    [() => new ReedSolomon(15, 9, { d: 5 }), RangeError, "which is 7 here"],
    [() => new ReedSolomon(15, 9, { alpha: 8 }), RangeError, "8 has order 5"],
    [() => new ReedSolomon(5, 3, { field: GF(16), alpha: 2 }), RangeError, "2^5 is not 1"],
    [() => new ReedSolomon(15, 9, { c: 0.5 }), RangeError, "must be an integer"],
    [() => new ReedSolomon(15, 9, { alpha: null }), TypeError, "null"],
    [() => new BCH(2 ** 20 - 1, { d: 2 ** 17 }), LimitError, "2^34 products"],
    [() => (presets.qr(26, 16).k = 3), TypeError, "k"],
    [() => new ReedSolomon(15, 9, { field: 16 }), TypeError, "takes a field"],
    [() => new ReedSolomon(15, 9, { fcr: 0 }), TypeError, "field, d, alpha, c, systematic"],
    [() => new ReedSolomon(2 ** 32 - 1, 9), LimitError, "2^24"],
    [() => new ReedSolomon(15, 9).decode([1, 2, 3, 4, 5, 6]), ShapeError, "7 to 15 symbols"],
    [() => new ReedSolomon(2 ** 18, 9, { field: big }), LimitError, "2^34 products"],
    [() => new BCH(15, 8), RangeError, "the nearest are 7 and 11"],
    [() => new BCH(15, 3, { c: 0 }), RangeError, "the nearest is 4"],
    [() => new BCH(15, 7, { d: 3 }), RangeError, "has dimension 11, not 7"],
    [() => new BCH(15, { d: 15, c: 0 }), RangeError, "has dimension 0"],
    [() => new BCH(14, 7), RangeError, "no multiple of 2"],
    [() => new BCH(15, 7, { field: GF(4), extensionField: GF(8) }), RangeError, "must contain GF(2^2)"],
    [() => new BCH(15, 7, { extensionField: GF(32) }), RangeError, "must divide 31"],
    [() => new BCH(1019, 1), LimitError, "extensionField"],
    [() => new BCH(7, { d: 2, field: GF(2, 20) }), LimitError, "2^16 symbols"],
    [() => new GeneralizedReedSolomon([1, 2, 3], 2), TypeError, "takes a field array"],
    [() => new GeneralizedReedSolomon(GF(7).array([1, 2, 1]), 2), RangeError, "1 is there twice"],
    [() => new GeneralizedReedSolomon(points, 2, { multipliers: [1, 1, 0, 1, 1] }), RangeError, "multiplier 2 is 0"],
    [() => new GeneralizedReedSolomon(points, 2, { multipliers: [1, 1] }), ShapeError, "5 multipliers"],
    [() => presets.qr(256, 200), RangeError, "from 1 to 255"],
    [() => presets.aztec(7, 20, 10), RangeError, "4, 6, 8, 10 or 12"],
    [() => presets.ccsds({ e: 4 }), RangeError, "8 or 16"],
  ];
  for (const [call, kind, message] of refusals) {
    expect(call).toThrow(kind);
    expect(call).toThrow(message);
  }
});
