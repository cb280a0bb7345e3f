import { GF, GF2 } from "@gf/core";
import { Random } from "@gf/core/toolkit";
import { lcm, Poly, prod } from "@gf/poly";
import { describe, expect, test } from "vitest";
import { BitMatrix, charPoly, inv, minPoly } from "../src";
import { onBackends } from "./backends";
import { drawInvertible, drawMatrix, FIELDS } from "./draw";
import { charCoefficients, minCoefficients } from "./naive";

/** A dense matrix that is similar to the direct sum of the companion matrices of monic polynomials. */
function withBlocks(F, polys, random) {
  const n = polys.reduce((sum, f) => sum + f.degree, 0);
  const A = F.zeros([n, n]);
  let first = 0;
  for (const f of polys) {
    for (let i = 0; i < f.degree; i++) {
      if (i > 0) A.set([first + i, first + i - 1], 1);
      A.set([first + i, first + f.degree - 1], F.neg(f.coeffs.get(f.degree - i)));
    }
    first += f.degree;
  }
  const S = drawInvertible(F, n, random);
  return S.matmul(A).matmul(inv(S));
}

describe.each(FIELDS.map((F) => [F.name, F]))("over %s", (_, F) => {
  test("they are Berkowitz's polynomial and the first dependence among the powers", () => {
    const random = new Random(F.order);
    for (let round = 0; round < 18; round++) {
      const A = drawMatrix(F, round % 9, round % 9, random);
      const want = [charCoefficients(F, A.toArray()), minCoefficients(F, A)];
      onBackends(() => expect([charPoly(A), minPoly(A)].map((f) => f.coeffs.toArray())).toEqual(want));
    }
  });

  test("they are the product and the lcm of the blocks of a matrix with repeated factors", () => {
    const random = new Random(F.order);
    for (let round = 0; round < (F.order < 10 ? 16 : 2); round++) {
      const atoms = [1, 1, 2].map((degree) => Poly.random(F, degree, { seed: random.uint32() }).monic());
      const block = () => prod(atoms[random.below(3)], ...atoms.map((atom) => atom.pow(random.below(3))));
      const polys = Array.from({ length: 1 + random.below(F.order > 2 ** 32 ? 4 : 14) }, block);
      const A = withBlocks(F, polys, random);
      const want = [prod(...polys), lcm(...polys)].map(String);
      for (const M of F === GF2 ? [A, BitMatrix.from(A)] : [A]) {
        onBackends(() => expect([charPoly(M), minPoly(M)].map(String)).toEqual(want));
      }
    }
  });
});

test("every 3 × 3 matrix over GF(2) has the right polynomials", () => {
  for (let bits = 0; bits < 512; bits++) {
    const A = GF2.array(Array.from({ length: 9 }, (_, i) => (bits >> i) & 1)).reshape([3, 3]);
    expect([charPoly(A), minPoly(A)].map((f) => f.coeffs.toArray())).toEqual([
      charCoefficients(GF2, A.toArray()),
      minCoefficients(GF2, A),
    ]);
  }
});

test("a scalar matrix has a linear minimal polynomial, and the empty matrix the constant 1", () => {
  const F = GF(5);
  expect(String(minPoly(F.identity(40).mul(2)))).toBe("x + 3");
  expect(String(charPoly(F.zeros([40, 40])))).toBe("x^40");
  expect([charPoly, minPoly].map((f) => String(f(F.zeros([0, 0]))))).toEqual(["1", "1"]);
});
