import { type Engine, type Routine } from "../engine";
import { type Arithmetic, toBytes } from "../families";
import { PARALLEL_TRANSFORM_BYTES, STRIP_BYTES } from "../thresholds";
import { compilePasses, type Passes } from "./passes";

/** The bytes of a cache line: a narrower strip would fetch each line more than once. */
const LINE = 64;

/** Transforms of rows that are already staged. Its methods are called inside a frame. */
export class Transformer {
  /** The fewest elements of a strip: whole values and whole vectors. */
  readonly tile: number;
  readonly #engine: Engine;
  readonly #lanes: Arithmetic;
  readonly #key: string;

  constructor(engine: Engine, lanes: Arithmetic) {
    this.tile = Math.max(lanes.lanes, 16 / lanes.field.itemsize, 2);
    this.#engine = engine;
    this.#lanes = lanes;
    this.#key = `ntt ${lanes.field.key}`;
  }

  get routines(): Record<Passes, Routine> {
    return this.#engine.load(this.#key, () => compilePasses(this.#lanes));
  }

  /** The rows of the matrix that a transform is seen as. One too small for tiles is a single column to the second pass. */
  heightOf(size: number): number {
    return size < this.tile ** 2 ? 1 : 1 << (Math.log2(size) >> 1);
  }

  /** Room for elements, and for what a vector writes past them. */
  allocate(count: number): number {
    return this.#engine.allocate((count + this.tile) * this.#lanes.field.itemsize);
  }

  /** A table of the factor of every result, the powers of the root, and its powers for butterflies in their order. */
  #tables(size: number, root: bigint, inverse: boolean): [start: number, ratios: number, factors: number] {
    const { characteristic: p, itemsize } = this.#lanes.field;
    const engine = this.#engine;
    const height = this.heightOf(size);
    const slot = this.tile * itemsize;
    const offsets = [0, slot, 2 * slot + height * itemsize];
    const key = `${this.#key} ${size} ${root} ${inverse}`;
    const address = engine.resident(key, offsets[2] + slot + (size / height) * itemsize, (base) => {
      const { scale } = this.routines;
      const [start, ratios, factors] = offsets.map((offset) => base + offset);
      const levels = Math.log2(size);
      const squares = this.allocate((levels + 1) * this.tile);
      const put = (at: number, element: bigint): void => {
        engine.heap.u8.set(toBytes(element, itemsize), at);
      };
      put(start, inverse ? ((p + 1n) / 2n) ** BigInt(levels) % p : 1n);
      put(ratios, 1n);
      put(factors, 1n);
      put(squares, root);
      for (let i = 0; inverse && i < levels - 1; i++) {
        // Squaring and multiplying by the root leads to root^(size - 1).
        put(squares + slot, root);
        scale.call(squares, squares, 1, squares);
        scale.call(squares, squares, 1, squares + slot);
      }
      const square = (i: number): number => squares + i * slot;
      for (let i = 0; i < levels; i++) scale.call(square(i + 1), square(i), 1, square(i));
      for (let i = 0, bytes = itemsize; 1 << i < size / height; i++, bytes *= 2) {
        if (1 << i < height) scale.call(ratios + bytes, ratios, bytes, square(i));
        if (2 << i < size / height) scale.call(factors + bytes, factors, bytes, square(levels - 2 - i));
      }
    });
    return [address, address + offsets[1], address + offsets[2]];
  }

  /** The bytes across a strip of a matrix. */
  #stripOf(height: number, width: number): number {
    const { itemsize } = this.#lanes.field;
    let columns = this.tile;
    while (columns < width && 2 * columns * itemsize <= Math.max(LINE, STRIP_BYTES / height)) columns *= 2;
    return columns * itemsize;
  }

  /**
   * Transforms rows from one place to another, or undoes that. The input is kept.
   * Where the height is 1 there is one row, since each vector then writes past the one element that it is for.
   */
  run(to: number, from: number, size: number, rows: number, root: bigint, inverse: boolean): void {
    const engine = this.#engine;
    const { itemsize } = this.#lanes.field;
    const { first, second } = this.routines;
    const [start, ratios, factors] = this.#tables(size, root, inverse);
    const height = this.heightOf(size);
    const width = size / height;
    const [bytes, across, down] = [size * itemsize, width * itemsize, height * itemsize];
    const launch = (routine: Routine, ...args: number[]): void => {
      if (rows * bytes < PARALLEL_TRANSFORM_BYTES) routine.call(...args);
      else engine.submit(routine, ...args);
    };
    if (height === 1) engine.heap.u8.copyWithin(to, from, from + bytes);
    for (let at = 0, strip = this.#stripOf(height, width); height > 1 && at < rows * bytes; at += bytes) {
      for (let j = 0; j < across; j += strip)
        launch(first, to + at + j * height, from + at + j, height, across, strip, factors);
    }
    engine.wait();
    for (let at = to, strip = this.#stripOf(width, height); at < to + rows * bytes; at += bytes) {
      for (let j = 0; j < down; j += strip) launch(second, at + j, width, down, strip, factors, ratios + j, start);
    }
    engine.wait();
  }
}
