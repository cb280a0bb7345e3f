import { GF, LimitError } from "@gf/core";
import { expect, test } from "vitest";
import { egcd, FibonacciLFSR, gcd, lcm, ntt, Poly } from "../src";
import { isSparse } from "../src/sparse/body";
import { BABY_BEAR, Source } from "./setup";

test.each([GF(2), GF(5), GF(9), BABY_BEAR].map((F) => [F.name, F]))("terms and coefficients agree over %s", (_, F) => {
  const [terms, dense] = [new Source(F, { sparsity: 2 }), new Source(F, { sparsity: Infinity })];
  const operations = [
    ...["add", "sub", "mul", "div", "mod", "equals", "resultant"].map((name) => (f, g) => f[name](g)),
    ...["neg", "monic", "reverse", "derivative", "isSquareFree", "isMonic", "toBigInt"].map((name) => (f) => f[name]()),
    (f) => [f.derivative(3), f.pow(7), f.scale(0), f.evaluate(1), f.coefficient(3), f.sub(f), f.equals(f.mul(1))],
    (f) => [f.evaluate(F.random(3, { seed: 1 })), f.compose("x^3"), f.compose("x + 1"), f.compose(1), f.compose(0)],
    (f, g) => [
      gcd(f, g),
      lcm(f, g),
      egcd(f, g).s,
      f.powMod(77, g),
      f.composeMod("x^2 + 1", g),
      f.mod("x^2").compose(g),
    ],
  ];
  let sparse = 0;
  for (let i = 0; i < 12; i++) {
    const texts = [i % 4 ? 300 : 9, i % 3 ? 60 : 4].map((top) => {
      const degrees = Array.from({ length: 1 + terms.below(4) }, () => terms.below(top));
      return String(Poly.fromDegrees(F, [top, ...degrees], F.random(degrees.length + 1, { low: 1, seed: i })));
    });
    const [[f, g], [u, v]] = [terms, dense].map((source) => texts.map((text) => source.of(text)));
    sparse += Number(isSparse(f.body) && !isSparse(u.body));
    for (const operation of operations) expect(String(operation(f, g))).toBe(String(operation(u, v)));
    expect([f.equals(u), u.equals(f), f.equals(u.add(1))]).toEqual([true, true, false]);
  }
  expect(sparse).toBeGreaterThan(6);
});

test.each([1e6, 1e9, 2 ** 51])("a trinomial of degree %d is built, printed, evaluated and used as a modulus", (n) => {
  const F = GF(7);
  const f = Poly.from(F, `x^${n} + x + 1`);
  expect([f.degree, String(f), f.nonzeroDegrees]).toEqual([n, `x^${n} + x + 1`, [n, 1, 0]]);
  expect(f.evaluate(3)).toBe(F.add(F.pow(3, n), 4));
  expect(String(Poly.x(F).powMod(2n * BigInt(n) + 1n, f))).toBe("x^3 + 2x^2 + x");
  expect(String(Poly.from(F, "x^2 + 1").pow(3).mod(f))).toBe("x^6 + 3x^4 + 3x^2 + 1");
  expect(f.mul(f).add("x^5").divmod(f).quotient.equals(f)).toBe(true);
  expect(f.mod("x^3 + 2").equals(Poly.x(F).powMod(n, "x^3 + 2").add("x + 1"))).toBe(true);
  expect(Poly.fromJSON(JSON.stringify(f)).equals(f)).toBe(true);
});

test("dense residues modulo a long trinomial obey the laws", () => {
  const f = Poly.from(GF(2), "x^1000000 + x + 1");
  const a = Poly.random(GF(2), 999_999, { seed: 1 });
  const square = a.mul(a);
  const { quotient, remainder } = square.divmod(f);
  expect([quotient.mul(f).add(remainder).equals(square), remainder.degree < 1e6]).toEqual([true, true]);
  expect(a.powMod(2, f).equals(remainder)).toBe(true);
});

test("powers of the characteristic and gcds of binomials stay sparse", () => {
  expect(String(Poly.from(GF(2), "x + 1").pow(2 ** 40 + 1))).toBe(`x^${2 ** 40 + 1} + x^${2 ** 40} + x + 1`);
  expect(String(Poly.from(GF(9), "x + 3").pow(3 ** 21))).toBe(`x^${3 ** 21} + ${GF(9).pow(3, 3)}`);
  expect(String(Poly.from(GF(7), 3).pow(10n ** 40n))).toBe("4");
  expect(String(gcd(Poly.from(GF(7), "x^6000000000 - 1"), "x^4000000000 - 1"))).toBe("x^2000000000 + 6");
});

test("what is too large is a LimitError, not an attempt", () => {
  const F = BABY_BEAR;
  const [huge, small] = [Poly.from(F, "x^1000000000 + x + 1"), Poly.from(F, "x + 1")];
  const calls = [
    ...["factors", "roots", "isIrreducible", "coefficients", "toBigInt"].map((name) => () => huge[name]()),
    () => huge.coeffs,
    () => huge.degrees,
    () => Poly.fromRoots(F, [1, 2], { multiplicities: [6e7, 5e7] }),
    () => Poly.random(F, 500).compose("x^1000000 + x^77777 + 1"),
    () => Poly.random(GF(2), 1e6).pow(127),
    () => Poly.random(F, 1e4).compose("x^1000000 + 1"),
    () => huge.div(small),
    () => huge.compose(small),
    () => huge.pow(1000),
    () => huge.pow(1e8),
    () => huge.derivative(1e8),
    () => small.invMod(huge),
    () => small.powMod(10n ** 30n, huge),
    () => small.pow(1e9),
    () => small.pow(1e12),
    () => small.pow(10n ** 100n),
    () => Poly.from(GF(2), "x + 1").pow(2 ** 40 - 1),
    () => Poly.from(F, "x^99999999999999999999"),
    () => Poly.random(F, 1e9),
    () => Poly.fromRoots(F, [1], { multiplicities: [1e9] }),
    () => Poly.random(F, 1e5).compose(Poly.random(F, 1e5)),
    () => Poly.from(F, Array(1e9)),
    () => small.coefficients({ size: 2 ** 40 }),
    () => ntt(F.ones(1), { size: 15 << 27 }),
    () => new FibonacciLFSR(huge),
  ];
  for (const call of calls) expect(call, String(call)).toThrow(LimitError);
});
