import {
  broadcastTo,
  FieldArray,
  FieldMismatchError,
  GF,
  GF2,
  LimitError,
  NoSolutionError,
  ShapeError,
} from "@gf/core";
import { Random } from "@gf/core/toolkit";
import { expect, test } from "vitest";
import * as la from "../src";
import { PANEL_BYTES } from "../src/thresholds";
import { onBackends } from "./backends";
import { drawInvertible } from "./draw";

const { BitMatrix } = la;
const F = GF(7);

const GIVE_MATRICES = {
  inv: la.inv,
  rowReduce: la.rowReduce,
  rowSpace: la.rowSpace,
  columnSpace: la.columnSpace,
  nullSpace: la.nullSpace,
  leftNullSpace: la.leftNullSpace,
  solve: (A) => la.solve(A, A),
  plu: (A) => la.plu(A).U,
  matrixPower: (A) => la.matrixPower(A, 1),
  kron: (A) => la.kron(A, [[1]]),
};
const SQUARE_ONLY = ["det", "inv", "charPoly", "minPoly", "matrixPower"];
const ANY_SHAPE = [
  "rank",
  "pivotColumns",
  "rowReduce",
  "solve",
  "lu",
  "plu",
  "rowSpace",
  "columnSpace",
  "nullSpace",
  "leftNullSpace",
];

test.each(Object.entries(GIVE_MATRICES))(
  "%s reads any view, leaves it alone, and gives a fresh matrix of its kind",
  (_, f) => {
    for (const [field, n] of [
      [F, 5],
      [GF2, 40],
      [GF(2n), 40],
      [GF(2n ** 89n - 1n), 3],
    ]) {
      const A = drawInvertible(field, n, new Random(n));
      const before = A.copy();
      const want = f(A.copy());
      const wide = field
        .zeros([n + 1, 2 * n])
        .select("1:", "::-2")
        .assign(A);
      for (const view of [A, A.copy({ order: "F" }), wide, broadcastTo(A, [n, n]), A.astype(field.dtypes.at(-1))]) {
        const result = f(view);
        expect([result instanceof FieldArray, result.field === field, result.dtype]).toEqual([true, true, view.dtype]);
        expect(result.equals(want)).toBe(true);
        result.fill(0);
        expect(view.equals(before)).toBe(true);
      }
      if (field !== GF2) continue;
      const packed = BitMatrix.from(A);
      const result = f(packed);
      expect([result instanceof BitMatrix, result.equals(want)]).toEqual([true, true]);
      if (result.shape[0] > 0) result.set(0, 0, 1 - result.get(0, 0));
      expect(packed.equals(before)).toBe(true);
    }
  },
);

test.each([...SQUARE_ONLY, ...ANY_SHAPE])("%s refuses what is not a matrix, by name", (name) => {
  expect(() => la[name]([[1]])).toThrow(new RegExp(`^${name} takes a field array.*got an array of length 1`));
  expect(() => la[name]()).toThrow(TypeError);
  expect(() => la[name](F.zeros([2, 2, 2]))).toThrow(new ShapeError(`${name} takes a matrix, got shape [2, 2, 2]`));
});

test.each(SQUARE_ONLY)("%s refuses a matrix that is not square", (name) => {
  for (const A of [F.zeros([2, 3]), BitMatrix.zeros(2, 3)]) {
    expect(() => la[name](A)).toThrow(new ShapeError(`${name} takes a square matrix, got shape [2, 3]`));
  }
});

test("a singular matrix and an inconsistent system throw NoSolutionError with the rank", () => {
  const rows = [
    [1, 1, 0],
    [0, 1, 1],
    [0, 1, 1],
  ];
  for (const A of [F.array(rows), BitMatrix.from(rows)]) {
    for (const call of [() => la.inv(A), () => la.solve(A, [0, 0, 1])]) {
      expect(call).toThrow(NoSolutionError);
      expect(call).toThrow(/rank 2/);
    }
  }
});

test("solve takes a vector or a matrix in any form, and names both shapes when they differ", () => {
  const A = GF2.array([
    [1, 1, 0],
    [0, 1, 1],
  ]);
  const packed = BitMatrix.from(A);
  for (const b of [[0, 1], Uint8Array.of(0, 1), GF2.array([0, 1])]) {
    expect(la.solve(A, b).toArray()).toEqual([1, 1, 0]);
    expect(la.solve(packed, b).toArray()).toEqual([[1], [1], [0]]);
  }
  expect(la.solve(A, BitMatrix.from([[0], [1]])).toArray()).toEqual([[1], [1], [0]]);
  expect(() => la.solve(A, [1, 0, 1])).toThrow(/shapes \[2, 3\] and \[3\]/);
  for (const b of [1, GF2.zeros([2, 1, 1])]) expect(() => la.solve(A, b)).toThrow(ShapeError);
  expect(() => la.solve(A, [0, 2])).toThrow(RangeError);
  expect(() => la.solve(A, F.zeros([2]))).toThrow(FieldMismatchError);
  expect(() => la.solve(F.identity(2), packed)).toThrow(FieldMismatchError);
});

test("rowReduce refuses bad options", () => {
  const A = F.ones([2, 3]);
  expect(() => la.rowReduce(A, { cols: 1 })).toThrow(/no option "cols"; its options are ncols, eye/);
  expect(() => la.rowReduce(A, { ncols: 4 })).toThrow(/ncols must be from 0 to 3/);
  expect(() => la.rowReduce(A, { eye: "top" })).toThrow(/"left", "right"/);
});

test("empty matrices work", () => {
  for (const zeros of [(m, n) => F.zeros([m, n]), BitMatrix.zeros]) {
    expect([la.det(zeros(0, 0)), la.inv(zeros(0, 0)).shape, la.rank(zeros(0, 4))]).toEqual([1, [0, 0], 0]);
    expect(la.nullSpace(zeros(0, 2)).toArray()).toEqual([
      [1, 0],
      [0, 1],
    ]);
    expect([la.rowSpace(zeros(3, 4)).shape, la.nullSpace(zeros(3, 0)).shape]).toEqual([
      [0, 4],
      [0, 0],
    ]);
    expect(la.solve(zeros(0, 2), zeros(0, 1)).toArray()).toEqual([[0], [0]]);
    expect(() => la.solve(zeros(1, 0), [1])).toThrow(NoSolutionError);
    for (const shape of [
      [0, 2e9],
      [2e9, 0],
    ])
      expect(la.rowReduce(zeros(...shape), { eye: "right" }).shape).toEqual(shape);
  }
});

test("a matrix too tall or too wide for one panel is reduced", () => {
  const long = 2 * PANEL_BYTES + 1;
  for (const field of [GF(251), GF2]) {
    const A = field
      .zeros([long, 3])
      .set([long - 1, 0], 1)
      .set([long - 1, 1], 1)
      .set([7, 2], 1);
    const M = field === GF2 ? BitMatrix.from(A) : A;
    onBackends(() => {
      expect(la.nullSpace(M).toArray()).toEqual([[1, field.neg(1), 0]]);
      expect(la.pivotColumns(M.transpose())).toEqual([7, long - 1]);
    });
  }
});

test("a result past the limits is refused", () => {
  const huge = broadcastTo(GF(65537).ones([1, 1]), [40_000, 40_000]);
  for (const name of [...SQUARE_ONLY, ...ANY_SHAPE]) {
    const second = { matrixPower: 2, solve: huge }[name];
    expect(() => la[name](huge, second)).toThrow(LimitError);
  }
  for (const row of [F.ones([1, 1e6]), BitMatrix.zeros(1, 1e6)]) {
    expect(() => la.nullSpace(row)).toThrow(LimitError);
    expect(() => la.plu(row.transpose())).toThrow(LimitError);
    expect(() => la.solve(row, row)).toThrow(LimitError);
    expect(() => la.kron(row, row.transpose())).toThrow(LimitError);
  }
});
