import type { Engine } from "./engine";
import { wordAligned, type Memory, type Window } from "./memory";

/** One loop of a computation, with the step that it takes through each array. */
export interface Axis {
  readonly length: number;
  readonly strides: readonly number[];
  /** The most that one dispatch may take of it. */
  readonly most?: number;
}

/** Part of a computation, of which every array fits one binding. */
export interface Box {
  readonly axes: readonly Axis[];
  /** Where it begins along each axis. */
  readonly corner: readonly number[];
  readonly windows: readonly Window[];
  /** Where it begins in each window. */
  readonly offsets: readonly number[];
}

/** The number of elements of a shape. */
export function sizeOf(shape: readonly number[]): number {
  return shape.includes(0) ? 0 : shape.reduce((size, length) => size * length, 1);
}

/**
 * The fewest loops over `shape`, the innermost first, for arrays in C order whose shapes broadcast to it.
 * A position holds `units[i]` elements of array i.
 */
export function axesOf(shape: readonly number[], shapes: readonly (readonly number[])[], units?: number[]): Axis[] {
  const axes: Axis[] = [];
  let steps = units ?? shapes.map(() => 1);
  for (let back = 1; back <= shape.length; back++) {
    const length = shape[shape.length - back];
    if (length === 1) continue;
    const strides = shapes.map((own, i) => (own.at(-back) === length ? steps[i] : 0));
    steps = steps.map((step, i) => strides[i] * length || step);
    const inner = axes.at(-1);
    if (inner?.strides.every((stride, i) => stride * inner.length === strides[i])) {
      axes[axes.length - 1] = { ...inner, length: inner.length * length };
    } else {
      axes.push({ length, strides });
    }
  }
  return axes;
}

/**
 * Halves a computation until its parts fit, and gives them in ascending order along each axis. No axis is empty,
 * and a position reaches `units[i]` elements of array i, which must fit by themselves.
 */
export function* split(
  engine: Engine,
  arrays: readonly Memory[],
  axes: readonly Axis[],
  units: readonly number[] = arrays.map(() => 1),
  corner: readonly number[] = axes.map(() => 0),
): Generator<Box> {
  const reach = (array: number): number[] => axes.map(({ length, strides }) => (length - 1) * strides[array]);
  const starts = arrays.map((_, i) => axes.reduce((start, { strides }, axis) => start + corner[axis] * strides[i], 0));
  const offsets = starts.map((start) => start % engine.alignment);
  const windows = arrays.map((memory, i) => ({
    memory,
    start: starts[i] - offsets[i],
    length: reach(i).reduce((sum, span) => sum + span, offsets[i] + units[i]),
  }));
  const large = windows.findIndex((w) => wordAligned(w.length * w.memory.itemsize) > engine.thresholds.bindingBytes);
  const spans = large < 0 ? undefined : reach(large);
  const at = spans?.indexOf(Math.max(...spans)) ?? axes.findIndex(({ length, most = Infinity }) => length > most);
  if (at < 0) {
    yield { axes, corner, windows, offsets };
    return;
  }
  const { length } = axes[at];
  const half = Math.ceil(length / 2);
  yield* split(engine, arrays, axes.with(at, { ...axes[at], length: half }), units, corner);
  yield* split(
    engine,
    arrays,
    axes.with(at, { ...axes[at], length: length - half }),
    units,
    corner.with(at, corner[at] + half),
  );
}
