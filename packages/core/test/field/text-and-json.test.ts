import { readFileSync } from "node:fs";
import { FieldMismatchError, fromJSON, GF, GFError, ParseError } from "@gf/core";
import { sampleFields } from "@gf/core/testing";
import { Random } from "@gf/core/toolkit";
import { describe, expect, test } from "vitest";
import { labelled } from "./naive-field";

const AES = GF(256, { irreduciblePoly: 0x11b });

describe("an element", () => {
  test.each([
    ["27", 27],
    [" 0x1B ", 27],
    ["0b11011", 27],
    ["x^4 + x^3 + x + 1", 27],
    ["1+z+z**3+z⁴", 27],
    ["z8^4 + z8^3 + z8 + 1", 27],
    ["α", 3],
    ["α^2", 5],
    ["alpha^255", 1],
    ["α^-1", 0xf6],
    ["α^2 + α", 6],
    [27n, 27],
    [AES.array(27), 27],
  ])("is read from %s", (like, x) => {
    expect(AES.element(like)).toBe(x);
  });

  test.each(["1B", "ff", "a", "1e2", "x8 + 1"])("is not guessed from %j", (text) => {
    expect(() => GF(256).element(text)).toThrow(ParseError);
  });

  test("takes signs and coefficients in odd characteristic", () => {
    expect(["2x^2 - x + 4", "-x", "2*x + 3·x"].map((text) => GF(125).element(text))).toEqual([74, 20, 0]);
  });

  test.each([
    [256, RangeError],
    [-1, RangeError],
    [1.5, RangeError],
    [NaN, RangeError],
    [Infinity, RangeError],
    [256n, RangeError],
    ["256", RangeError],
    ["-1", RangeError],
    ["x^8", ParseError],
    ["x^-1", ParseError],
    ["2x", ParseError],
    ["x + y", ParseError],
    ["1 + 1", ParseError],
    ["1.5", ParseError],
    ["", ParseError],
    [true, TypeError],
    [null, TypeError],
    [undefined, TypeError],
    [[1], TypeError],
    [GF(256).array(1), FieldMismatchError],
  ])("is never reduced or guessed from %s", (like, type) => {
    expect(() => AES.element(like)).toThrow(type);
    expect(() => AES.add(1, like)).toThrow(type);
  });

  test("is refused as a number past 2^53, and so is an exponent", () => {
    const F = GF(2n ** 61n - 1n);
    expect(F.element(2 ** 53 - 1)).toBe(2n ** 53n - 1n);
    for (const call of [() => F.element(2 ** 53), () => F.pow(2, 2 ** 53), () => F.times(2, 2 ** 53)]) {
      expect(call).toThrow(/pass a bigint/);
    }
  });

  test("is written in each form", () => {
    const written = (F, x) => ["int", "poly", "power"].map((repr) => F.format(x, { repr }));
    expect(written(AES, 27)).toEqual(["27", "x^4 + x^3 + x + 1", "α^200"]);
    expect([0, 1, 3].map((x) => written(AES, x)[2])).toEqual(["0", "1", "α"]);
    expect(written(GF(31), 9)).toEqual(["9", "9", "α^2"]);
    expect(AES.with({ repr: "power", variable: "g" }).format(5)).toBe("g^2");
  });

  test("comes back from its text, under every repr and variable", () => {
    for (const field of [AES, GF(31), GF(27), GF(9n, { irreduciblePoly: "x^2 + 1" })]) {
      for (const repr of ["int", "poly", "power"]) {
        for (const variable of [undefined, "x", "α", "z8"]) {
          const F = field.with({ repr, variable });
          const all = F.elements().toArray();
          expect(all.map((x) => F.element(F.format(x)))).toEqual(all);
        }
      }
    }
  });

  test("comes from any text as an element or as one of our errors", () => {
    const pieces = ["x", "α", "^", "**", "-", "+", " ", "0", "1", "2", "0x", "{", "}", "⁻", "²", "99999999999", "*"];
    const random = new Random(1);
    const F = GF(27);
    for (let i = 0; i < 3000; i++) {
      const text = Array.from({ length: 1 + random.below(6) }, () => pieces[random.below(pieces.length)]).join("");
      let outcome;
      try {
        outcome = F.element(text);
      } catch (error) {
        outcome = error;
      }
      const isElement = Number.isInteger(outcome) && outcome >= 0 && outcome < 27;
      expect(isElement || outcome instanceof GFError || outcome instanceof RangeError, text).toBe(true);
    }
  });
});

describe("a field as JSON", () => {
  const full = GF(3n, 40, { primitiveElement: "x", verify: false, mode: "calculate", repr: "power", variable: "g" });

  test.each(labelled([...sampleFields(), full, GF(7, { irreduciblePoly: "x - 5" })]))("comes back as %s", (_, F) => {
    const back = fromJSON(JSON.stringify(F));
    expect([back.equals(F), back.mode, back.repr, back.one]).toEqual([true, F.mode, F.repr, F.one]);
    expect(back.toJSON()).toEqual(F.toJSON());
  });

  test("keeps its stored form", () => {
    const stored = JSON.parse(readFileSync(new URL("../samples/field-options.json", import.meta.url), "utf8"));
    expect(full.toJSON()).toEqual(stored);
    expect(fromJSON(stored).format("x^2")).toBe("g^2");
  });

  test.each([
    [{ version: 2 }, /version 2/],
    [{ characteristic: 6 }, /no field/],
    [{ characteristic: "two" }, /characteristic/],
    [{ degree: 0 }, /degree/],
    [{ elements: "float" }, /elements/],
    [{ irreduciblePoly: undefined }, /missing/],
    [{ irreduciblePoly: 0x101, verify: false }, /reducible/],
    [{ primitiveElement: 2 }, /not primitive/],
    [{ mode: null }, /mode/],
  ])("is refused with the damage %o", (damage, reason) => {
    const open = () => fromJSON({ ...AES.toJSON(), ...damage });
    expect(open).toThrow(ParseError);
    expect(open).toThrow(reason);
  });
});
