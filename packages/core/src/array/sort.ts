// Order by integer value, which has no meaning in the field but is what sets and searches need.
import type { TypedArray } from "../arithmetic/copy";
import { ShapeError } from "../errors";
import { checkChoice, checkOptions, type Integer } from "../toolkit/arguments";
import { Random } from "../toolkit/random";
import { INDICES } from "./codec";
import { Cursor } from "./cursor";
import { moveAxis } from "./lanes";
import { checkAxis, checkIndex, Layout, showShape } from "./layout";
import type { NdArray } from "./nd-array";
import { checkListable, toIntegers } from "./nested";
import { blank, coerce, contiguous, copyOf, viewOf, type AnyArray } from "./storage";
import type { AxisOptions } from "./views";

/** The options of `searchsorted`. */
export interface SearchOptions {
  /** Whether a value goes before its equals (`"left"`) or after them. */
  side?: "left" | "right";
}

/** The elements of one lane, and how to order their positions in place. */
type Keys = TypedArray | Integer[];
type Arrange = (order: Int32Array, keys: Keys) => void;

function sortPositions(order: Int32Array, keys: Keys): void {
  if (order.length < 64 || typeof keys[0] === "bigint") {
    order.sort((i, j) => (keys[i] < keys[j] ? -1 : keys[i] > keys[j] ? 1 : i - j));
    return;
  }
  // With the key in the high word and the position in the low one, the engine's own sort is stable and needs no callback.
  const pairs = new Int32Array(2 * order.length);
  const bias = keys instanceof Uint32Array ? 2 ** 31 : 0;
  for (let i = 0; i < order.length; i++) [pairs[2 * i], pairs[2 * i + 1]] = [i, (keys[i] as number) - bias];
  new BigInt64Array(pairs.buffer).sort();
  for (let i = 0; i < order.length; i++) order[i] = pairs[2 * i];
}

/** Hoare's selection of each of the ascending `ranks`, in linear time. */
function selectPositions(order: Int32Array, keys: Keys, ranks: readonly number[], random: Random): void {
  let low = 0;
  for (const rank of ranks) {
    for (let high = order.length - 1; low < high;) {
      const pivot = keys[order[low + random.below(high - low + 1)]];
      let [i, j] = [low, high];
      for (; i <= j; i++, j--) {
        while (keys[order[i]] < pivot) i++;
        while (keys[order[j]] > pivot) j--;
        if (i > j) break;
        const moved = order[i];
        order[i] = order[j];
        order[j] = moved;
      }
      if (j < rank) low = i;
      if (rank < i) high = j;
    }
    low = rank + 1;
  }
}

function keysOf({ codec, store }: AnyArray, start: number, length: number): Keys {
  if (codec.limbs === 1) return store.subarray(start, start + length);
  checkListable([length], "sorting", codec.itemsize);
  return Array.from({ length }, (_, i) => codec.peek(store, start + i));
}

/** `sort` and `partition`, or with `arg` the positions that they would take. */
export function arrange(
  name: "sort" | "argsort" | "partition" | "argpartition",
  a: AnyArray,
  kth: unknown,
  options: AxisOptions = {},
): AnyArray {
  checkOptions(options, ["axis"], name);
  const axis = checkAxis(options.axis ?? -1, a.ndim);
  const length = a.layout.shape[axis];
  let place: Arrange = sortPositions;
  if (name.endsWith("partition")) {
    const ranks = toIntegers(kth, "kth").values.map((rank) => checkIndex(rank, length, "kth"));
    const [ascending, random] = [[...new Set(ranks)].sort((x, y) => x - y), new Random(0)];
    place = (order, keys) => {
      selectPositions(order, keys, ascending, random);
    };
  }
  const lanes = copyOf(moveAxis(a, axis, a.ndim - 1));
  const native = name === "sort" && a.codec.limbs === 1;
  const positions = blank(INDICES, native ? [0] : lanes.layout.shape);
  for (let start = 0; start < lanes.size; start += length) {
    const keys = keysOf(lanes, start, length);
    if (native) {
      keys.sort();
      continue;
    }
    const order = positions.store.subarray(start, start + length) as Int32Array;
    for (let i = 0; i < length; i++) order[i] = i;
    place(order, keys);
    if (name.startsWith("arg")) continue;
    const before = keys.slice();
    for (let i = 0; i < length; i++) lanes.codec.write(lanes.store, start + i, before[order[i]]);
  }
  return contiguous(moveAxis(name.startsWith("arg") ? positions : lanes, a.ndim - 1, axis));
}

export function unique<A extends AnyArray>(a: A): A {
  const sorted = a.ravel().sort();
  const { codec, store, size } = sorted;
  let count = Math.min(size, 1);
  for (let i = 1; i < size; i++) {
    const x = codec.peek(store, i);
    if (x !== codec.peek(store, count - 1)) codec.write(store, count++, x);
  }
  return copyOf(viewOf(sorted, Layout.dense([count])));
}

export function searchsorted(a: AnyArray, like: unknown, options: SearchOptions = {}): NdArray<number> {
  checkOptions(options, ["side"], "searchsorted");
  const left = checkChoice(options.side ?? "left", "side", ["left", "right"]) === "left";
  const { shape, strides, offset, size } = a.layout;
  if (shape.length !== 1) throw new ShapeError(`searchsorted searches a vector, got shape ${showShape(shape)}`);
  const values = coerce(a, like);
  const result = blank(INDICES, values.layout.shape);
  const cursor = new Cursor(values.layout);
  for (let i = 0; i < result.size; i++) {
    const x = values.codec.peek(values.store, cursor.next());
    let [low, high] = [0, size];
    while (low < high) {
      const middle = (low + high) >>> 1;
      const y = a.codec.peek(a.store, offset + middle * strides[0]);
      if (left ? y < x : y <= x) low = middle + 1;
      else high = middle;
    }
    result.store[i] = low;
  }
  return result;
}
