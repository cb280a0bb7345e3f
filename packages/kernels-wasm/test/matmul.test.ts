import { GF, registerBackend, withBackend } from "@gf/core";
import { specOf } from "@gf/core/toolkit";
import { describe, expect, it } from "vitest";
import { wasm } from "../src";
import { FIXED_MATRIX } from "../src/thresholds";
import { fields } from "./fields";

const { kernels } = wasm();

/** A random matrix in one of the layouts that kernels take, with `read` giving its entries as they now are. */
function operand(F, rows, columns, layout) {
  const grid = (entry) =>
    Array.from({ length: rows }, (_, i) => Array.from({ length: columns }, (_, j) => entry(i, j)));
  if (layout === "scattered") {
    const stores = Array.from({ length: rows }, () => F.pack(F.sample(columns + 3)));
    return { matrix: { rows: stores, offset: 3 }, read: () => stores.map((row) => F.unpack(row).slice(3)) };
  }
  const [offset, rowStride, columnStride] = {
    dense: [0, columns, 1],
    padded: [1, columns + 3, 1],
    transposed: [2, 1, rows],
    reversed: [rows * columns - 1, -columns, -1],
  }[layout];
  const data = F.pack(F.sample(rows * (columns + 3) + 2));
  const read = (values = F.unpack(data)) => grid((i, j) => values[offset + i * rowStride + j * columnStride]);
  return { matrix: { data, offset, rowStride, columnStride }, read };
}

/** Freivalds' test on the entries' own arithmetic: C·x is what it should be for two x without zeros. */
function check(F, [m, k, n], layouts, how) {
  const [a, b, c] = [operand(F, m, k, layouts[0]), operand(F, k, n, layouts[1]), operand(F, m, n, layouts[2])];
  const [A, B, before] = [a.read(), b.read(), c.read()];
  kernels.matmul(F.spec).run(m, k, n, a.matrix, b.matrix, c.matrix, how);
  const after = c.read();
  const apply = (M, x) => M.map((row) => row.reduce((sum, entry, j) => F.add(sum, F.mul(entry, x[j])), 0n));
  for (const x of [F.sample(n, 1n), F.sample(n)]) {
    const [product, old] = [apply(A, apply(B, x)), apply(before, x)];
    const expected = how === "set" ? product : product.map((y, i) => F[how](old[i], y));
    expect(apply(after, x), `${[m, k, n]} ${layouts} ${how}`).toEqual(expected);
  }
  expect(after.flat().every((x) => x < F.order)).toBe(true);
}

const layouts = ["dense", "padded", "transposed", "scattered", "reversed"];
const shapes = [
  [1, 1, 1],
  [5, 3, 33],
  [4, 10, 300],
  [70, 33, 1],
  [1, 40, 50],
  [37, 17, 19],
  [3, 600, 5],
  [530, 2, 3],
  [130, 11, 35],
  [10, 259, 9],
];

describe.each(fields)("$name", (F) => {
  it("multiplies every shape in every layout", () => {
    shapes.forEach((shape, i) => {
      const turn = i + Number(F.order % 15n);
      const chosen = [turn, 2 * turn, 3 * turn + 1].map((x) => layouts[x % 5]);
      check(F, shape, chosen, ["set", "add", "sub"][turn % 3]);
    });
  });
});

describe.each([[2], [256], [65536], [251], [2013265921]])("GF(%d)", (q) => {
  const F = GF(q);
  const random = (rows, columns) => F.random([1009], { seed: rows }).resize([rows, columns]);
  registerBackend(wasm());

  it("multiplies operands of several blocks, also when they are transposed", () => {
    for (const [m, k, n] of [
      [600, 530, 540],
      [2100, 1100, 1],
      [1, 1100, 2100],
      [70000, 3, 2],
    ]) {
      const x = F.random([n, q === 2 ? 8 : 2], { seed: 1 });
      for (const [a, b] of [
        [random(m, k), random(k, n)],
        [random(k, m).T, random(n, k).T],
      ]) {
        const c = withBackend("wasm", () => a.matmul(b));
        expect(withBackend("js", () => c.matmul(x).equals(a.matmul(b.matmul(x))))).toBe(true);
      }
    }
  });

  it("gives the same product once a small matrix has code of its own, and notices a change to it", () => {
    const n = FIXED_MATRIX.setupColumns / 8 + 3;
    const matrix = ({ data, shape }) => ({ data, offset: 0, rowStride: shape[1], columnStride: 1 });
    const [a, b, c] = [random(3, 5), random(5, n), F.zeros([3, n])];
    a.select(1).fill(0);
    const { run } = kernels.matmul(specOf(F));
    const multiply = (how) => run(3, 5, n, matrix(a), matrix(b), matrix(c), how);
    const expected = withBackend("js", () => a.matmul(b));
    for (let i = 0; i < 9; i++) multiply("set");
    expect(c.equals(expected)).toBe(true);
    multiply("sub");
    expect(c.any()).toBe(false);
    a.set([1, 4], 1);
    multiply("set");
    expect(c.select(1).equals(b.select(4))).toBe(true);
  });
});
