import { GF2, NoSolutionError } from "@gf/core";
import { Random } from "@gf/core/toolkit";
import { describe, expect, test } from "vitest";
import * as la from "../src";
import { pack } from "../src/bits/convert";
import { ElementBlock } from "../src/blocks/element-block";
import { nullBasis, reduce } from "../src/elimination/echelon";
import { eliminate } from "../src/elimination/ple";
import { invert } from "../src/elimination/systems";
import { like } from "../src/operand";
import { BIT_SIZES, SLAB_COLUMNS, WIDE_SIZES, WORD_SIZES } from "../src/thresholds";
import { onBackends } from "./backends";
import { drawInvertible, drawMatrix, FIELDS } from "./draw";
import * as naive from "./naive";

const same = (got, rows, columns) =>
  expect([got.shape, JSON.stringify(got.toArray(), text)]).toEqual([
    [rows.length, columns],
    JSON.stringify(rows, text),
  ]);
const text = (_, x) => (typeof x === "bigint" ? `${x}n` : x);
const around = (...edges) => [0, 1, 2, 3, ...edges.flatMap((edge) => [edge - 1, edge, edge + 1])];

function checkAgainstOracle(F, A, random, wrap = (a) => a) {
  const [m, n] = A.shape;
  const rows = A.toArray();
  const columns = naive.transpose(rows, n);
  const full = naive.gaussJordan(F, rows, n);
  const ncols = random.below(n + 1);
  const flip = (matrix) => matrix.map((row) => row.toReversed()).reverse();
  const want = {
    partial: naive.gaussJordan(F, rows, ncols).rows,
    right: flip(naive.gaussJordan(F, flip(rows), ncols).rows),
    columnSpace: naive.rowBasis(F, columns, m),
    nullSpace: naive.nullBasis(F, rows, n),
    leftNullSpace: naive.nullBasis(F, columns, m),
  };
  const M = wrap(A);
  onBackends(() => {
    expect([la.rank(M), la.pivotColumns(M)]).toEqual([full.pivots.length, full.pivots]);
    if (m === n) expect(la.det(M)).toBe(full.det);
    same(la.rowReduce(M), full.rows, n);
    same(la.rowReduce(M, { ncols }), want.partial, n);
    same(la.rowReduce(M, { ncols, eye: "right" }), want.right, n);
    same(la.rowSpace(M), full.rows.slice(0, full.pivots.length), n);
    same(la.columnSpace(M), want.columnSpace, m);
    same(la.nullSpace(M), want.nullSpace, n);
    same(la.leftNullSpace(M), want.leftNullSpace, m);
  });
  same(M, rows, n);
}

function checkSolve(F, A, random, wrap = (a) => a) {
  const [m, n] = A.shape;
  const width = [0, 1, 3, 40][random.below(4)];
  const B = random.below(3) ? A.matmul(drawMatrix(F, n, width, random)) : drawMatrix(F, m, width, random);
  const sides = B.toArray();
  const { rows, pivots } = naive.gaussJordan(
    F,
    A.toArray().map((row, i) => [...row, ...sides[i]]),
    n + width,
  );
  const x = Array.from({ length: n }, (_, j) => rows[pivots.indexOf(j)]?.slice(n) ?? Array(width).fill(F.zero));
  onBackends(() => {
    if (pivots.some((j) => j >= n)) expect(() => la.solve(wrap(A), wrap(B))).toThrow(NoSolutionError);
    else same(la.solve(wrap(A), wrap(B)), x, width);
  });
}

describe.each(FIELDS.map((F) => [F.name, F]))("over %s", (_, F) => {
  const { panel, triangle } = F.order > 2 ** 32 ? WIDE_SIZES : WORD_SIZES;
  const sizes = around(triangle, panel);

  test("echelon forms, spaces and solutions are those of Gauss-Jordan elimination, around the block sizes", () => {
    const random = new Random(F.order);
    for (const m of sizes) {
      const A = drawMatrix(F, m, random.below(3) ? sizes[random.below(sizes.length)] : m, random);
      checkAgainstOracle(F, A, random);
      checkSolve(F, A, random);
    }
  });

  test("an inverse undoes its matrix, and determinants multiply", () => {
    const random = new Random(F.order);
    for (const n of [...sizes, 2 * panel + 5]) {
      const [A, B] = [drawInvertible(F, n, random), drawMatrix(F, n, n, random)];
      onBackends(() => {
        expect(la.inv(A).matmul(A).equals(F.identity(n))).toBe(true);
        expect(la.det(A.matmul(B))).toBe(F.mul(la.det(A), la.det(B)));
      });
    }
  });

  test("the result does not depend on where the recursion splits", () => {
    const random = new Random(F.order);
    for (let round = 0; round < 30; round++) {
      const small = { panel: 1 + random.below(3), triangle: 1 + random.below(3), widest: 1 + random.below(8) };
      const [m, n] = [random.below(14), random.below(14)];
      const A = drawMatrix(F, m, n, random);
      const ncols = random.below(n + 1);
      const block = ElementBlock.from(A, small);
      same(like(A, nullBasis(block.flipped())), naive.nullBasis(F, A.toArray(), n), n);
      reduce(block, ncols);
      same(like(A, block), naive.gaussJordan(F, A.toArray(), ncols).rows, n);
      const S = drawInvertible(F, n, random);
      expect(
        like(S, invert(ElementBlock.from(S, small)))
          .matmul(S)
          .equals(F.identity(n)),
      ).toBe(true);
    }
  });
});

describe("a BitMatrix", () => {
  const sizes = [...around(32, BIT_SIZES.triangle), 97];

  test("has the echelon forms, spaces and solutions of Gauss-Jordan elimination, around the word sizes", () => {
    const random = new Random(1);
    for (const m of sizes) {
      const A = drawMatrix(GF2, m, random.below(3) ? sizes[random.below(sizes.length)] : m, random);
      checkAgainstOracle(GF2, A, random, la.BitMatrix.from);
      checkSolve(GF2, A, random, la.BitMatrix.from);
    }
  });

  test("is eliminated as bytes are, around the width of a panel", () => {
    const random = new Random(3);
    for (const n of around(BIT_SIZES.panel, 2 * BIT_SIZES.panel).slice(4)) {
      for (const m of [n - 40, n, n + 40]) {
        const A = drawMatrix(GF2, m, n, random);
        const bytes = ElementBlock.from(A);
        const steps = eliminate(bytes);
        onBackends(() => {
          const bits = pack(A);
          expect(eliminate(bits)).toEqual(steps);
          expect(like(A, bits).equals(like(A, bytes))).toBe(true);
        });
      }
    }
  });

  test("solves for more right-hand sides than a triangle takes at once", () => {
    const S = la.BitMatrix.from(drawInvertible(GF2, 70, new Random(4)));
    const X = la.BitMatrix.random(70, SLAB_COLUMNS + 33, { seed: 1 });
    expect(la.solve(S, S.matmul(X)).equals(X)).toBe(true);
  });

  test("is inverted and reduced as bytes are, wherever the recursion splits", () => {
    const random = new Random(2);
    for (let round = 0; round < 12; round++) {
      const split = { panel: 32 << random.below(4), triangle: 32 << random.below(3), widest: 32 << random.below(4) };
      const [m, n] = [random.below(420), random.below(420)];
      const [A, S] = [drawMatrix(GF2, m, n, random), drawInvertible(GF2, n, random)];
      const ncols = random.below(2) ? n : random.below(n + 1);
      const [bits, bytes] = [pack(A, split), ElementBlock.from(A)];
      expect(reduce(bits, ncols)).toBe(reduce(bytes, ncols));
      expect(like(A, bits).equals(like(A, bytes))).toBe(true);
      expect(
        like(S, invert(pack(S, split)))
          .matmul(S)
          .equals(GF2.identity(n)),
      ).toBe(true);
    }
  });
});
