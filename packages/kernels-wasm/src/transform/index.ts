import type { CyclicProduct, Declined, Kernel, Kernels, Ntt, Span } from "@gf/core/backend";
import { MAX_TRANSFORM_BYTES } from "@gf/core/toolkit";
import { breakEven } from "../costs";
import { type Engine, Staging } from "../engine";
import { type Arithmetic, byFamily } from "../families";
import { WORKSPACE_BYTES } from "../limits";
import { PARALLEL_TRANSFORM_BYTES } from "../thresholds";
import { Transformer } from "./transformer";

type Run = (...args: never[]) => void;
type Builder<R extends Run> = (engine: Engine, transformer: Transformer, staging: Staging, itemsize: number) => R;

const ntt: Builder<Ntt> = (engine, transformer, staging, itemsize) => (size, rows, root, out, input) => {
  const room =
    transformer.heightOf(size) > 1 ? Math.ceil((engine.threads * PARALLEL_TRANSFORM_BYTES) / (size * itemsize)) : 1;
  const batch = Math.min(rows, room);
  const [to, from] = [transformer.allocate(batch * size), transformer.allocate(batch * size)];
  for (let row = 0; row < rows; row += batch) {
    const count = Math.min(batch, rows - row);
    staging.write(from, input.data, input.offset + row * size, count * size);
    transformer.run(to, from, size, count, root, false);
    staging.read(to, out.data, out.offset + row * size, count * size);
  }
};

const cyclicProduct: Builder<CyclicProduct> =
  (engine, transformer, staging, itemsize) => (size, root, out, a, m, b, n) => {
    const bytes = size * itemsize;
    const plain = transformer.allocate(size);
    const valuesOf = ({ data, offset }: Span, length: number): number => {
      const values = transformer.allocate(size);
      staging.write(plain, data, offset, length);
      engine.heap.u8.fill(0, plain + length * itemsize, plain + bytes);
      transformer.run(values, plain, size, 1, root, false);
      return values;
    };
    const x = valuesOf(a, m);
    const y = a === b && m === n ? x : valuesOf(b, n);
    const { multiply } = transformer.routines;
    const block = PARALLEL_TRANSFORM_BYTES * itemsize;
    for (let at = 0; at < bytes; at += block) engine.submit(multiply, x + at, y + at, Math.min(block, bytes - at));
    engine.wait();
    transformer.run(plain, x, size, 1, root, true);
    staging.read(plain, out.data, out.offset, size);
  };

function offer<R extends Run>(
  engine: Engine,
  lanes: Arithmetic,
  build: Builder<R>,
  transforms: number,
): Kernel<R> | Declined {
  const { field } = lanes;
  const { itemsize, characteristic } = field;
  const transformer = new Transformer(engine, lanes);
  const largest = 2 ** Math.floor(Math.log2(MAX_TRANSFORM_BYTES / itemsize));
  if ((largest / transformer.heightOf(largest) + 1) * transformer.tile * itemsize > WORKSPACE_BYTES) {
    return { declined: "its elements are too wide for the workspace" };
  }
  const run = build(engine, transformer, new Staging(engine, itemsize), itemsize);
  return {
    algorithm: `${characteristic === 2n ? "odd sizes by matrix products" : "four steps on strips of columns"}, ${lanes.algorithm}`,
    ...breakEven(field, 8 * transforms, transforms, 2),
    run: ((...args) => {
      engine.frame(() => {
        run(...args);
      });
    }) as R,
  };
}

/** The kernels of number-theoretic transforms. */
export function transformKernels(engine: Engine): Partial<Kernels> {
  return {
    ntt: byFamily(engine, (_, lanes) => offer(engine, lanes, ntt, 1)),
    cyclicProduct: byFamily(engine, (_, lanes) => offer(engine, lanes, cyclicProduct, 3)),
  };
}
