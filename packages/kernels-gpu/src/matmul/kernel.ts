import type { DeviceMatmul } from "@gf/core/backend";
import { zeros } from "../elementwise/map";
import type { Engine } from "../engine/engine";
import type { Memory } from "../engine/memory";
import { axesOf, sizeOf, split, type Axis } from "../engine/split";
import type { Family } from "../families/family";
import { MAX_THREAD_WORK } from "../limits";
import { launch, THREADS } from "../shader/shader";
import { listAxes, offsetArguments } from "../shader/walk";
import { productCode, tileFor } from "./tiles";

/** The matrix product, tiled in workgroup memory. Where its sums are split, later dispatches add to the result. */
export function matmulKernel(engine: Engine, family: Family): DeviceMatmul<Memory> {
  return (stack, a, b) => {
    const [rows, k] = a.shape.slice(-2);
    const n = b.shape[b.shape.length - 1];
    const size = sizeOf([...stack, rows, n]);
    const factors = [a.memory, b.memory];
    if (size === 0 || k === 0) return zeros(engine, family, size, factors);

    // A stack times one matrix is a single tall product.
    const [m, layers] = b.memory.length === k * n ? [size / n, []] : [rows, stack];
    const loops: Axis[] = [
      { length: n, strides: [1, 0, 1] },
      { length: k, strides: [0, 1, n], most: Math.min(engine.thresholds.depth, MAX_THREAD_WORK / family.cost) },
      { length: m, strides: [n, k, 0] },
      ...axesOf(layers, [layers, a.shape.slice(0, -2), b.shape.slice(0, -2)], [m * n, m * k, k * n]),
    ];
    const out = engine.allocate(size, family.field.itemsize, factors);
    const tile = tileFor(family, m, n);
    for (const { axes, corner, windows, offsets } of split(engine, [out, ...factors], loops)) {
      const [width, depth, height, ...counts] = axes.map(({ length }) => length);
      launch(engine, family, {
        name: `matmul ${tile.across}`,
        code: () => productCode(tile),
        inputs: { a: windows[1], b: windows[2] },
        out: windows[0],
        args: {
          m: height,
          k: depth,
          n: width,
          a_stride: k,
          stride: n,
          resume: corner[1],
          rank: counts.length,
          ...offsetArguments(["out", "a", "b"], offsets),
        },
        list: listAxes(axes.slice(3)),
        threads: THREADS * sizeOf([Math.ceil(width / tile.width), Math.ceil(height / tile.height), ...counts]),
        work: depth * tile.rows * family.cost,
      });
    }
    return out;
  };
}
