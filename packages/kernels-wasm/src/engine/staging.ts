import type { Matrix, Store } from "@gf/core/backend";
import { WORKSPACE_BYTES } from "../limits";
import { REARRANGED_BYTES, SHORT_COPY, SHORT_RUN_BYTES, SMALL_BLOCK } from "../thresholds";
import type { Engine } from "./engine";
import { type Heap, roundUp } from "./heap";
import { rearrange } from "./rearrange";

/** A rectangle of a matrix operand, and the place of its row-major copy in the engine's memory. */
export interface Block {
  readonly row: number;
  readonly column: number;
  readonly rows: number;
  readonly columns: number;
  readonly address: number;
  /** The bytes from one row of the copy to the next: a multiple of the item size. */
  readonly pitch: number;
  /** Whether the rows of the copy are the columns of the rectangle. */
  readonly transposed?: boolean;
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

  /** The `count` elements at `address`, until the next allocation. */
  view(address: number, count: number): Store {
    const start = address >> this.#shift;
    return this.#view().subarray(start, start + count * this.#limbs);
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

  #moveBlock(matrix: Matrix, block: Block, inward: boolean): void {
    const { row, column, rows, columns, address, pitch } = block;
    const view = this.#view();
    const itemsize = this.#itemsize;
    const limbs = this.#limbs;
    const shift = this.#shift;

    // The operand is taken as `count` lines of `length` elements, along whichever axis is contiguous.
    const strided = !("rows" in matrix);
    const upright = strided && rows > 1 && (columns === 1 || (matrix.rowStride === 1 && matrix.columnStride !== 1));
    const count = upright ? columns : rows;
    const length = upright ? rows : columns;
    const stride = strided ? (upright ? matrix.columnStride : matrix.rowStride) : 0;
    const step = strided && length > 1 ? (upright ? matrix.rowStride : matrix.columnStride) : 1;
    const corner = matrix.offset + (strided ? row * matrix.rowStride + column * matrix.columnStride : column);
    const crossed = upright !== (block.transposed ?? false);
    const linePitch = crossed ? itemsize : pitch;
    const elementPitch = crossed && length > 1 ? pitch : itemsize;

    /** Moves `n` elements from the start of a line on, which are `spacing` bytes apart from `at` on. */
    const moveLine = (line: number, n: number, at: number, spacing: number): void => {
      const data = strided ? matrix.data : matrix.rows[row + line];
      const outside = (corner + line * stride) * limbs;
      if (step === 1 && spacing === itemsize) {
        if (inward) copy(view, at >> shift, data, outside, n * limbs);
        else copy(data, outside, view, at >> shift, n * limbs);
        return;
      }
      for (let limb = 0; limb < limbs; limb++) {
        if (inward) gather(view, (at >> shift) + limb, spacing >> shift, data, outside + limb, step * limbs, n);
        else gather(data, outside + limb, step * limbs, view, (at >> shift) + limb, spacing >> shift, n);
      }
    };

    const bytes = length * itemsize;
    const gap = (stride - length) * itemsize;
    const straight = elementPitch === itemsize;
    // Lines can move as one run if they touch, or if they are only read and little lies between them.
    const joined = step === 1 && (gap === 0 || (inward && gap > 0 && gap <= SHORT_RUN_BYTES));
    if (joined && straight && gap === 0 && linePitch === bytes) {
      moveLine(0, count * length, address, itemsize);
      return;
    }
    const apart = joined ? stride * itemsize : bytes;
    const batch = Math.min(roundUp(REARRANGED_BYTES / apart, 16), Math.floor(WORKSPACE_BYTES / apart));
    if (count * length < SMALL_BLOCK || batch === 0 || (straight && (!joined || bytes > SHORT_RUN_BYTES))) {
      for (let i = 0; i < count; i++) moveLine(i, length, address + i * linePitch, elementPitch);
      return;
    }

    // The lines pass through the workspace as they lie in the operand, and generated code puts them in place.
    const { move } = this.#engine.load(`rearrange ${itemsize} ${crossed}`, () => ({
      move: rearrange(itemsize, crossed),
    }));
    const { workspace } = this.#engine;
    for (let first = 0; first < count; first += batch) {
      const lines = Math.min(batch, count - first);
      const at = address + first * linePitch;
      if (!inward) move.call(workspace, apart, at, pitch, crossed ? length : lines, crossed ? lines : length);
      if (joined) moveLine(first, (lines - 1) * stride + length, workspace, itemsize);
      else for (let i = 0; i < lines; i++) moveLine(first + i, length, workspace + i * apart, itemsize);
      if (inward) move.call(at, pitch, workspace, apart, lines, length);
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
