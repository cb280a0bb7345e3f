import type { Kernel, Reduce, Reduction } from "@gf/core/backend";
import { type Definition, forRange, i32, min, task } from "../assembler";
import { breakEven } from "../costs";
import { type Engine, roundUp, Staging } from "../engine";
import { type Arithmetic, assign, type Value } from "../families";
import { STREAM_BLOCK_BYTES } from "../thresholds";

/** `start(total)` and `absorb(total, a, b, bytes)` keep a value of partial results, which `finish(total)` folds. */
function compileReduction(lanes: Arithmetic, reduction: Reduction): Record<"start" | "absorb" | "finish", Definition> {
  const { delayed, bytes: step } = lanes;
  const { itemsize } = lanes.field;
  const combine = (a: Value, b: Value): Value => (reduction === "prod" ? lanes.mul(a, b) : lanes.add(a, b));
  const identity = (): Value => lanes.constant(reduction === "prod" ? 1n : 0n);
  return {
    start: task((total) => {
      lanes.store(total, 0, identity());
    }),
    absorb: task((total, a, b, bytes) => {
      // Filling the spare lanes with the identity lets the loop take whole values.
      for (const input of reduction === "dot" ? [a, b] : [a]) lanes.store(i32.add(input, bytes), 0, identity());
      const result = lanes.load(total, 0);
      if (reduction === "dot") {
        const run = Math.min(delayed.terms, STREAM_BLOCK_BYTES) * step;
        forRange(0, bytes, run, (first) => {
          const sum = delayed.zero();
          forRange(first, min(i32.add(first, run), bytes), step, (at) => {
            assign(sum, delayed.mulAdd(sum, lanes.load(i32.add(a, at), 0), lanes.load(i32.add(b, at), 0)));
          });
          assign(result, combine(result, delayed.reduce(sum)));
        });
      } else {
        forRange(a, i32.add(a, bytes), step, (at) => {
          assign(result, combine(result, lanes.load(at, 0)));
        });
      }
      lanes.store(total, 0, result);
    }),
    finish: task((total) => {
      const result = lanes.splat(total, 0);
      forRange(i32.add(total, itemsize), i32.add(total, step), itemsize, (at) => {
        assign(result, combine(result, lanes.splat(at, 0)));
      });
      lanes.store(total, 0, result);
    }),
  };
}

/** Reduces on the calling thread: copying a block in takes about as long as reducing it. */
export function reduceKernel(engine: Engine, lanes: Arithmetic, reduction: Reduction): Kernel<Reduce> {
  const { itemsize } = lanes.field;
  const key = `${reduction} ${lanes.field.key}`;
  const staging = new Staging(engine, itemsize);
  const blockLength = roundUp(STREAM_BLOCK_BYTES, lanes.bytes) / itemsize;
  return {
    algorithm: lanes.algorithm,
    ...breakEven(lanes.field, reduction === "sum" ? 0.1 : 1, 2),
    run(length, out, inputs) {
      engine.frame(() => {
        const { start, absorb, finish } = engine.load(key, () => compileReduction(lanes, reduction));
        const pitch = blockLength * itemsize + lanes.bytes;
        const block = engine.allocate(2 * pitch + lanes.bytes);
        const total = block + 2 * pitch;
        start.call(total);
        for (let at = 0; at < length; at += blockLength) {
          const count = Math.min(blockLength, length - at);
          inputs.forEach(({ data, offset }, i) => {
            staging.write(block + i * pitch, data, offset + at, count);
          });
          absorb.call(total, block, block + pitch, count * itemsize);
        }
        finish.call(total);
        staging.read(total, out.data, out.offset, 1);
      });
    },
  };
}
