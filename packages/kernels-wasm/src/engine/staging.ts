import type { Matrix, Store } from "@gf/core/backend";
import { SHORT_COPY } from "../thresholds";
import type { Engine } from "./engine";
import type { Heap } from "./heap";

/** A rectangle of a matrix operand, and the place of its row-major copy in the engine's memory. */
export interface Block {
  readonly row: number;
  readonly column: number;
  readonly rows: number;
  readonly columns: number;
  readonly address: number;
  /** The bytes from one row of the copy to the next: a multiple of the item size. */
  readonly pitch: number;
}

/** Moves elements of one size between operands and an engine's memory. Addresses are aligned as the elements are. */
export class Staging {
  readonly #engine: Engine;
  readonly #itemsize: number;
  /** The logarithm of the bytes in an entry of a store, and the entries in an element. */
  readonly #shift: number;
  readonly #limbs: number;

  constructor(engine: Engine, itemsize: number) {
    this.#engine = engine;
    this.#itemsize = itemsize;
    this.#shift = Math.log2(Math.min(itemsize, 8));
    this.#limbs = itemsize >> this.#shift;
  }

  /** Copies `count` elements in, from element `offset` of `data` on. */
  write(address: number, data: Store, offset: number, count: number): void {
    copy(this.#view(), address >> this.#shift, data, offset * this.#limbs, count * this.#limbs);
  }

  /** Copies `count` elements out, to element `offset` of `data` on. */
  read(address: number, data: Store, offset: number, count: number): void {
    copy(data, offset * this.#limbs, this.#view(), address >> this.#shift, count * this.#limbs);
  }

  writeBlock(matrix: Matrix, block: Block): void {
    this.#moveBlock(matrix, block, true);
  }

  readBlock(matrix: Matrix, block: Block): void {
    this.#moveBlock(matrix, block, false);
  }

  #view(): Store {
    const heap: Heap = this.#engine.heap;
    const shift = this.#shift;
    return shift === 0 ? heap.u8 : shift === 1 ? heap.u16 : shift === 2 ? heap.u32 : heap.u64;
  }

  #moveBlock(matrix: Matrix, { row, column, rows, columns, address, pitch }: Block, inward: boolean): void {
    const view = this.#view();
    const limbs = this.#limbs;
    const start = address >> this.#shift;
    const step = pitch >> this.#shift;
    const moveRun = (at: number, data: Store, offset: number, count: number): void => {
      if (inward) copy(view, at, data, offset * limbs, count * limbs);
      else copy(data, offset * limbs, view, at, count * limbs);
    };
    if ("rows" in matrix) {
      for (let i = 0; i < rows; i++) moveRun(start + i * step, matrix.rows[row + i], matrix.offset + column, columns);
      return;
    }
    const { data, rowStride, columnStride } = matrix;
    const corner = matrix.offset + row * rowStride + column * columnStride;
    const adjacent = columnStride === 1 || columns === 1;
    if (adjacent && rowStride === columns && pitch === columns * this.#itemsize) {
      moveRun(start, data, corner, rows * columns);
    } else if (adjacent) {
      for (let i = 0; i < rows; i++) moveRun(start + i * step, data, corner + i * rowStride, columns);
    } else {
      for (let i = 0; i < rows; i++) {
        for (let limb = 0; limb < limbs; limb++) {
          const inside = start + i * step + limb;
          const outside = (corner + i * rowStride) * limbs + limb;
          if (inward) gather(view, inside, limbs, data, outside, columnStride * limbs, columns);
          else gather(data, outside, columnStride * limbs, view, inside, limbs, columns);
        }
      }
    }
  }
}

function copy(to: Store, at: number, from: Store, start: number, count: number): void {
  if (count <= SHORT_COPY) gather(to, at, 1, from, start, 1, count);
  // Both are of one type, which TypeScript cannot know.
  else (to as Uint8Array).set((count === from.length ? from : from.subarray(start, start + count)) as Uint8Array, at);
}

function gather(to: Store, at: number, step: number, from: Store, start: number, stride: number, count: number): void {
  for (let i = 0; i < count; i++) to[at + i * step] = from[start + i * stride];
}
