import { GF, GF2, NoSolutionError } from "@gf/core";
import { Random } from "@gf/core/toolkit";
import { expect, test } from "vitest";
import { BitMatrix, lu, plu, rowReduce } from "../src";
import { onBackends } from "./backends";
import { drawMatrix, FIELDS } from "./draw";
import { diagonalLU } from "./naive";
import galois from "./samples/galois.json";

test.each(FIELDS.map((F) => [F.name, F]))(
  "plu and lu are the textbook factors over %s, for every shape and rank",
  (_, F) => {
    const random = new Random(F.order);
    const sizes = F.order > 2 ** 32 ? [0, 1, 2, 7, 15, 16, 17] : [0, 1, 2, 5, 33, 63, 64, 65];
    for (const m of [...sizes, ...sizes]) {
      const n = sizes[random.below(sizes.length)];
      const A = drawMatrix(F, m, n, random);
      const want = diagonalLU(F, A.toArray(), n);
      onBackends(() => {
        const { P, L, U } = plu(A);
        expect([P.shape, L.shape, U.shape]).toEqual([
          [m, m],
          [m, m],
          [m, n],
        ]);
        expect(P.matmul(L).matmul(U).equals(A)).toBe(true);
        if (m === 0) return;
        expect([L.equals(want.L), U.equals(want.U), P.T.equals(F.identity(m).take(want.order, { axis: 0 }))]).toEqual([
          true,
          true,
          true,
        ]);
        if (!P.equals(F.identity(m))) expect(() => lu(A)).toThrow(NoSolutionError);
        const ordered = lu(P.T.matmul(A));
        expect([ordered.L.equals(L), ordered.U.equals(U)]).toEqual([true, true]);
      });
    }
  },
);

test("the L of a tall matrix has a unit diagonal", () => {
  const { L } = plu(GF(7).random([6, 2], { seed: 1 }));
  expect(L.diagonal().toArray()).toEqual([1, 1, 1, 1, 1, 1]);
});

test("lu skips a column that is zero from the diagonal down, and names a pivot that needs an exchange", () => {
  const F = GF(7);
  const { L, U } = lu(
    F.array([
      [0, 1, 2],
      [0, 3, 4],
      [0, 6, 5],
    ]),
  );
  expect(L.toArray()).toEqual([
    [1, 0, 0],
    [0, 1, 0],
    [0, 2, 1],
  ]);
  expect(U.toArray()).toEqual([
    [0, 1, 2],
    [0, 3, 4],
    [0, 0, 4],
  ]);
  expect(() =>
    lu(
      F.array([
        [1, 1, 0],
        [1, 1, 1],
        [0, 1, 0],
      ]),
    ),
  ).toThrow(/\[1, 1\].*use plu/);
});

test("the factors of a BitMatrix are BitMatrices", () => {
  const A = BitMatrix.from(drawMatrix(GF2, 70, 45, new Random(3)));
  const { P, L, U } = plu(A);
  expect([P, L, U].every((factor) => factor instanceof BitMatrix)).toBe(true);
  expect(P.matmul(L).matmul(U).equals(A)).toBe(true);
});

test("where the mathematics leaves a choice, singular matrices give what galois gives", () => {
  for (const { order, A, ...want } of galois.cases) {
    const matrix = GF(order).array(A);
    const ncols = A[0].length - 2;
    const got = {
      ...plu(matrix),
      left: rowReduce(matrix, { ncols }),
      right: rowReduce(matrix, { ncols, eye: "right" }),
    };
    expect(Object.fromEntries(Object.entries(got).map(([name, value]) => [name, value.toArray()]))).toEqual(want);
  }
});
