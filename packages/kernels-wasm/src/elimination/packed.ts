import type { Kernel, PackedMatmul, PackedMatrix, StridedMatrix } from "@gf/core/backend";
import { type Engine, roundUp, Staging } from "../engine";
import { BYTE_TABLES_FROM, PACKED_BLOCK } from "../thresholds";
import { PASS, stripTask } from "./four-russians";

function asWords({ data, offset, rowStride }: PackedMatrix): StridedMatrix {
  return { data, offset, rowStride, columnStride: 1 };
}

/** Rows that are a large power of two apart would all meet in a few sets of the cache. */
function spread(pitch: number): number {
  return pitch % 256 === 0 ? pitch + 64 : pitch;
}

/** Multiplies block by block. Each strip of a staged block of C is a task. */
export function packedMatmulKernel(engine: Engine): Kernel<PackedMatmul> {
  const staging = new Staging(engine, 4);

  const run: PackedMatmul = (m, k, words, a, b, c, add) => {
    // Blocks of equal height, as a short one would pay for the same tables.
    const height = Math.ceil(m / Math.ceil(m / PACKED_BLOCK.rows));
    const depth = Math.min(roundUp(k, PASS), PACKED_BLOCK.depth);
    const width = Math.min(words, PACKED_BLOCK.words * engine.threads);
    const vectors = words > 8 ? 4 : words > 4 ? 2 : 1;
    const bits = height < BYTE_TABLES_FROM ? 4 : 8;
    const { strip } = engine.load(`packedMatmul ${vectors} ${bits}`, () => ({ strip: stripTask(vectors, bits) }));
    const pitch = spread(roundUp(4 * width, 16 * vectors));
    const aPitch = spread(depth / 8);
    const [aAt, bAt, cAt] = [height * aPitch, depth * pitch, height * pitch].map((bytes) => engine.allocate(bytes));
    const { u8 } = engine.heap;

    for (let i = 0; i < m; i += height) {
      for (let j = 0; j < words; j += width) {
        const rows = Math.min(height, m - i);
        const columns = Math.min(width, words - j);
        const target = { row: i, column: j, rows, columns, address: cAt, pitch };
        if (add) staging.writeBlock(asWords(c), target);
        else u8.fill(0, cAt, cAt + rows * pitch);
        for (let l = 0; l < k; l += depth) {
          const inner = Math.min(depth, k - l);
          const padded = roundUp(inner, PASS);
          if (k > depth || j === 0) {
            staging.writeBlock(asWords(a), {
              row: i,
              column: l / 32,
              rows,
              columns: padded / 32,
              address: aAt,
              pitch: aPitch,
            });
          }
          staging.writeBlock(asWords(b), { row: l, column: j, rows: inner, columns, address: bAt, pitch });
          // Rows of zeros, for whatever A holds past its last column.
          u8.fill(0, bAt + inner * pitch, bAt + padded * pitch);
          for (let x = 0; x < 4 * columns; x += 16 * vectors) {
            engine.submit(strip, rows, padded / 8, aAt, aPitch, bAt + x, cAt + x, pitch);
          }
          engine.wait();
        }
        staging.readBlock(asWords(c), target);
      }
    }
  };
  return {
    algorithm: "the Method of Four Russians on SIMD strips of 512 bits",
    minWork: 2 ** 12,
    setupWork: 2 ** 21,
    run(...args) {
      engine.frame(() => {
        run(...args);
      });
    },
  };
}
