import { DivisionByZeroError, GF, NoSolutionError, withBackend } from "@gf/core";
import { describe, expect, test } from "vitest";
import { areCoprime, convolve, crt, egcd, gcd, interpolate, lcm, Poly, prod } from "../src";
import { lagrange } from "../src/points/interpolate";
import { vectorOf } from "../src/ring/arrays";
import * as naive from "./naive";
import { BABY_BEAR, everyTuning, FIELDS, GOLDILOCKS, listOf, MERSENNE_61, Source } from "./setup";

describe.each(everyTuning())("%s, tuned for %s", (_, __, F, tuning) => {
  const longest = F.order > 2 ** 32 || (F.degree > 1 && F.order > 2 ** 20) ? 24 : F.order === 2 ? 150 : 60;

  test("sums, products and quotients equal the schoolbook ones", () => {
    const source = new Source(F, tuning);
    for (let i = 0; i < 6; i++) {
      const [f, g] = [source.poly(source.below(2 * longest)), source.poly(1 + source.below(i % 3 ? longest : 9))];
      const [a, b] = [listOf(f), listOf(g)];
      expect(listOf(f.sub(g))).toEqual(naive.sub(F, a, b));
      expect(listOf(g.add(f))).toEqual(naive.add(F, a, b));
      expect(listOf(f.mul(g))).toEqual(naive.mul(F, a, b));
      expect(listOf(g.mul(g))).toEqual(naive.mul(F, b, b));
      expect(listOf(f.reverse())).toEqual(naive.trim(a.toReversed()));
      const { quotient, remainder } = f.divmod(g);
      expect([quotient, remainder].map(listOf)).toEqual(naive.divmod(F, a, b));
    }
  });

  test("the half-gcd gives Euclid's cofactors, and the resultant is Sylvester's determinant", () => {
    const source = new Source(F, tuning, 2);
    for (let i = 0; i < 3; i++) {
      const common = source.poly(1 + (i % 2) * source.below(6));
      const [f, g] = [0, 1].map(() => source.poly(1 + source.below(longest / 2)).mul(common));
      const expected = naive.egcd(F, listOf(f), listOf(g));
      expect(Object.values(egcd(f, g)).map(listOf)).toEqual(expected);
      expect(listOf(gcd(f, g))).toEqual(expected[0]);
      const [u, v] = [0, 1].map(() => source.poly(1 + source.below(9)));
      expect(u.resultant(v)).toBe(naive.resultant(F, listOf(u), listOf(v)));
    }
  });

  test("powers and compositions equal repeated products", () => {
    const source = new Source(F, tuning, 3);
    for (let i = 0; i < 2; i++) {
      const [f, g] = [source.poly(source.below(12)), source.poly(source.below(5))];
      const m = i % 2 ? source.poly(1 + source.below(14)) : source.of("x^13 + x^2 + 1");
      const composed = naive.compose(F, listOf(f), listOf(g));
      expect(listOf(f.compose(g))).toEqual(composed);
      expect(listOf(f.composeMod(g, m))).toEqual(naive.divmod(F, composed, listOf(m))[1]);
      const e = source.below(11);
      const power = Array(e)
        .fill(listOf(g))
        .reduce((a, b) => naive.mul(F, a, b), [F.one]);
      expect(listOf(g.pow(e))).toEqual(power);
      expect(listOf(g.powMod(e, m))).toEqual(naive.divmod(F, power, listOf(m))[1]);
    }
  });

  test("values equal Horner's, and interpolation undoes them", () => {
    const source = new Source(F, tuning, 4);
    for (const count of [0, 1, 13, longest >> 1]) {
      const points = source.elements(count).map((x, i) => (i % 4 ? F.random({ seed: i }).item() : x));
      const f = source.poly(count);
      expect(f.evaluate(points).toArray()).toEqual(points.map((x) => naive.evaluate(F, listOf(f), x)));
      const distinct = F.array([...new Set(points)]);
      const g = source.poly(distinct.size);
      const [xs, ys] = [distinct, g.evaluate(distinct)].map((a) => vectorOf(F, a, "points"));
      const { ring } = source;
      expect(new Poly(ring, ring.fromVector(lagrange(ring.elements, xs, ys))).equals(g)).toBe(true);
    }
  });
});

describe("at the measured crossovers", () => {
  test.each([GF(2), GF(256), GF(65537), GF(243), BABY_BEAR, GOLDILOCKS, MERSENNE_61].map((F) => [F.name, F]))(
    "long operands over %s obey the laws, with the same bits on every backend",
    (_, F) => {
      const unit = F.order === 2 ? 4 : F.order > 2 ** 32 ? 0.2 : 0.5;
      const [f, g, r] = [5000, 3001, 3000].map((n, seed) => Poly.random(F, Math.floor(n * unit), { seed }));
      const product = f.mul(g);
      expect(withBackend("js", () => f.mul(g)).equals(product)).toBe(true);
      const m = Poly.random(F, 40, { seed: 9 });
      expect(listOf(product.mod(m))).toEqual(
        naive.divmod(F, naive.mul(F, listOf(f.mod(m)), listOf(g.mod(m))), listOf(m))[1],
      );
      const { quotient, remainder } = product.add(r.mod(g)).divmod(g);
      expect([quotient.equals(f), remainder.equals(r.mod(g))]).toEqual([true, true]);
      const { gcd: common, s, t } = egcd(f.mul(m), g.mul(m));
      expect(s.mul(f).add(t.mul(g)).mul(m).equals(common)).toBe(true);
      expect([common.mod(m).degree, f.mul(m).mod(common).degree, g.mul(m).mod(common).degree]).toEqual([-1, -1, -1]);
    },
  );

  test("interpolation through many points gives the polynomial back", () => {
    const f = Poly.random(BABY_BEAR, 9999, { seed: 1 });
    const xs = BABY_BEAR.range(1, 10_001).inv();
    const ys = f.evaluate(xs);
    expect(ys.get(7777)).toBe(naive.evaluate(BABY_BEAR, listOf(f), xs.get(7777)));
    expect(interpolate(xs, ys).equals(f)).toBe(true);
  });

  // prettier-ignore
  const primes = [251n, 257n, 65521n, 65537n, 94906249n, 94906297n, 2n ** 29n - 3n, 2n ** 29n + 11n, 2n ** 31n - 1n, 2n ** 31n + 11n, 2n ** 32n - 5n,
    2n ** 32n + 15n, 2n ** 53n - 111n, 2n ** 53n + 5n, 2n ** 63n - 25n, 2n ** 63n + 29n, 2n ** 64n - 59n, 2n ** 64n + 13n, 2n ** 521n - 1n];

  test.each(primes)("products of coefficients that are all p - 1 do not overflow, for p = %s", (p) => {
    const F = GF(p);
    const n = p < 2n ** 32n ? 100_000 : 1000;
    const counts = Array.from({ length: 2 * n - 1 }, (_, k) => Math.min(k + 1, 2 * n - 1 - k));
    expect(convolve(F.full(n, p - 1n), F.full(n, p - 1n)).equals(F.reduce(counts))).toBe(true);
  });
});

test.each([GF(2), GF(9), BABY_BEAR].map((F) => [F.name, F]))(
  "x^(e + 1) = x · x^e mod f over %s, past every word",
  (_, F) => {
    const [x, f] = [Poly.x(F), Poly.random(F, 9, { seed: 1 }).mul("x").add(1)];
    const g = x.add(1).mul(x);
    for (const e of [32n, 53n, 64n, 128n].flatMap((bits) => [2n ** bits - 1n, 2n ** bits])) {
      for (const base of [x, g]) expect(base.powMod(e + 1n, f).equals(base.powMod(e, f).mul(base).mod(f))).toBe(true);
      expect(x.powMod(-e, f).mul(x.powMod(e, f)).mod(f).equals(1)).toBe(true);
    }
  },
);

test.each(FIELDS.slice(0, 9).map((F) => [F.name, F]))("higher derivatives over %s repeat the first", (_, F) => {
  const f = Poly.random(F, 20, { seed: 2 });
  const first = naive.trim(
    listOf(f)
      .slice(0, -1)
      .map((c, i) => F.times(c, 20 - i)),
  );
  expect(listOf(f.derivative())).toEqual(first);
  for (let k = 0, g = f; k < 23; k++, g = g.derivative()) expect(f.derivative(k).equals(g)).toBe(true);
});

describe("divisibility", () => {
  const F = GF(7);
  const P = (like) => Poly.from(F, like);

  test("zero and constants follow the conventions", () => {
    expect([P(0).degree, P(0).coeffs.toArray(), P([]).degree, P([0, 0, 3]).degree]).toEqual([-1, [0], -1, 0]);
    expect([gcd(P(0), 0), gcd(P("3x + 3"), 0), lcm(P("2x"), 0), lcm(P("2x"))].map(String)).toEqual([
      "0",
      "x + 1",
      "0",
      "x",
    ]);
    expect([P(0).pow(0), P("x").powMod(0, 3), P("x").invMod(3), P(0).monic()].map(String)).toEqual([
      "1",
      "0",
      "0",
      "0",
    ]);
    expect([P(0).resultant("x"), P(3).resultant(5), P(3).resultant("x^2")]).toEqual([0, 1, 2]);
  });

  test("crt takes moduli that share factors, and refuses remainders that disagree", () => {
    const f = P("3x^3 + x + 5");
    const moduli = [P("x^2 - 1"), P("x^2 + x"), P("2x + 5"), P("x + 3")];
    expect(
      crt(
        moduli.map((m) => f.mod(m)),
        moduli,
      ).equals(f),
    ).toBe(true);
    expect(() => crt([1, 2], [P("x^2 + x"), "x"])).toThrow(NoSolutionError);
  });

  test("areCoprime looks at every pair", () => {
    expect(areCoprime(P("x"), "x + 1", "x + 2", 5)).toBe(true);
    expect(areCoprime(P("x"), "x + 1", "x + 2", "x^2 + 3x")).toBe(false);
    expect(String(gcd(P("x^2 - 1"), "x^2 - 1", "x + 1"))).toBe("x + 1");
    expect(String(prod(P("x"), "x + 1", 3))).toBe("3x^2 + 3x");
  });

  test("what does not exist is an error that says so", () => {
    for (const call of [(f) => f.div(0), (f) => f.mod([]), (f) => f.powMod(2, 0), (f) => f.composeMod(f, 0)]) {
      expect(() => call(P("x"))).toThrow(DivisionByZeroError);
    }
    expect(() => P("x^2 - 1").invMod("x^3 - 1")).toThrow(/shares a factor of degree 1/);
    expect(() => interpolate(F.array([1, 2, 1]), [0, 0, 0])).toThrow(/1 comes again at index 2/);
    expect(() => P("x").pow(-1)).toThrow(/powMod/);
  });
});

test("evaluation takes any shape, matrices, and elements of an extension", () => {
  const [F, K, L] = [GF(3), GF(9), GF(3n, 30)];
  const f = Poly.from(F, K.irreduciblePoly);
  expect(
    f
      .evaluate([
        [0, 1],
        [2, 0],
      ])
      .toArray(),
  ).toEqual([
    [2, 2],
    [1, 2],
  ]);
  expect([f.evaluate(3, { field: K }), f.evaluate(K.array([3, 1])).toArray()]).toEqual([0, [0, 2]]);
  expect(
    Poly.from(F, L.irreduciblePoly)
      .evaluate(L.array([3n]))
      .toArray(),
  ).toEqual([0n]);
  expect(() => f.evaluate(GF(4).array([1]))).toThrow(/GF\(3\) or an extension/);
  const A = K.random([3, 3], { seed: 1 });
  for (const g of [Poly.random(K, 17, { seed: 1 }), Poly.from(K, "x^300 + 5x^2"), Poly.zero(K), Poly.one(K)]) {
    const horner = listOf(g).reduce((value, c) => value.matmul(A).add(K.identity(3).mul(c)), K.zeros([3, 3]));
    expect(g.evaluateMatrix(A).equals(horner)).toBe(true);
  }
  expect(() => f.evaluateMatrix([[1, 2]])).toThrow(/square matrix/);
});
