import type { Kernel, Matmul } from "@gf/core/backend";
import { type Engine, roundUp, Staging } from "../engine";
import type { Arithmetic } from "../families";
import { MATRIX_BLOCK_BYTES, TASK_PRODUCTS } from "../thresholds";
import { genericProduct } from "./generic";
import { type BlockProduct, HOW, productTask } from "./product";

/** The best product of staged blocks for an m × k by k × n shape. */
export function chooseProduct(lanes: Arithmetic, m: number, k: number, n: number): BlockProduct {
  return lanes.product?.(m, k, n) ?? genericProduct(lanes, m);
}

/** Multiplies block by block. A block of C stays staged while the blocks of A and B that it needs pass by. */
export function matmulKernel(engine: Engine, lanes: Arithmetic): Kernel<Matmul> {
  const { itemsize, key } = lanes.field;
  const staging = new Staging(engine, itemsize);
  const area = (MATRIX_BLOCK_BYTES / itemsize) * engine.threads;
  const side = 2 ** Math.floor(Math.log2(area) / 2);

  const run: Matmul = (m, k, n, a, b, c, how) => {
    const product = chooseProduct(lanes, m, k, n);
    const { multiply } = engine.load(`matmul ${key} ${product.algorithm}`, () => ({ multiply: productTask(product) }));
    const depth = Math.min(k, side, product.depth);
    const height = roundUp(Math.min(m, side), product.rows);
    const width = roundUp(Math.min(n, area / Math.max(height, depth)), product.columns);
    const aAt = engine.allocate(height * depth * itemsize);
    const bAt = engine.allocate(depth * width * itemsize);
    const cAt = engine.allocate(height * width * itemsize);
    const pitch = width * itemsize;

    for (let i = 0; i < m; i += height) {
      for (let j = 0; j < n; j += width) {
        const rows = Math.min(height, m - i);
        const columns = Math.min(width, n - j);
        const target = { row: i, column: j, rows, columns, address: cAt, pitch };
        if (how !== "set") staging.writeBlock(c, target);
        for (let l = 0; l < k; l += depth) {
          const inner = Math.min(depth, k - l);
          const aPitch = inner * itemsize;
          // An operand that is one block along the moving index is already there.
          if (k > depth || j === 0) {
            staging.writeBlock(a, { row: i, column: l, rows, columns: inner, address: aAt, pitch: aPitch });
          }
          if (k > depth || n > width || i === 0) {
            staging.writeBlock(b, { row: l, column: j, rows: inner, columns, address: bAt, pitch });
          }
          const mode = HOW[how === "set" && l > 0 ? "add" : how];
          const tasks = Math.min(engine.threads, Math.ceil((rows * inner * columns * itemsize) / TASK_PRODUCTS));
          const down = rows > columns ? roundUp(rows / tasks, product.rows) : rows;
          const across = rows > columns ? columns : roundUp(columns / tasks, product.columns);
          for (let y = 0; y < rows; y += down) {
            for (let x = 0; x < columns; x += across) {
              const [h, w, skip] = [Math.min(down, rows - y), Math.min(across, columns - x), x * itemsize];
              const to = cAt + y * pitch + skip;
              engine.submit(multiply, h, inner, w, aAt + y * aPitch, aPitch, bAt + skip, pitch, to, pitch, mode);
            }
          }
          engine.wait();
        }
        staging.readBlock(c, target);
      }
    }
  };
  return {
    algorithm: chooseProduct(lanes, side, side, side).algorithm,
    minWork: 512,
    run(...args) {
      engine.frame(() => {
        run(...args);
      });
    },
  };
}
