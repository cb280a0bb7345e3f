import type { Butterflies, Kernel } from "@gf/core/backend";
import { advance, type Definition, forRange, func, i32, local, task, when } from "../assembler";
import { type Block, type Engine, roundUp, Staging } from "../engine";
import type { Arithmetic } from "../families";
import { NETWORK_BLOCK_BYTES, NETWORK_ROW_BYTES } from "../thresholds";

/** The task `(work, pitch, steps, factors, count)`, which runs `count` steps on rows that are `pitch` bytes apart. */
function networkTask(lanes: Arithmetic): Definition {
  const { scaling, field } = lanes;
  // A function for each kind, so that the optimising compiler takes over within a task.
  const [multiply, forward, backward] = [0, 1, 2].map((kind) =>
    func(["i32", "i32", "i32", "i32"], [], (first, second, bytes, factor) => {
      const c = scaling.prepare(lanes.splat(factor, 0));
      forRange(first, i32.add(first, bytes), lanes.bytes, (at) => {
        const [x, given] = [lanes.load(at, 0), lanes.load(second, 0)];
        const y = kind === 2 ? lanes.add(given, x) : given;
        const sum = lanes.add(x, scaling.mul(y, c));
        lanes.store(at, 0, sum);
        if (kind > 0) lanes.store(second, 0, kind === 1 ? lanes.add(y, sum) : y);
        advance(second, lanes.bytes);
      });
    }),
  );
  return task((work, pitch, steps, factors, count) => {
    forRange(steps, i32.add(steps, i32.shl(count, 4)), 16, (step) => {
      const [x, y, bytes] = [4, 8, 12].map((offset) => i32.mul(i32.load(step, offset), pitch));
      const operands = [local(i32.add(work, x)), local(i32.add(work, y)), local(bytes), factors] as const;
      [multiply, forward, backward].forEach((apply, kind) => {
        when(i32.eq(i32.load(step), kind), () => {
          apply.call(...operands);
        });
      });
      advance(factors, field.itemsize);
    });
  });
}

/** Each thread takes a strip of columns through the whole network. */
export function butterfliesKernel(engine: Engine, lanes: Arithmetic): Kernel<Butterflies> {
  const { itemsize, key } = lanes.field;
  const staging = new Staging(engine, itemsize);

  const run: Butterflies = (width, { rows, inputs, outputs, steps, factors }, from, to) => {
    const { network } = engine.load(`butterflies ${key}`, () => ({ network: networkTask(lanes) }));
    const { threads } = engine;
    const count = steps.length / 4;
    const rowBytes = Math.min(NETWORK_ROW_BYTES, NETWORK_BLOCK_BYTES / threads / rows);
    const strip = roundUp(Math.min(rowBytes / itemsize, width / threads), lanes.lanes);
    const stepsAt = engine.allocate(steps.byteLength);
    const factorsAt = engine.allocate(count * itemsize);
    const areas = Array.from({ length: Math.min(threads, Math.ceil(width / strip)) }, () =>
      engine.allocate(rows * strip * itemsize),
    );
    engine.heap.u32.set(steps, stepsAt / 4);
    staging.write(factorsAt, factors, 0, count);

    for (let first = 0; first < width; first += areas.length * strip) {
      const strips = areas.slice(0, Math.ceil((width - first) / strip)).map((area, i) => {
        const column = first + i * strip;
        const columns = Math.min(strip, width - column);
        const pitch = roundUp(columns, lanes.lanes) * itemsize;
        const block = (row: number, place: number): Block => {
          return { row, column, rows: 1, columns, address: area + place * pitch, pitch };
        };
        engine.heap.u8.fill(0, area, area + rows * pitch);
        for (let row = 0; row < inputs.length; row++) staging.writeBlock(from, block(row, inputs[row]));
        engine.submit(network, area, pitch, stepsAt, factorsAt, count);
        return block;
      });
      engine.wait();
      for (const block of strips) {
        for (let row = 0; row < outputs.length; row++) staging.readBlock(to, block(row, outputs[row]));
      }
    }
  };
  return {
    algorithm: `row operations, ${lanes.algorithm}`,
    minWork: 256,
    run(...args) {
      engine.frame(() => {
        run(...args);
      });
    },
  };
}
