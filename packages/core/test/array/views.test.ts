import { broadcastTo, concatenate, GF, LimitError, ShapeError, split, stack, tile } from "@gf/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fields, forAll, indices, scattered, seeds, shapes, tabulate } from "./model";

const F = GF(101);
const grid = () => F.range(12).reshape([3, 4]);

test.each([
  ["1:3", [1, 2]],
  ["::-1", [4, 3, 2, 1, 0]],
  ["-2:", [3, 4]],
  ["3:0:-2", [3, 1]],
  ["-9:9:3", [0, 3]],
  ["9:-9:-4", [4, 0]],
  ["2:2", []],
  [":-1:-1", []],
])("the slice %s is Python's", (slice, want) => {
  expect(F.range(5).select(slice).toArray()).toEqual(want);
});

test("select drops, adds and skips axes", () => {
  expect(grid().select(-1, "::2").toArray()).toEqual([8, 10]);
  expect(grid().select("...", 1).toArray()).toEqual([1, 5, 9]);
  expect(grid().select(null, "1:, :2").shape).toEqual([1, 2, 2]);
  expect(() => grid().select(3)).toThrow(/index 3 is out of range for an axis of length 3/);
  expect(() => grid().select("::0")).toThrow(/step of 0/);
});

test("views share memory and copies do not", () => {
  const a = grid();
  a.T.select("1:3").fill(99);
  a.flatten().fill(0);
  a.sort().fill(0);
  a.diagonal({ offset: -2 }).assign([50]);
  expect(a.toArray()).toEqual([
    [0, 99, 99, 3],
    [4, 99, 99, 7],
    [50, 99, 99, 11],
  ]);
});

test("reshaping keeps C order, whatever the strides", () => {
  forAll(fields, shapes(), seeds, (F, shape, seed) => {
    const a = scattered(F, shape, seed);
    const flat = indices(shape).map((index) => a.get(...index));
    const halves = shape.flatMap((n) => (n === 4 ? [2, 2] : [n]));
    for (const next of [shape.toReversed(), halves, [a.size], [1, ...halves.toSorted()]]) {
      const b = a.reshape(next);
      expect(indices(next).map((index) => b.get(...index))).toEqual(flat);
    }
    expect([...a.values()]).toEqual(flat);
  });
});

test("transpose, flip, roll, repeat and tile move elements as NumPy does", () => {
  forAll(fields, shapes(1), seeds, fc.integer({ min: -9, max: 9 }), (F, shape, seed, shift) => {
    const a = scattered(F, shape, seed);
    const axis = seed % shape.length;
    const n = shape[axis];
    const moved = (length, from) => tabulate(shape.with(axis, length), (i) => a.get(...i.with(axis, from(i[axis]))));
    expect(a.T.toArray()).toEqual(tabulate(shape.toReversed(), (i) => a.get(...i.toReversed())));
    expect(a.flip({ axis }).toArray()).toEqual(moved(n, (i) => n - 1 - i));
    expect(a.roll(shift, { axis }).toArray()).toEqual(moved(n, (i) => (i - shift + 9 * n) % n));
    expect(a.repeat(3, { axis }).toArray()).toEqual(moved(3 * n, (i) => Math.floor(i / 3)));
    expect(
      tile(
        a,
        shape.map((_, k) => (k === axis ? 2 : 1)),
      ).toArray(),
    ).toEqual(moved(2 * n, (i) => i % n));
    expect(concatenate([a, a.copy()], { axis }).toArray()).toEqual(moved(2 * n, (i) => i % n));
    expect(concatenate(split(a, [1, -1].slice(0, n > 1 ? 2 : 1), { axis }), { axis }).equals(a)).toBe(true);
  });
});

test("resize repeats the elements, and stack adds an axis", () => {
  expect(F.array([1, 2, 3]).flip().resize([2, 4]).toArray()).toEqual([
    [3, 2, 1, 3],
    [2, 1, 3, 2],
  ]);
  expect(grid().T.resize(2).toArray()).toEqual([0, 4]);
  expect(F.zeros(0).resize(2).toArray()).toEqual([0, 0]);
  expect(stack([F.array([1, 2]), [3, 4]], { axis: 1 }).toArray()).toEqual([
    [1, 3],
    [2, 4],
  ]);
});

test("assigning from an overlapping view reads the old values", () => {
  const a = F.range(5);
  a.select("1:").assign(a.select(":-1"));
  expect(a.toArray()).toEqual([0, 0, 1, 2, 3]);
});

test("a broadcast is read-only, as are its views, and its data is a copy", () => {
  const source = F.array([1, 2]);
  const b = broadcastTo(source, [2, 2]);
  for (const write of [() => b.fill(0), () => b.T.set([0, 0], 0), () => b.put(0, 0), () => b.add(1, { out: b })]) {
    expect(write).toThrow(/read-only/);
  }
  b.data.fill(0);
  expect(source.toArray()).toEqual([1, 2]);
});

test("a view of a pooled Buffer touches no byte outside it", () => {
  const pool = Buffer.alloc(16, 0xee);
  const a = GF(256).view(pool.subarray(3, 9), [2, 3]);
  a.mul(0, { out: a });
  expect([...pool]).toEqual([...Array(3).fill(0xee), ...Array(6).fill(0), ...Array(7).fill(0xee)]);
});

test("a failed write changes nothing", () => {
  const a = F.range(3);
  for (const write of [() => a.assign([9, 9, 101]), () => a.put([0, 3], 9), () => a.put([0, 1], [9, -1])]) {
    expect(write).toThrow(RangeError);
  }
  expect(a.toArray()).toEqual([0, 1, 2]);
});

test("wrong shapes are named", () => {
  expect(() => F.array([[1, 2], [3]])).toThrow(/ragged: entry \[1\] has shape \[1\], and the first has shape \[2\]/);
  expect(() => grid().reshape([5, -1])).toThrow(new ShapeError("cannot reshape [3, 4] to [5, -1]"));
  expect(() => concatenate([grid(), grid().T])).toThrow(/cannot join shapes \[3, 4\] and \[4, 3\]/);
});

test("what is too large or too deep is refused before it is allocated", () => {
  const loop = [];
  loop.push(loop);
  const huge = broadcastTo(F.array(1), [2 ** 15, 2 ** 15]);
  const calls = [
    () => F.zeros([1e6, 1e6]),
    () => F.identity(1e6),
    () => F.array(loop),
    () => F.zeros(Array(65).fill(1)),
    () => F.array(Array(1e6).fill(Array(1e6).fill(0))),
    () => F.ones(1e6).outer(F.ones(1e6)),
    () => F.ones(1e6).repeat(1e6),
    () => tile(grid(), [1e6, 1e6]),
    () => F.zeros([1e12, 0]).toArray(),
    () => F.zeros([1e12, 0]).sum({ axis: 1 }),
    () => huge.toArray(),
    () => huge.toJSON(),
  ];
  for (const call of calls) expect(call).toThrow(LimitError);
});
