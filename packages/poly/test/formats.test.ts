import { readFileSync } from "node:fs";
import { inspect } from "node:util";
import { FieldMismatchError, GF, GFError, ParseError, ShapeError, withPrintOptions } from "@gf/core";
import { Random } from "@gf/core/toolkit";
import { describe, expect, test } from "vitest";
import { convolve, crt, gcd, Poly } from "../src";
import { FIELDS } from "./setup";

const F = GF(7);

describe("text", () => {
  test.each([
    "x^3 + 6x + 2",
    "x**3 - x + 2",
    "2 + 6*t + t^3",
    "X³ − X + 2",
    " z^{3}+3z+3 z\n+ 1 + 1z^0",
    "-6x^3 - 1*x - 5 + 0x^9",
  ])("%j reads as people mean it", (text) => {
    expect(Poly.from(F, text).coeffs.toArray()).toEqual([1, 0, 6, 2]);
  });

  test.each([
    ["", 1],
    ["x^2 +", 6],
    ["x^2 + y", 7],
    ["x^2 + 7x", 7],
    ["1 + x^-1", 5],
    ["x^2 x", 5],
    ["1.5x", 2],
    ["x8 + 1", 2],
    ["2e3", 3],
    ["1B", 1],
    ["(x + 1)x", 1],
  ])("%j is a ParseError at column %i", (text, column) => {
    expect(() => Poly.from(F, text)).toThrow(expect.objectContaining({ name: "ParseError", column }));
  });

  test("coefficients of an extension are written in the field's way, and read back", () => {
    const f = Poly.from(GF(16), [3, 1, 2]);
    const texts = [{}, { repr: "poly" }, { repr: "power" }, { repr: "poly", variable: "y", order: "asc" }].map((o) =>
      f.toString(o),
    );
    expect(texts).toEqual(["3x^2 + x + 2", "(z + 1)x^2 + x + (z)", "(α^4)x^2 + x + (α)", "(x) + y + (x + 1)y^2"]);
    for (const text of texts) expect(Poly.from(GF(16), text).equals(f)).toBe(true);
    expect(withPrintOptions({ repr: "power", order: "asc" }, () => String(f))).toBe("(α) + x + (α^4)x^2");
    expect(() => Poly.from(GF(16), "x + (a^9)")).toThrow(/column 5/);
  });

  test.each(FIELDS.slice(0, 7).map((K) => [K.name, K]))("every repr over %s reads back", (_, K) => {
    const f = Poly.random(K, 5, { seed: 1 });
    for (const repr of ["int", "poly", "power"]) expect(Poly.from(K, f.toString({ repr })).equals(f)).toBe(true);
  });

  test("text in α or in the field's own variable is an element, never a polynomial in it", () => {
    const x = Poly.x(GF(16));
    expect([x.mul("α^5"), x.add("α"), Poly.from(GF(16, { variable: "g" }), "g + 1")].map(String)).toEqual([
      "6x",
      "x + 2",
      "3",
    ]);
    expect(() => x.toString({ variable: "α" })).toThrow(/names an element/);
    const f = Poly.random(GF(9, { repr: "power", variable: "x" }), 6, { seed: 1 });
    expect(Poly.from(f.field, String(f)).equals(f)).toBe(true);
    for (const text of ["1B", "1e2", "x7+1"]) expect(() => GF(256).element(text)).toThrow(ParseError);
  });

  test("a variable that could be read as part of a number reads back too", () => {
    for (const variable of ["b", "e", "o", "x"]) {
      const f = Poly.from(GF(101), [10, 20, 0]);
      expect(Poly.from(GF(101), f.toString({ variable })).equals(f)).toBe(true);
    }
  });

  test("the console shortens, toString does not, and operators are refused", () => {
    const f = Poly.from(F, Array(2000).fill(1));
    expect(inspect(f)).toBe("Poly(x^1999 + x^1998 + x^1997 + ... + x^2 + x + 1, GF(7))");
    expect(String(f).split("+")).toHaveLength(2000);
    expect(() => f + f).toThrow(/f\.add\(g\)/);
    expect(() => f.toString({ variable: "1" })).toThrow(/variable/);
  });

  test("random text gives a polynomial that prints back, or one of our errors", () => {
    const random = new Random(1);
    const pieces = [..."xxxy+++--^^*()²⁻ 0123456α{}.", "**", "x^", " + ", "99999999999999999999", "0x1"];
    let read = 0;
    for (let i = 0; i < 3000; i++) {
      const K = i % 2 ? F : GF(9);
      const text = Array.from({ length: 1 + random.below(7) }, () => pieces[random.below(pieces.length)]).join("");
      let f;
      try {
        f = Poly.from(K, text);
      } catch (error) {
        expect(error, text).toBeInstanceOf(GFError);
        continue;
      }
      read++;
      expect(Poly.from(K, String(f)).equals(f), text).toBe(true);
    }
    expect(read).toBeGreaterThan(250);
  });
});

describe("JSON", () => {
  const sample = JSON.parse(readFileSync(new URL("samples/polys.json", import.meta.url), "utf8"));
  const polys = [
    Poly.from(F, "x^3 + 2x + 1"),
    Poly.zero(GF(2)),
    Poly.from(GF(256, { irreduciblePoly: 0x11b }), [3, 1, 1, 2]),
    Poly.fromDegrees(GF(2n ** 61n - 1n), [1e12, 0], [2n ** 61n - 2n, 5n]),
  ];

  test("the stored sample opens, and is still what toJSON writes", () => {
    expect(sample.map((stored, i) => Poly.fromJSON(stored).equals(polys[i]))).toEqual([true, true, true, true]);
    expect(JSON.parse(JSON.stringify(polys))).toEqual(sample);
  });

  test("damage is a ParseError that names it", () => {
    const damaged = (change) => () => Poly.fromJSON({ ...sample[0], ...change });
    expect(damaged({ version: 2 })).toThrow(/version 2/);
    expect(damaged({ degrees: [3, 3, 0] })).toThrow(/must descend/);
    expect(damaged({ coeffs: [1, 2] })).toThrow(/3 degrees and 2 coeffs/);
    expect(damaged({ coeffs: [1, 7, 1] })).toThrow(ParseError);
    expect(() => Poly.fromJSON(F.toJSON())).toThrow(/"gf\/poly"/);
  });

  test("random damage gives a polynomial with the stored terms, or one of our errors", () => {
    const random = new Random(2);
    const tokens = [
      "0",
      "1",
      "-1",
      "1.5",
      "1e300",
      "null",
      "[]",
      "{}",
      '"x"',
      '"99999999999999999999"',
      "true",
      "[[1]]",
      "",
    ];
    let read = 0;
    for (let i = 0; i < 3000; i++) {
      const parts = JSON.stringify(sample[i % sample.length]).split(/("[^"]*"|\d+)/);
      parts[random.below(parts.length)] = tokens[random.below(tokens.length)];
      let f;
      try {
        f = Poly.fromJSON(parts.join(""));
      } catch (error) {
        expect(error, parts.join("")).toBeInstanceOf(GFError);
        continue;
      }
      read++;
      const { degrees, coeffs } = JSON.parse(parts.join(""));
      expect(degrees.map((degree) => String(f.coefficient(degree)))).toEqual(coeffs.map(String));
    }
    expect(read).toBeGreaterThan(20);
  });
});

describe("building and reading", () => {
  test.each(FIELDS.map((K) => [K.name, K]))("the integer of a polynomial over %s is its digits in radix q", (_, K) => {
    for (const degree of [0, 1, 7, 8, 70]) {
      const f = Poly.random(K, degree, { seed: degree });
      const integer = f.coeffs.toArray().reduce((n, c) => n * BigInt(K.order) + BigInt(c), 0n);
      expect([f.degree, f.toBigInt(), Poly.fromInt(K, integer).equals(f)]).toEqual([degree, integer, true]);
    }
    expect([Poly.zero(K).toBigInt(), Poly.fromInt(K, 0).degree]).toEqual([0n, -1]);
  });

  test("every form of input gives the same polynomial", () => {
    const forms = [
      Poly.from(F, [0, 2, 0, 5n]),
      Poly.from(F, Uint8Array.of(5, 0, 2), { order: "asc" }),
      Poly.from(F, F.array([5, 0, 2], { dtype: "int64" }).flip()),
      Poly.from(F, Poly.from(GF(7n), "2x^2 + 5")),
      Poly.fromDegrees(F, [0, 2, 2], [5, 1, 1]),
      Poly.fromRoots(F, [1, 6, 3], { multiplicities: [1, 1n, 0] }).times(-5),
    ];
    expect(new Set(forms.map(String))).toEqual(new Set(["2x^2 + 5"]));
    const [f] = forms;
    expect([f.leadingCoeff, f.nonzeroCoeffs.toArray(), f.coefficients({ size: 4 }).toArray()]).toEqual([
      2,
      [2, 5],
      [0, 2, 0, 5],
    ]);
    expect([f.degrees, Poly.zero(F).degrees]).toEqual([[2, 1, 0], [0]]);
    expect([Poly.from(GF(2), 1).degree, Poly.fromInt(GF(2), 6).degree]).toEqual([0, 2]);
    expect(convolve([0, 1, 2], F.array([3, 0])).toArray()).toEqual([0, 3, 6, 0]);
  });

  test("a polynomial shares no memory with its input or its results", () => {
    const source = F.array([1, 2, 3]);
    const f = Poly.from(F, source, { order: "asc" });
    source.fill(0);
    f.coefficients().fill(0);
    f.coeffs.data.fill(0);
    convolve(F.array([1]), [1]).fill(0);
    expect(() => f.coeffs.set(0, 1)).toThrow(/read-only/);
    expect([String(f), f.coeffs.toArray(), Object.isFrozen(f)]).toEqual(["3x^2 + 2x + 1", [3, 2, 1], true]);
  });

  test("misuse is refused with its cause", () => {
    const f = Poly.x(GF(256));
    for (const bad of [256, -1, 1.5, [1, 256]]) expect(() => f.add(bad)).toThrow(RangeError);
    for (const bad of [null, undefined, {}, true]) expect(() => f.mul(bad)).toThrow(/a polynomial is a Poly/);
    expect(() => f.add([[1, 2]])).toThrow(ShapeError);
    expect(() => f.add(Poly.x(F))).toThrow(FieldMismatchError);
    expect(() => f.add(Poly.x(GF(256, { irreduciblePoly: 0x11b })))).toThrow(/modulo x\^8 \+ x\^4 \+ x\^3 \+ x \+ 1/);
    for (const other of [Poly.x(F), F.array([1, 0]), null, 256]) expect(f.equals(other)).toBe(false);
    expect(() => Poly.from([1, 2])).toThrow(/takes a field/);
    expect(() => new Poly([1, 2])).toThrow(/Poly\.from/);
    expect(() => gcd(12, 18)).toThrow(/@gf\/core\/integers/);
    expect(() => crt([f], [f, f])).toThrow(ShapeError);
    expect(() => Poly.fromDegrees(F, [2, -1])).toThrow(/at least 0/);
    expect(() => f.coefficients({ size: 1 })).toThrow(/at least 2/);
  });
});
