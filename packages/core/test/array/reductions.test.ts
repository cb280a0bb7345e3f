import { GF, ShapeError, where } from "@gf/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fields, FIELDS, forAll, lane, scattered, seeds, shapes, tabulate } from "./model";

const ascending = (x, y) => (x < y ? -1 : x > y ? 1 : 0);

const reductions = (F) => ({
  sum: (xs) => xs.reduce((x, y) => F.add(x, y), F.zero),
  prod: (xs) => xs.reduce((x, y) => F.mul(x, y), F.one),
  all: (xs) => xs.every(Boolean),
  any: (xs) => xs.some(Boolean),
  countNonzero: (xs) => xs.filter(Boolean).length,
  min: (xs) => xs.toSorted(ascending)[0],
  max: (xs) => xs.toSorted(ascending).at(-1),
  argmin: (xs) => xs.indexOf(xs.toSorted(ascending)[0]),
  argmax: (xs) => xs.indexOf(xs.toSorted(ascending).at(-1)),
});

test("each reduction equals a loop, whole and along any axis", () => {
  forAll(fields, shapes(1, 1), seeds, (F, shape, seed) => {
    const a = scattered(F, shape, seed);
    const axis = seed % shape.length;
    for (const [name, reduce] of Object.entries(reductions(F))) {
      const want = tabulate(shape.toSpliced(axis, 1), (i) => reduce(lane(a, axis, i.toSpliced(axis, 0, 0))));
      expect(a[name]()).toBe(reduce([...a]));
      expect(a[name]({ axis: axis - shape.length }).toArray()).toEqual(want);
      expect(a[name]({ axis, keepdims: true }).shape).toEqual(shape.with(axis, 1));
    }
    for (const name of ["sum", "prod"]) {
      const want = tabulate(shape, (i) => reductions(F)[name](lane(a, axis, i).slice(0, i[axis] + 1)));
      expect(a[`cum${name}`]({ axis }).toArray()).toEqual(want);
    }
  });
});

test.each(FIELDS.map((F) => [F.name, F]))("long lanes and many lanes reduce alike in %s", (_, F) => {
  const a = F.random([130, 131], { seed: 2, low: 1 });
  for (const name of ["sum", "prod"]) {
    const want = [...a.rows()].map((row) => reductions(F)[name]([...row]));
    expect(a[name]({ axis: 1 }).toArray()).toEqual(want);
    expect(a.T.copy()[name]({ axis: 0 }).toArray()).toEqual(want);
    expect(a[`cum${name}`]({ axis: 1 }).select(":", -1).toArray()).toEqual(want);
  }
});

test("several axes reduce at once, and empty ones give the identity", () => {
  const F = GF(101);
  expect(
    F.range(8)
      .reshape([2, 2, 2])
      .sum({ axis: [2, 0] })
      .toArray(),
  ).toEqual([10, 18]);
  expect(F.range(8).sum({ keepdims: true }).toArray()).toEqual([28]);
  expect([F.zeros(0).sum(), F.zeros(0).all(), F.zeros([0, 2]).prod({ axis: 0 }).toArray()]).toEqual([0, true, [1, 1]]);
  expect(() => F.zeros(0).max()).toThrow(ShapeError);
  expect([F.range(6).reshape([2, 3]).trace(), F.range(6).reshape([2, 3]).trace({ offset: 1 })]).toEqual([4, 6]);
});

test("sorting is stable, and a partition puts each kth in its place", () => {
  forAll(fields, fc.integer({ min: 1, max: 150 }), seeds, (F, n, seed) => {
    const a = scattered(F, [n, 2], seed);
    const xs = lane(a, 0, [0, 1]);
    const sorted = xs.toSorted(ascending);
    const column = (result) => lane(result, 0, [0, 1]);
    expect(column(a.sort({ axis: 0 }))).toEqual(sorted);
    expect(column(a.argsort({ axis: 0 }))).toEqual([...xs.keys()].sort((i, j) => ascending(xs[i], xs[j])));
    const kth = [seed % n, (seed >> 8) % n];
    const parted = column(a.partition(kth, { axis: 0 }));
    expect(column(a.argpartition(kth, { axis: 0 })).map((i) => xs[i])).toEqual(parted);
    for (const k of kth) {
      const [before, after] = [parted.slice(0, k), parted.slice(k + 1)].map((side) => side.sort(ascending));
      expect([...before, parted[k], ...after]).toEqual(sorted);
    }
    expect(F.array(xs).unique().toArray()).toEqual([...new Set(sorted)]);
    expect(F.array(sorted).searchsorted(xs).toArray()).toEqual(xs.map((x) => sorted.indexOf(x)));
    expect(F.array(sorted).searchsorted(xs[0], { side: "right" }).item()).toBe(sorted.lastIndexOf(xs[0]) + 1);
  });
});

test("take, compress, put and nonzero address the same elements as get", () => {
  forAll(fields, shapes(1, 1), seeds, (F, shape, seed) => {
    const a = scattered(F, shape, seed);
    const axis = seed % shape.length;
    const flat = [...a];
    const picks = [-1, 0, -1];
    const want = tabulate(shape.with(axis, 3), (i) => a.get(...i.with(axis, picks[i[axis]])));
    expect(a.take(picks, { axis }).toArray()).toEqual(want);
    expect(a.compress([true], { axis }).equals(a.take([0], { axis }))).toBe(true);
    expect(a.compress(a.ne(0)).toArray()).toEqual(flat.filter(Boolean));
    const positions = a.nonzero();
    expect(Array.from(positions[0], (_, k) => a.get(...positions.map((p) => p.get(k))))).toEqual(flat.filter(Boolean));
    expect([...a.put([seed % a.size, -1], 1)]).toEqual(flat.with(seed % a.size, F.one).with(-1, F.one));
  });
});

test("clip, choose and where broadcast", () => {
  const F = GF(11);
  const a = F.array([0, 2, 1, 9]);
  expect([a.clip(1, 5), a.clip(null, 1), a.clip(3)].map((b) => b.toArray())).toEqual([
    [1, 2, 1, 5],
    [0, 1, 1, 1],
    [3, 3, 3, 9],
  ]);
  expect(
    a
      .clip(0, 2)
      .choose([[4, 5, 6, 7], 8, [10]])
      .toArray(),
  ).toEqual([4, 10, 8, 10]);
  expect(() => a.choose([1, 2, 3])).toThrow(/index 9 is out of range for 3 choices/);
  expect(where([[true], [false]], a, 7).toArray()).toEqual([a.toArray(), [7, 7, 7, 7]]);
});
