import { inspect } from "node:util";
import { arithmeticTable, broadcastTo, getPrintOptions, GF, LimitError, reprTable, withPrintOptions } from "@gf/core";
import { expect, test } from "vitest";

test("a vector shows its elements in each form", () => {
  const a = GF(8).array([7, 1, 0, 2]);
  expect(String(a)).toBe("GF([7, 1, 0, 2], order=2^3)");
  expect(a.toString({ repr: "poly" })).toBe("GF([x^2 + x + 1, 1, 0, x], order=2^3)");
  expect(a.toString({ repr: "power", variable: "g" })).toBe("GF([g^5, 1, 0, g], order=2^3)");
  expect(inspect(a)).toBe(String(a));
});

test("matrices are aligned and stacks set apart", () => {
  expect(String(GF(13).range(5, 13).reshape([2, 2, 2])).split("\n")).toEqual([
    "GF([[[ 5,  6],",
    "     [ 7,  8]],",
    "",
    "    [[ 9, 10],",
    "     [11, 12]]], order=13)",
  ]);
});

test("scalars, empty arrays and plain arrays are told apart", () => {
  const F = GF(7);
  expect([F.array(3), F.zeros(0), F.zeros([0, 3]), F.range(2).eq(1), F.range(2).argsort()].map(String)).toEqual([
    "GF(3, order=7)",
    "GF([], order=7)",
    "GF([], shape=[0, 3], order=7)",
    "array([false, true])",
    "array([0, 1])",
  ]);
});

test("long arrays are shortened, however large", () => {
  const F = GF(65521);
  expect(String(F.range(1001))).toBe("GF([0, 1, 2, ..., 998, 999, 1000], order=65521)");
  expect(String(broadcastTo(F.array(1), [4e4, 4e4])).split("\n")).toHaveLength(7);
  expect(String(broadcastTo(F.array(1), Array(30).fill(2)))).toMatch(/^GF\(\[\.\.\.\], shape=\[2, /);
  const whole = () => String(broadcastTo(F.array(1), 1e9));
  expect(() => withPrintOptions({ threshold: Infinity }, whole)).toThrow(LimitError);
});

test("print options govern only fields without a repr, and only within their scope", () => {
  const before = getPrintOptions();
  const show = () => [GF(8), GF(8, { repr: "int" })].map((F) => String(F.array([3])));
  expect(withPrintOptions({ repr: "poly", order: "asc" }, show)).toEqual([
    "GF([1 + x], order=2^3)",
    "GF([3], order=2^3)",
  ]);
  expect(() => withPrintOptions({ repr: "poly" }, () => Promise.resolve())).toThrow(/synchronous/);
  expect(getPrintOptions()).toEqual(before);
});

test("a division table leaves out zero, and a large field needs a choice of elements", () => {
  expect(arithmeticTable(GF(3), "div").split("\n")).toEqual([
    "x / y | 1  2",
    "------|-----",
    "    0 | 0  0",
    "    1 | 1  2",
    "    2 | 2  1",
  ]);
  expect(() => arithmeticTable(GF(2n, 128), "+")).toThrow(LimitError);
  expect(arithmeticTable(GF(2n, 128), "+", { x: [3], y: [5] })).toMatch(/3 \| 6$/);
});

test("the table of representations lists what its element generates", () => {
  const integers = (text) =>
    text
      .split("\n")
      .slice(2)
      .map((line) => Number(/\d+$/.exec(line)[0]));
  expect(integers(reprTable(GF(8)))).toEqual([0, 1, 2, 4, 3, 6, 7, 5]);
  expect(integers(reprTable(GF(16), { element: 7, sort: "int" }))).toEqual([0, 1, 6, 7]);
  expect(() => reprTable(GF(2n, 128))).toThrow(LimitError);
});
