import { describe, expect, it } from "vitest";
import { LimitError } from "../../src/errors";
import { conwayPolynomial } from "../../src/moduli/conway";
import { defaultModulus, sparsestIrreducible } from "../../src/moduli/default";
import { isIrreducibleModulus } from "../../src/moduli/irreducible";
import { Budget } from "../../src/toolkit/budget";
import { Random } from "../../src/toolkit/random";
import { range } from "../integers/naive";
import sample from "./fixtures/conway.json";

const termsOf = (f) => f.flatMap((c, i) => (c ? [[f.length - 1 - i, Number(c)]] : []));

/** Every monic polynomial of degree m, in ascending order of integer value. */
const monics = (p, m) => range(p ** m, 2 * p ** m).map((n) => [...n.toString(p)].map((c) => BigInt(parseInt(c, p))));

function multiply(f, g, p) {
  const product = new Array(f.length + g.length - 1).fill(0n);
  f.forEach((a, i) => g.forEach((b, j) => (product[i + j] = (product[i + j] + a * b) % BigInt(p))));
  return product;
}

/** The irreducible polynomials, by striking out every product. */
function sieve(p, m) {
  const products = new Set();
  for (let d = 1; 2 * d <= m; d++) {
    const cofactors = monics(p, m - d);
    for (const f of monics(p, d)) for (const g of cofactors) products.add(String(multiply(f, g, p)));
  }
  return monics(p, m).filter((f) => !products.has(String(f)));
}

describe("Conway polynomials", () => {
  it("equal a sample of Lübeck's table", () => {
    for (const [p, m, terms] of sample.polynomials) expect(termsOf(conwayPolynomial(BigInt(p), m))).toEqual(terms);
  });

  it("are missing where the table has none", () => {
    const gaps = [
      [2n, 93],
      [2n, 128],
      [2n, 410],
      [2689n, 7],
      [11003n, 5],
      [65537n, 2],
      [110017n, 4],
      [9n, 2],
    ];
    for (const [p, m] of gaps) expect(conwayPolynomial(p, m)).toBeUndefined();
  });
});

describe("irreducibility and the sparsest modulus", () => {
  it.each([
    [2, 11],
    [3, 6],
    [5, 4],
    [7, 4],
    [11, 3],
    [13, 3],
  ])("agree with a sieve over GF(%i) up to degree %i", (p, highest) => {
    for (const m of range(2, highest + 1)) {
      const irreducible = sieve(p, m);
      expect(monics(p, m).filter((f) => isIrreducibleModulus(BigInt(p), f))).toEqual(irreducible);
      const fewest = Math.min(...irreducible.map((f) => termsOf(f).length));
      expect(sparsestIrreducible(BigInt(p), m)).toEqual(irreducible.find((f) => termsOf(f).length === fewest));
    }
  });

  it.each([
    [2n, 32],
    [2n, 63],
    [2n, 100],
    [3n, 26],
    [67108859n, 14],
    [67108879n, 14],
    [2n ** 64n + 13n, 5],
  ])("tell dense polynomials from products of large factors over GF(%s), degree %i", (p, m) => {
    // Substituting x + c, and reversing over GF(2), keep a polynomial irreducible.
    const shifted = (f, c) =>
      f.slice(1).reduce((g, a) => multiply(g, [1n, c], p).map((b, i) => (i === g.length ? (a + b) % p : b)), [1n]);
    const c = 1n + new Random(m).belowBig(p - 1n);
    const [f, longer] = [m, m + 1].map((degree) => defaultModulus(p, degree));
    const g = shifted(p === 2n ? f.toReversed() : f, c);
    expect([f, g].map((h) => isIrreducibleModulus(p, h))).toEqual([true, true]);
    for (const h of [f, g, longer]) expect(isIrreducibleModulus(p, multiply(f, h, p))).toBe(false);
  });

  it("skip no trinomial by Swan's theorem that a search would find", () => {
    for (const m of range(2, 140)) {
      const trinomial = (k) => range(0, m + 1).map((i) => BigInt(i === 0 || i === m || i === m - k));
      const first = range(1, m)
        .map(trinomial)
        .find((f) => isIrreducibleModulus(2n, f));
      const found = sparsestIrreducible(2n, m);
      if (first) expect(found).toEqual(first);
      else expect(termsOf(found)).toHaveLength(5);
    }
  });

  it("give the moduli of GCM and of the largest NIST curve", () => {
    const degrees = (m) => termsOf(defaultModulus(2n, m)).map(([degree]) => degree);
    expect([degrees(128), degrees(571)]).toEqual([
      [128, 7, 2, 1, 0],
      [571, 10, 5, 2, 0],
    ]);
  });

  it("do not search the binomials of a large prime that has none", () => {
    expect(defaultModulus(2n ** 61n - 1n, 2)).toEqual([1n, 0n, 1n]);
    expect(termsOf(defaultModulus(2n ** 61n - 1n, 4))).toHaveLength(3);
  });

  it("stop a search that runs out of budget", () => {
    expect(() => sparsestIrreducible(3n, 5000, new Budget("test", { timeLimitMs: 20 }))).toThrow(LimitError);
  });
});
