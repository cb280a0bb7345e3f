import type { Kernel, Matmul, Matrix } from "@gf/core/backend";
import { breakEven } from "../costs";
import { type Engine, roundUp, Staging } from "../engine";
import type { Arithmetic } from "../families";
import { MATRIX_SLOTS } from "../thresholds";
import { blockShape, sideOf } from "./blocking";
import { chooseProduct } from "./choose";
import { fixedProducts } from "./fixed";
import { type BlockProduct, HOW, productTask } from "./product";

/** The buffers of one block of C, and which blocks of A and B they hold. */
interface Slot {
  readonly a: number;
  readonly b: number;
  readonly c: number;
  heldA: number;
  heldB: number;
}

/** The share of a product's whole tiles that an m × n result fills. */
function usage({ rows, columns }: BlockProduct, m: number, n: number): number {
  return (m * n) / (roundUp(m, rows) * roundUp(n, columns));
}

/** Rows a multiple of 2 KiB apart would compete for the same few lines of the cache. */
function pitchOf(bytes: number, itemsize: number): number {
  return bytes % 2048 === 0 ? bytes + roundUp(64, itemsize) : bytes;
}

/** Multiplies block by block. A block of C stays staged while the blocks of A and B that it needs pass by. */
export function matmulKernel(engine: Engine, lanes: Arithmetic): Kernel<Matmul> {
  const { itemsize, key } = lanes.field;
  const staging = new Staging(engine, itemsize);
  const side = sideOf(itemsize);
  const fixedProduct = fixedProducts(lanes.field);

  const run: Matmul = (m, k, n, a, b, c, how) => {
    let product = fixedProduct(m, k, n, a) ?? chooseProduct(lanes, m, k, n);
    // Vectors run along the rows of C, so a narrow product is done as its transpose.
    const flipped = n < product.columns ? chooseProduct(lanes, n, k, m) : product;
    const transposed = usage(flipped, n, m) >= 2 * usage(product, m, n);
    if (transposed) [m, n, a, b, product] = [n, m, b, a, flipped];
    const { multiply } = engine.load(`matmul ${key} ${product.algorithm}`, () => ({ multiply: productTask(product) }));

    const { threads } = engine;
    const alongRows = ("rows" in b || b.columnStride === 1) !== transposed;
    const [height, depth, width] = blockShape(product, [m, k, n], itemsize, alongRows, threads);
    const across = Math.ceil(n / width);
    const blocks = Math.ceil(m / height) * across;
    const [aPitch, bPitch, cPitch] = [depth, Math.min(n, width), width].map((x) => pitchOf(x * itemsize, itemsize));
    const slots: Slot[] = [];
    while (slots.length < Math.min(blocks, threads > 1 ? Math.max(MATRIX_SLOTS, 4 * threads) : 1)) {
      const [a, b, c] = [height * aPitch, depth * bPitch + cPitch, height * cPitch].map((x) => engine.allocate(x));
      slots.push({ a, b, c, heldA: -1, heldB: -1 });
    }

    const move = (
      way: "readBlock" | "writeBlock",
      matrix: Matrix,
      [row, rows, column, columns]: number[],
      address: number,
      pitch: number,
    ): void => {
      if (transposed) [row, rows, column, columns] = [column, columns, row, rows];
      staging[way](matrix, { row, column, rows, columns, address, pitch, transposed });
    };
    const rectangle = (block: number): number[] => {
      const [i, j] = [Math.floor(block / across) * height, (block % across) * width];
      return [i, Math.min(height, m - i), j, Math.min(width, n - j)];
    };
    for (let first = 0; first < blocks; first += slots.length) {
      const live = slots.slice(0, blocks - first);
      for (let l = 0; l < k; l += depth) {
        const inner = Math.min(depth, k - l);
        const mode = HOW[how === "set" && l > 0 ? "add" : how];
        live.forEach((slot, s) => {
          const [i, rows, j, columns] = rectangle(first + s);
          if (l === 0 && how !== "set") move("writeBlock", c, [i, rows, j, columns], slot.c, cPitch);
          // Tasks only read A and B, so a block that an earlier slot of this round holds serves again.
          const holderA = live.find(({ heldA }, t) => t <= s && heldA === i * k + l);
          const holderB = live.find(({ heldB }, t) => t <= s && heldB === j * k + l);
          if (!holderA) {
            move("writeBlock", a, [i, rows, l, inner], slot.a, aPitch);
            slot.heldA = i * k + l;
          }
          if (!holderB) {
            move("writeBlock", b, [l, inner, j, columns], slot.b, bPitch);
            slot.heldB = j * k + l;
          }
          const [left, right] = [(holderA ?? slot).a, (holderB ?? slot).b];
          engine.submit(multiply, rows, inner, columns, left, aPitch, right, bPitch, slot.c, cPitch, mode);
        });
        engine.wait();
      }
      live.forEach((slot, s) => {
        move("readBlock", c, rectangle(first + s), slot.c, cPitch);
      });
    }
  };
  return {
    algorithm: chooseProduct(lanes, side, side, side).algorithm,
    ...breakEven(lanes.field, 1, 1.5, 3),
    run(...args) {
      engine.frame(() => {
        run(...args);
      });
    },
  };
}
