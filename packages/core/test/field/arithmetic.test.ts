import { DivisionByZeroError, GF } from "@gf/core";
import { sampleFields } from "@gf/core/testing";
import { describe, expect, test } from "vitest";
import { big, labelled, naiveField } from "./naive-field";

const fields = sampleFields();
const words = fields.filter((F) => typeof F.one === "number");
const sibling = (F, p, options) =>
  GF(p, F.degree, { ...(F.degree > 1 && { irreduciblePoly: F.irreduciblePoly }), ...options });

/** The values at which a sum or a product is likeliest to overflow, and some random ones. */
function operands(F, seed) {
  const [p, q] = [F.characteristic, F.order].map(BigInt);
  const edges = [q - 1n, q - 2n, q / 2n, q / 2n + 1n, p - 1n, 0n, 1n].filter((x) => x < q);
  return [...edges, ...big(F.random(F.degree > 32 ? 1 : 4, { seed }))];
}

describe.each(labelled(fields))("%s", (_, F) => {
  const N = naiveField(F);

  test("agrees with the definition, on scalars and on arrays", () => {
    const [xs, ys] = [operands(F, 1), operands(F, 2)];
    const column = F.array(xs).reshape([-1, 1]);
    for (const name of ["add", "sub", "mul"]) {
      const expected = xs.flatMap((x) => ys.map((y) => N[name](x, y)));
      expect(big(xs.flatMap((x) => ys.map((y) => F[name](x, y)))), name).toEqual(expected);
      expect(big(column[name](ys)), name).toEqual(expected);
    }
    for (const x of xs) {
      expect(typeof F.neg(x)).toBe(typeof F.one);
      expect(BigInt(F.neg(x))).toBe(N.sub(0n, x));
      expect(BigInt(F.times(x, -(2n ** 70n)))).toBe(N.sub(0n, N.mul(x, 2n ** 70n % N.p)));
      if (x) expect([N.mul(F.inv(x), x), N.mul(F.div(ys[0], x), x)]).toEqual([1n, ys[0]]);
    }
    expect(() => F.inv(0)).toThrow(DivisionByZeroError);
    expect(() => F.div(0, 0)).toThrow(DivisionByZeroError);
  });

  test("has x^(e + 1) = x · x^e for e around every word size", () => {
    const x = F.random({ seed: 3, low: 1 }).item();
    expect(BigInt(F.pow(x, 2 ** 32 + 1))).toBe(N.pow(BigInt(x), 2n ** 32n + 1n));
    const exponents = [31n, 32n, 53n, 64n, 128n].flatMap((bits) => [-2n, -1n, 0n].map((d) => 2n ** bits + d));
    for (const e of exponents) {
      const power = F.pow(x, e);
      expect(F.pow(x, e + 1n)).toBe(F.mul(x, power));
      expect(F.array([x, 0]).pow(e).toArray()).toEqual([power, F.zero]);
      if (e < 2 ** 53) expect(F.mul(F.pow(x, -Number(e)), power)).toBe(F.one);
    }
    expect([F.pow(0, 0), F.pow(0, N.q - 1n)]).toEqual([F.one, F.zero]);
    expect(() => F.pow(0, -1)).toThrow(DivisionByZeroError);
  });
});

// Past word size an extension reduces every product, and so has no sum that could overflow.
test.each(labelled(fields.filter((F) => F.degree === 1 || F.order <= 2 ** 32)))(
  "%s sums 100,001 of the largest products",
  (_, F) => {
    const N = naiveField(F);
    for (const x of [N.q - 1n, N.q / 2n]) {
      const a = F.full(100_001, x);
      expect(BigInt(a.dot(a))).toBe(N.mul(N.mul(x, x), 100_001n % N.p));
    }
  },
);

describe.each(labelled(words))("%s", (_, F) => {
  const N = naiveField(F);

  test("equals its twins on bigints and in the other mode, at every length and alignment", () => {
    const twins = [sibling(F, BigInt(F.characteristic)), ...F.modes.map((mode) => F.with({ mode }))];
    const [x, y] = [1, 2].map((seed) => F.random(700, { seed, low: seed - 1 }));
    const results = (field, n) => {
      const [a, b] = [field.array(x).select(`1:${n + 1}`), field.array(y).select(`2:${n + 2}`)];
      const inPlace = b.copy();
      const all = [a.add(b), a.sub(b), a.mul(b), a.div(b), a.mul(y.get(0)), a.pow(1234567)];
      return [...all, inPlace.inv({ out: inPlace })].map((result) => Array.from(result, Number));
    };
    for (const n of [127, 129, 259, 690]) {
      const expected = Array.from({ length: n }, (_, i) => {
        const [a, b] = [x.get(i + 1), y.get(i + 2)];
        return [F.add(a, b), F.sub(a, b), F.mul(a, b), F.div(a, b), F.mul(a, y.get(0)), F.pow(a, 1234567), F.inv(b)];
      });
      const columns = String(expected[0].map((_, k) => expected.map((row) => row[k])));
      for (const field of twins) expect(String(results(field, n))).toBe(columns);
    }
  });

  test("refuses a zero anywhere in a long run of inverses", () => {
    for (const at of [0, 150, 300]) expect(() => F.ones(301).set(at, 0).inv()).toThrow(DivisionByZeroError);
  });

  test("multiplies wide and deep matrices as dot products do", () => {
    const [A, B] = [F.random([5, 9], { seed: 1 }), F.random([261, 9], { seed: 2 }).T];
    const expected = [...A.rows()].map((row) => [...B.T.rows()].map((column) => row.dot(column)));
    expect(A.matmul(B).toArray()).toEqual(expected);
    expect(A.matmul(B.copy()).toArray()).toEqual(expected);
    const half = F.full([4, 10_001], N.q / 2n);
    const sum = N.mul(N.mul(N.q / 2n, N.q / 2n), 10_001n % N.p);
    expect(big(half.matmul(half.T))).toEqual(new Array(16).fill(sum));
  });
});

test.each([4, 16, 256, 243, 251, 1024])("GF(%i) looks up every product and sum as it calculates them", (q) => {
  const [lookup, calculate] = ["lookup", "calculate"].map((mode) => GF(q, { mode }));
  const table = (F, name) => F.elements().reshape([-1, 1])[name](F.elements());
  for (const name of ["add", "sub", "mul"]) expect(table(lookup, name).equals(table(calculate, name))).toBe(true);
  const products = table(calculate, "mul").data;
  expect(products.every((product, i) => lookup.mul(Math.floor(i / q), i % q) === product)).toBe(true);
});

test("scalars are still checked once a field has its table of products", () => {
  for (const F of [GF(16), GF(256)]) {
    for (let i = 0; i < 20_000; i++) F.mul(3, 5);
    for (const bad of [F.order, -1, 1.5, NaN, 2 ** 32 + 1, 2 ** 53]) {
      expect(() => F.mul(bad, 1)).toThrow(RangeError);
      expect(() => F.mul(1, bad)).toThrow(RangeError);
    }
    expect([F.mul(3n, "x"), F.mul(-0, 1)]).toEqual([6, 0]);
  }
});

test("fields used in turn keep their answers when their tables are taken back", () => {
  const large = [GF(2, 20), GF(1048573, { mode: "lookup" }), GF(1021, 2), GF(101, 3), GF(31, 4)];
  for (const F of [...large, large[0]]) {
    const a = F.random(20_000, { seed: 1, low: 1 });
    const logs = a.log();
    expect(F.with({ mode: "calculate" }).pow(F.primitiveElement, logs.get(7))).toBe(a.get(7));
    expect(a.mul(a.inv()).equals(F.ones(a.size))).toBe(true);
  }
});
