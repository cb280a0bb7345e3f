import { GF, LimitError, NoSolutionError, ShapeError } from "@gf/core";
import { sampleFields } from "@gf/core/testing";
import { arithmeticOf, Budget } from "@gf/core/toolkit";
import { describe, expect, test } from "vitest";
import { pohligHellman } from "../../src/element/logarithm/pohlig-hellman";
import { big, labelled, naiveField } from "./naive-field";

const BN254 = 0x30644e72e131a029b85045b68181585d2833e84879b9709143e1f593f0000001n;
const GHASH = GF(2n, 128, { irreduciblePoly: "x^128 + x^7 + x^2 + x + 1" });

const small = [2, 3, 4, 5, 8, 9, 16, 17, 25, 27, 41, 64].flatMap((q) => [
  GF(q, { mode: "lookup" }),
  GF(BigInt(q), { mode: "calculate" }),
]);
small.push(GF(16, { irreduciblePoly: "x^4 + x^3 + x^2 + x + 1" }), GF(9, { irreduciblePoly: "x^2 + 1" }));
small.push(GF(31, { primitiveElement: 11 }));

describe.each(labelled(small))("every element of %s", (_, F) => {
  const N = naiveField(F);
  const all = Array.from({ length: Number(N.q) }, (_, x) => BigInt(x));
  const units = all.slice(1);
  const orderOf = (x) => BigInt(N.powers(x).length);
  const agree = (name, xs, expected) => {
    const same = (x) => (typeof x === "boolean" ? x : BigInt(x));
    const values = xs.map(expected);
    expect(
      xs.map((x) => same(F[name](x))),
      name,
    ).toEqual(values);
    expect([...F.array(xs)[name]()].map(same), name).toEqual(values);
  };

  test("has the roots of the definition", () => {
    const roots = new Map([...all].reverse().map((x) => [N.mul(x, x), x]));
    const [squares, others] = [true, false].map((wanted) => all.filter((x) => roots.has(x) === wanted));
    agree("isSquare", all, (x) => roots.has(x));
    agree("sqrt", squares, (x) => roots.get(x));
    for (const x of others) {
      expect(() => F.sqrt(x)).toThrow(NoSolutionError);
      expect(() => F.array([1, x]).sqrt()).toThrow(NoSolutionError);
    }
    expect([big(F.squares()), big(F.nonSquares())]).toEqual([squares, others]);
  });

  test("has the orders of the definition", () => {
    agree("additiveOrder", all, (x) => (x ? N.p : 1n));
    agree("multiplicativeOrder", units, orderOf);
    agree("isPrimitiveElement", all, (x) => x > 0n && orderOf(x) === N.q - 1n);
    expect([big(F.elements()), big(F.units())]).toEqual([all, units]);
    expect(big(F.primitiveElements())).toEqual(units.filter((x) => orderOf(x) === N.q - 1n));
    for (const n of units.filter((n) => (N.q - 1n) % n === 0n)) {
      expect(big(F.primitiveRootsOfUnity(n))).toEqual(units.filter((x) => orderOf(x) === n));
      expect(BigInt(F.primitiveRootOfUnity(n))).toBe(N.pow(F.primitiveElement, (N.q - 1n) / n));
    }
  });

  test("has the least logarithm to every base, or none", () => {
    const byDefault = N.powers(F.primitiveElement);
    agree("log", units, (x) => BigInt(byDefault.indexOf(x)));
    for (const base of units) {
      const powers = N.powers(base);
      expect(big(F.array(powers).log({ base }))).toEqual(all.slice(0, powers.length));
      for (const x of all.filter((x) => !powers.includes(x)).slice(0, 4)) {
        expect(() => F.log(x, { base })).toThrow(NoSolutionError);
      }
    }
  });

  test("has the conjugates of the definition", () => {
    agree("fieldTrace", all, (x) => N.conjugates(x).reduce(N.add));
    agree("fieldNorm", all, (x) => N.conjugates(x).reduce(N.mul));
    agree("frobenius", all, (x) => N.pow(x, N.p));
    const normal = all.filter(N.isNormal);
    agree("isNormalElement", all, (x) => normal.includes(x));
    expect(big(F.normalElements())).toEqual(normal);
    expect(BigInt(F.normalElement)).toBe(normal[0]);
    expect(big(F.elements().vector())).toEqual(all.flatMap((x) => N.split(x).reverse()));
  });
});

describe.each(labelled(sampleFields()))("random elements of %s", (_, F) => {
  const a = F.random(F.degree > 32 || F.order > 2 ** 64 ? 3 : 24, { seed: 5, low: 1 });
  const P = F.primeSubfield;

  test("are the roots of their squares", () => {
    const smaller = [...a].map((x) => (F.neg(x) < x ? F.neg(x) : x));
    expect(a.mul(a).sqrt().toArray()).toEqual(smaller);
    expect([...a.mul(a)].map((x) => F.sqrt(x))).toEqual(smaller);
    expect(a.isSquare().toArray()).toEqual([...a].map((x) => F.isSquare(x)));
    for (const x of a) {
      if (F.isSquare(x)) expect(F.pow(F.sqrt(x), 2)).toBe(x);
      else expect(() => F.sqrt(x)).toThrow(NoSolutionError);
    }
  });

  test("have the sum and the product of their conjugates as trace and norm", () => {
    let [sum, product, conjugate] = [a, a, a];
    for (let i = 1; i < F.degree; i++) {
      conjugate = conjugate.frobenius();
      [sum, product] = [sum.add(conjugate), product.mul(conjugate)];
    }
    expect(a.frobenius(-1).equals(conjugate)).toBe(true);
    expect(a.fieldTrace().equals(P.array(sum.toArray()))).toBe(true);
    expect(a.fieldNorm().equals(P.array(product.toArray()))).toBe(true);
  });

  test("come back from their vectors, which add as they do", () => {
    expect(F.fromVector(a.vector()).equals(a)).toBe(true);
    expect(a.add(a.flip()).vector().equals(a.vector().add(a.flip().vector()))).toBe(true);
  });
});

describe("logarithms", () => {
  const fields = [GF(2, 20), GF(2, 31), GF(2, 32), GF(3, 13), GF(2013265921), GF(4294967291), GF(2n, 64)];
  fields.push(GF(2n ** 64n - 2n ** 32n + 1n), GF(2n ** 61n - 1n), GF(2400610585866217n));

  test.each(labelled(fields))("invert powers in %s", (_, F) => {
    const exponents = F.random(4, { seed: 1, high: BigInt(F.order) - 1n }).toArray();
    const powers = F.full(4, F.primitiveElement).pow(exponents);
    expect(powers.log().toArray()).toEqual(exponents);
    const orders = powers.multiplicativeOrder().toArray();
    const gcd = (x, y) => (y ? gcd(y, x % y) : x);
    const units = BigInt(F.order) - 1n;
    expect(big(orders)).toEqual(big(exponents).map((e) => units / gcd(units, e)));
  });

  test("are found by rho where baby steps would not fit", () => {
    // 4 is a square, so its order is the prime (p - 1) / 2.
    for (const [p, four] of [
      [2147483579, 4],
      [17179869263n, 4n],
    ]) {
      const F = GF(p);
      const order = (BigInt(p) - 1n) / 2n;
      expect(BigInt(F.multiplicativeOrder(4))).toBe(order);
      const solve = pohligHellman(arithmeticOf(F), four, [order], 16);
      for (const e of F.random(3, { seed: 1, high: order })) expect(solve(F.pow(4, e), new Budget("test"))).toBe(e);
      expect(solve(F.neg(4), new Budget("test"))).toBeUndefined();
    }
  });

  test("are found where they are small, however large the subgroup", () => {
    for (const F of [GF(BN254), GF(2n ** 255n - 19n), GHASH]) {
      expect(F.log(F.pow(F.primitiveElement, 123456))).toBe(123456n);
    }
  });

  test("are refused where they are out of reach, and stop when asked", () => {
    expect(() => GF(2n ** 255n - 19n).log(3)).toThrow(/out of reach/);
    let calls = 0;
    expect(() => GHASH.log(12345, { onProgress: () => ++calls < 2 })).toThrow(LimitError);
    expect(() => GHASH.log(12345, { timeLimitMs: 20 })).toThrow(/timeLimitMs/);
  });

  test("broadcast over an array of bases", () => {
    const logs = GF(31)
      .array([[1], [2], [16]])
      .log({ base: [2, 3, 4] });
    expect(logs.toArray()).toEqual([
      [0, 0, 0],
      [1, 24, 3],
      [4, 6, 2],
    ]);
  });

  test("are refused for 0, for the base 0 and for unknown options", () => {
    const F = GF(31);
    expect(() => F.log(0)).toThrow(NoSolutionError);
    expect(() => F.log(1, { base: 0 })).toThrow(NoSolutionError);
    expect(() => F.log(1, { base: 31 })).toThrow(RangeError);
    expect(() => F.log(4, 2)).toThrow(TypeError);
    expect(() => F.array([4]).log({ bass: 2 })).toThrow(/base, timeLimitMs/);
    expect(() => F.array([1, 0]).multiplicativeOrder()).toThrow(NoSolutionError);
  });
});

describe("array forms", () => {
  const F = GF(11, 2);

  test("sqrt(a)² = a for every square of GF(11^2)", () => {
    for (const field of [F, F.with({ mode: "calculate" })]) {
      const squares = field.squares();
      expect(squares.size).toBe(61);
      expect(squares.sqrt().pow(2).equals(squares)).toBe(true);
    }
  });

  test("take any strides and dtype, past one block", () => {
    const P = GF(2013265921);
    const a = P.random([70, 130], { seed: 2, dtype: "int64" }).pow(2).T.select("::-1", "::2");
    const roots = a.sqrt();
    expect([roots.shape, roots.dtype]).toEqual([[130, 35], "int64"]);
    expect([...roots]).toEqual([...a].map((x) => P.sqrt(x)));
  });

  test("write to an `out` that overlaps the operand", () => {
    const a = F.random(9000, { seed: 3 }).pow(2);
    const expected = a.sqrt();
    const out = a.flip();
    expect(a.sqrt({ out })).toBe(out);
    expect(out.equals(expected)).toBe(true);
  });

  test("keep empty and 0-d shapes", () => {
    for (const name of ["sqrt", "log", "isSquare", "multiplicativeOrder", "isNormalElement", "fieldNorm"]) {
      expect(F.zeros([0, 3])[name]().shape).toEqual([0, 3]);
      expect(F.array(4)[name]().item()).toBe(F[name](4));
    }
    expect(F.vector("3x + 5").toArray()).toEqual([3, 5]);
    expect(F.fromVector([3, 5]).item()).toBe(38);
    expect(F.fromVector(F.zeros(0).vector()).shape).toEqual([0]);
  });

  test("refuse vectors of another length or field", () => {
    expect(() => F.fromVector([1, 2, 3])).toThrow(ShapeError);
    expect(() => F.fromVector([1, 11])).toThrow(RangeError);
    expect(() => F.fromVector(F.array([1, 2]))).toThrow(/GF\(11\)/);
  });

  test("end on values outside the field", () => {
    for (const field of [F, F.with({ mode: "calculate" }), GF(2, 5), GF(97), GF(3n, 21)]) {
      const a = field.zeros(3);
      new Uint8Array(a.data.buffer).fill(255);
      for (const name of ["sqrt", "log", "multiplicativeOrder", "isNormalElement", "fieldTrace", "vector"]) {
        try {
          expect(a[name]().shape[0]).toBe(3);
        } catch (error) {
          expect(error).toBeInstanceOf(NoSolutionError);
        }
      }
    }
  });
});

describe("large fields", () => {
  test("have a smallest normal element without counting up to it", () => {
    // 128 is a power of 2, so the normal elements are those of trace 1.
    expect(GHASH.normalElement).toBe(1n << 121n);
    expect(GHASH.isNormalElement(1n << 120n)).toBe(false);
  });

  test("list the roots of unity of a small order", () => {
    const F = GF(BN254);
    const roots = F.primitiveRootsOfUnity(16).toArray();
    const w = F.primitiveRootOfUnity(16);
    expect(roots).toEqual([1, 3, 5, 7, 9, 11, 13, 15].map((k) => F.pow(w, k)).sort((x, y) => (x < y ? -1 : 1)));
    expect(() => F.primitiveRootsOfUnity(5)).toThrow(/must divide/);
  });

  test("refuse to list what does not fit", () => {
    for (const name of ["elements", "units", "squares", "nonSquares", "primitiveElements", "normalElements"]) {
      expect(() => GF(3n, 40)[name]()).toThrow(LimitError);
    }
    expect(GHASH.nonSquares().shape).toEqual([0]);
  });
});
