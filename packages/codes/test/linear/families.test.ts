import { GF, GF2, LimitError } from "@gf/core";
import { Poly } from "@gf/poly";
import { describe, expect, it } from "vitest";
import { CyclicCode, HammingCode, LinearCode, QuadraticResidueCode, ReedMullerCode, RepetitionCode } from "../../src";
import { patterns } from "./naive";

const rows = (matrix) => matrix.toArray().map((row) => row.join(""));

describe("HammingCode", () => {
  it("has Sage's matrices", () => {
    expect(rows(new HammingCode(GF2, 3).generatorMatrix)).toEqual(["1000011", "0100101", "0010110", "0001111"]);
    expect(rows(new HammingCode(GF(3), 3).parityCheckMatrix)).toEqual([
      "1011010111011",
      "0112001120112",
      "0000111112222",
    ]);
  });

  it.each([
    [2, 5],
    [3, 4],
    [4, 3],
    [9, 3],
    [16, 2],
  ])("over GF(%i) of order %i corrects every single error", (q, r) => {
    const code = new HammingCode(GF(q), r);
    const general = new LinearCode(code.generatorMatrix);
    expect([general.isPerfect(), general.coveringRadius(), code.coveringRadius()]).toEqual([true, 1, 1]);
    const word = code.randomCodeword({ seed: 1 });
    const { codeword, errors } = code.tryDecode(word.add([...patterns(q, code.n, 1)]));
    expect([codeword.eq(word).all(), new Set(errors)]).toEqual([true, new Set([1])]);
  });
});

describe("ReedMullerCode", () => {
  it("holds the monomials by degree, then in lexicographic order", () => {
    const monomials = ["11111111", "01010101", "00110011", "00001111", "00010001", "00000101", "00000011"];
    expect(rows(new ReedMullerCode(2, 3).generatorMatrix)).toEqual(monomials);
  });

  it("is (u | u + v) of two shorter ones", () => {
    expect(new ReedMullerCode(2, 4).uPlusV(new ReedMullerCode(1, 4)).equals(new ReedMullerCode(2, 5))).toBe(true);
    expect(new ReedMullerCode(1, 5).dualCode()).toMatchObject({ r: 3, m: 5 });
  });

  it("corrects every pattern within its radius", () => {
    for (const [r, m] of [
      [1, 4],
      [2, 5],
    ]) {
      const code = new ReedMullerCode(r, m);
      const word = code.randomCodeword({ seed: 1 });
      expect(
        code
          .tryDecode(word.add([...patterns(2, code.n, 3)]))
          .codeword.eq(word)
          .all(),
      ).toBe(true);
    }
  });
});

describe("CyclicCode", () => {
  const F = GF(3);
  const g = Poly.from(F, "x^4 + x^3 + x + 2");

  it("has the multiples of g, the first symbol of the highest degree", () => {
    const message = [2, 0, 1, 1];
    const plain = new CyclicCode(8, g, { systematic: false });
    expect(Poly.from(F, plain.encode(message)).equals(g.mul(message))).toBe(true);
    expect(Poly.from(F, new CyclicCode(8, g).encode(message)).mod(g).degree).toBe(-1);
    expect(String(plain.parityCheckPoly.mul(g))).toBe("x^8 + 2");
    expect(new CyclicCode(8, g.scale(2)).generatorPoly.equals(g)).toBe(true);
    expect(plain.dualCode()).toBeInstanceOf(CyclicCode);
  });

  it.each([true, false])("of length 65,536 needs no matrix (systematic: %s)", (systematic) => {
    const P = GF(65537);
    const code = new CyclicCode(65536, Poly.from(P, "x^256 + 65536"), { systematic });
    const messages = P.random([2, code.k], { seed: 1 });
    const words = code.encode(messages);
    expect(Poly.from(P, words.select(1)).mod(code.generatorPoly).degree).toBe(-1);
    expect(code.unencode(words).equals(messages)).toBe(true);
    expect(() => code.generatorMatrix).toThrow(LimitError);
  });
});

describe("QuadraticResidueCode", () => {
  it.each([
    [2, 47],
    [3, 13],
    [4, 5],
    [4, 7],
    [5, 11],
    [8, 7],
    [9, 7],
    [25, 3],
    [65521, 13],
    [2, 263],
    [3, 227],
  ])("over GF(%i) of length %i is fixed by the squares and swapped by the others", (q, n) => {
    const code = new QuadraticResidueCode(GF(q), n);
    expect([code.k, code.generatorPoly.degree]).toEqual([(n + 1) / 2, (n - 1) / 2]);
    expect(new CyclicCode(n, code.generatorPoly).k).toBe(code.k);
    const squares = new Set(Array.from({ length: n }, (_, i) => (i * i) % n));
    for (let a = 2; a < Math.min(n, n > 100 ? 4 : 20); a++) {
      const multiplier = Array.from({ length: n }, (_, i) => (a * i) % n);
      expect(code.isPermutationAutomorphism(multiplier)).toBe(squares.has(a));
    }
  });

  it("works over a field whose modulus is not Conway's", () => {
    expect(new QuadraticResidueCode(GF(2, 8, { irreduciblePoly: 0x11b }), 5).minimumDistance()).toBe(3);
  });
});

describe("RepetitionCode", () => {
  it("knows the covering radius that a search finds", () => {
    for (const q of [2, 3, 4]) {
      for (let n = 1; n < 9; n++) {
        const code = new RepetitionCode(GF(q), n);
        expect(code.coveringRadius()).toBe(new LinearCode(code.generatorMatrix).coveringRadius());
      }
    }
  });

  it("may be long", () => {
    const code = new RepetitionCode(GF(7), 200_000);
    expect([code.contains(code.encode([3])), code.decode(code.encode([3])).item()]).toEqual([true, 3]);
  });
});

it("a family refuses bad parameters with the cause, and huge ones at once", () => {
  expect(() => new HammingCode(GF2, 1)).toThrow("the order r must be at least 2, got 1");
  expect(() => new HammingCode(3, GF2)).toThrow("HammingCode takes a field");
  expect(() => new ReedMullerCode(4, 3)).toThrow("the order r must be from 0 to 3, got 4");
  expect(() => new RepetitionCode(GF2, 0)).toThrow(RangeError);
  expect(() => new CyclicCode(6, Poly.from(GF2, "x^3 + x + 1"))).toThrow('divide x^6 - 1, and "x^3 + x + 1" does not');
  expect(() => new CyclicCode(7, Poly.zero(GF2))).toThrow(RangeError);
  expect(() => new CyclicCode(7, "x^3 + x + 1")).toThrow("CyclicCode takes a polynomial");
  expect(() => new QuadraticResidueCode(GF2, 15)).toThrow("must be an odd prime, got 15");
  expect(() => new QuadraticResidueCode(GF2, 11)).toThrow("not a nonzero square modulo 11");
  expect(() => new QuadraticResidueCode(GF(7), 7)).toThrow("not a nonzero square modulo 7");
  for (const build of [
    () => new HammingCode(GF2, 25),
    () => new HammingCode(GF(2n ** 255n - 19n), 1e9),
    () => new ReedMullerCode(1, 1e9),
    () => new RepetitionCode(GF2, 1e9),
    () => new CyclicCode(1e9, Poly.from(GF2, "x + 1")),
    () => new QuadraticResidueCode(GF2, 2 ** 31 - 1),
    () => LinearCode.random(GF2, 1e6, 1e6),
    () => new ReedMullerCode(12, 24).generatorMatrix,
  ]) {
    expect(build).toThrow(LimitError);
  }
});
