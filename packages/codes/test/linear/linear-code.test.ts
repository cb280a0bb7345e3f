import { FieldMismatchError, GF, GF2, NoSolutionError, ShapeError } from "@gf/core";
import { rank, rowReduce } from "@gf/linalg";
import { Poly } from "@gf/poly";
import { inspect } from "node:util";
import { describe, expect, it } from "vitest";
import * as codes from "../../src";
import { sampleCodes } from "./naive";

const { CyclicCode, GolayCode, HammingCode, LinearCode, QuadraticResidueCode, ReedMullerCode, RepetitionCode } = codes;
const WIDE = GF(2n ** 127n - 1n);

function* everyKind() {
  for (const code of sampleCodes(30)) yield* [code, code.dualCode(), LinearCode.fromParityCheck(code.generatorMatrix)];
  for (const systematic of [true, false]) {
    yield new CyclicCode(8, Poly.from(GF(3), "2x^4 + 2x^3 + 2x + 1"), { systematic });
    yield new CyclicCode(6, Poly.from(WIDE, "x^2 + x + 1"), { systematic });
    yield new CyclicCode(5, Poly.one(GF(9)), { systematic });
    yield new CyclicCode(4, Poly.from(GF(5), "x^4 + 4"), { systematic });
    yield new QuadraticResidueCode(GF(9), 5, { systematic });
  }
  yield* [
    new HammingCode(GF(4), 3),
    new HammingCode(GF2, 2),
    new RepetitionCode(GF(5), 4),
    new RepetitionCode(WIDE, 1),
  ];
  yield* [0, 1, 2, 4].map((r) => new ReedMullerCode(r, 4));
  yield* [new GolayCode(GF(3), { extended: false }), LinearCode.random(WIDE, 7, 3, { seed: 1 })];
  yield LinearCode.fromParityCheck(WIDE.random([3, 7], { seed: 1 }));
}

describe("every kind of code", () => {
  it("encodes, checks and reads words as its matrices say", () => {
    for (const code of everyKind()) {
      const { field: F, n, k, generatorMatrix: G, parityCheckMatrix: H } = code;
      expect([G.shape, H.shape, rank(G), rank(H), code.rate]).toEqual([[k, n], [n - k, n], k, n - k, k / n]);
      expect(G.matmul(H.T).countNonzero()).toBe(0);
      expect(code.isSystematic).toBe(G.select(":", `:${k}`).equals(F.identity(k)));
      for (const batch of [[], [0], [1], [5]]) {
        const [messages, words] = [k, n].map((length) => F.random([...batch, length], { seed: length }));
        const codewords = code.encode(messages);
        expect(codewords.equals(messages.matmul(G)), String(code)).toBe(true);
        expect(code.syndrome(words).equals(words.matmul(H.T)), String(code)).toBe(true);
        expect(code.detect(words).equals(words.matmul(H.T).any({ axis: -1 }))).toBe(true);
        expect([code.contains(codewords), code.contains(words)]).toEqual([true, !code.detect(words).any()]);
        expect([code.unencode(codewords).equals(messages), code.decode(codewords).equals(messages)]).toEqual([
          true,
          true,
        ]);
        if (code.isSystematic) expect(code.parity(messages).equals(messages.matmul(G.select(":", `${k}:`)))).toBe(true);
        else expect(() => code.parity(messages)).toThrow("only a systematic code has parity symbols");
      }
      expect(code.informationSet()).toEqual(new LinearCode(G).informationSet());
      const dual = code.dualCode();
      expect([dual.k, dual.contains(H), dual.dualCode().equals(code)]).toEqual([n - k, true, true]);
      expect(code.minimumDistance()).toBe(new LinearCode(G).minimumDistance());
      expect(dual.minimumDistance()).toBe(new LinearCode(H).minimumDistance());
    }
  });
});

describe("LinearCode", () => {
  const F = GF(3);
  const rows = [
    [1, 1, 2, 0],
    [0, 1, 1, 2],
  ];

  it("keeps independent rows, and dependent ones change nothing", () => {
    expect(new LinearCode(F.array(rows)).generatorMatrix.toArray()).toEqual(rows);
    expect(LinearCode.fromParityCheck(F.array(rows)).parityCheckMatrix.toArray()).toEqual(rows);
    const dependent = F.array([...rows, [1, 2, 0, 2], [0, 0, 0, 0]]);
    expect(new LinearCode(dependent).generatorMatrix.equals(rowReduce(F.array(rows)))).toBe(true);
    expect(LinearCode.fromParityCheck(dependent).equals(new LinearCode(F.array(rows)).dualCode())).toBe(true);
  });

  it("may be the zero code or the whole space", () => {
    for (const zero of [new LinearCode(F.zeros([0, 3])), new LinearCode(F.zeros([2, 3]))]) {
      expect([zero.k, zero.minimumDistance(), zero.coveringRadius(), zero.decodingRadius]).toEqual([0, 4, 3, 3]);
      expect([zero.encode([]).toArray(), zero.tryDecode([1, 2, 1]).codeword.toArray()]).toEqual([
        [0, 0, 0],
        [0, 0, 0],
      ]);
      const whole = zero.dualCode();
      expect([whole.minimumDistance(), whole.coveringRadius(), whole.weightDistribution()]).toEqual([
        1,
        0,
        [1n, 6n, 12n, 8n],
      ]);
    }
  });

  it("shares no memory with its user", () => {
    const G = F.array(rows);
    const code = new LinearCode(G);
    G.fill(0);
    code.generatorMatrix.data.fill(0);
    expect(() => code.generatorMatrix.set([0, 0], 2)).toThrow("read-only");
    expect(() => code.parityCheckMatrix.fill(0)).toThrow("read-only");
    expect(code.encode([1, 0]).toArray()).toEqual(rows[0]);
    const word = F.array(rows[0]);
    code.tryDecode(word).codeword.fill(0);
    expect(word.toArray()).toEqual(rows[0]);
  });

  it("cannot be changed, and keeps its workings to itself", () => {
    const code = new GolayCode(GF2, { extended: false });
    expect(() => (code.k = 3)).toThrow(TypeError);
    expect(Object.keys(code)).toEqual(["field", "n", "k"]);
    expect(String(code.parityCheckPoly.mul(code.generatorPoly))).toBe("x^23 + 1");
  });

  it("answers for a long code of high rate from its parity checks", () => {
    const code = new HammingCode(GF2, 16);
    const word = code.minimumWeightCodeword();
    expect([code.contains(word), word.countNonzero(), code.isInformationSet(code.informationSet())]).toEqual([
      true,
      3,
      true,
    ]);
  });

  it("takes lists, typed arrays, text, other dtypes and strided views", () => {
    const code = new LinearCode(F.array(rows, { dtype: "int32", order: "F" }));
    const views = [F.array([0, 2, 1, 0]).select("1:3"), F.array([1, 2]).flip(), F.array([2, 1], { dtype: "uint64" })];
    for (const message of [
      [2, 1],
      [2n, "1"],
      [2, 1n],
      Float64Array.of(2, 1),
      Buffer.from([0, 2, 1]).subarray(1),
      ...views,
    ]) {
      expect(code.encode(message).toArray()).toEqual([2, 0, 2, 2]);
    }
  });

  it("is not disturbed by codes over other fields", () => {
    const several = [GF2, F, GF(4)].map((field) => new HammingCode(field, 2));
    for (const code of [...several, ...several]) {
      const word = code.randomCodeword({ seed: 1 });
      expect(code.tryDecode(codes.channels.addErrors(word, 1, { seed: 2 })).codeword.equals(word)).toBe(true);
    }
  });

  it("prints its parameters, the same before and after a computation", () => {
    const code = new LinearCode(F.array(rows));
    code.minimumDistance();
    expect([String(code), inspect(code)]).toEqual(Array(2).fill("[4, 2] Linear code over GF(3)"));
  });

  it("is the same for one seed, and never of a lower dimension", () => {
    expect(LinearCode.random(GF2, 6, 2, { seed: 1 }).generatorMatrix.toArray()).toMatchInlineSnapshot(`
      [
        [
          0,
          0,
          0,
          1,
          0,
          1,
        ],
        [
          1,
          1,
          0,
          0,
          0,
          0,
        ],
      ]
    `);
    for (let seed = 0; seed < 20; seed++) expect(rank(LinearCode.random(GF2, 3, 3, { seed }).generatorMatrix)).toBe(3);
  });

  it("refuses bad input with its cause", () => {
    const code = new LinearCode(F.array(rows));
    expect(() => new LinearCode(rows)).toThrow("LinearCode takes a field array");
    expect(() => new LinearCode(F.array([1, 2]))).toThrow(ShapeError);
    expect(() => new LinearCode(F.zeros([2, 0]))).toThrow("at least one column, got shape [2, 0]");
    expect(() => LinearCode.random(F, 3, 4)).toThrow("the dimension k must be from 0 to 3, got 4");
    expect(() => code.encode([1])).toThrow("a message of this [4, 2] code has 2 symbols, got 1");
    expect(() => code.syndrome([[1, 2, 0]])).toThrow("a word of this [4, 2] code has 4 symbols, got 3");
    expect(() => code.encode(1)).toThrow("expected a message, or a matrix with one in each row, got shape []");
    for (const bad of [3, -1, 0.5, NaN, 2 ** 32 + 1]) expect(() => code.encode([1, bad])).toThrow(RangeError);
    expect(() => code.encode(GF2.array([1, 0]))).toThrow(FieldMismatchError);
    expect(() => code.unencode([rows[0], [1, 0, 0, 0]])).toThrow(
      new NoSolutionError("row 1 is not a codeword; decode corrects errors"),
    );
    expect([code.equals(rows), code.equals(new LinearCode(GF(5).array(rows)))]).toEqual([false, false]);
  });
});
