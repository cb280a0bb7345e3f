import type { Butterflies, Kernel } from "@gf/core/backend";
import { advance, type Definition, forRange, func, i32, local, task, when } from "../assembler";
import { type Block, type Engine, roundUp, Staging } from "../engine";
import type { Arithmetic } from "../families";
import { NETWORK_BLOCK_BYTES, NETWORK_ROW_BYTES } from "../thresholds";
import { rowFormOf, type RowForm } from "./row-form";

/** The task `(work, pitch, end, steps, factors, count)`: `count` steps on the rows, `pitch` bytes apart, up to `end`. */
function networkTask(form: RowForm, itemsize: number): Definition {
  // A function for each kind, so that the optimising compiler takes over within a task.
  const kinds = [0, 1, 2].map((kind) =>
    func(["i32", "i32", "i32", "i32"], [], (first, second, bytes, factor) => {
      const times = form.times(factor);
      forRange(first, i32.add(first, bytes), form.bytes, (at) => {
        const [x, given] = [form.load(at, 0), form.load(second, 0)];
        const y = kind === 2 ? form.add(given, x) : given;
        const sum = form.add(x, times(y));
        form.store(at, 0, sum);
        if (kind > 0) form.store(second, 0, kind === 1 ? form.add(y, sum) : y);
        advance(second, form.bytes);
      });
    }),
  );
  return task((work, pitch, end, steps, factors, count) => {
    const convert = (way: 0 | 1): void => {
      const conversion = form.conversions?.[way];
      if (!conversion) return;
      forRange(work, end, form.bytes, (at) => {
        form.store(at, 0, conversion(form.load(at, 0)));
      });
    };
    convert(0);
    forRange(steps, i32.add(steps, i32.shl(count, 4)), 16, (step) => {
      const [x, y, bytes] = [4, 8, 12].map((offset) => i32.mul(i32.load(step, offset), pitch));
      const operands = [local(i32.add(work, x)), local(i32.add(work, y)), local(bytes), factors] as const;
      kinds.forEach((apply, kind) => {
        when(i32.eq(i32.load(step), kind), () => {
          apply.call(...operands);
        });
      });
      advance(factors, itemsize);
    });
    convert(1);
  });
}

/** Each thread takes a strip of columns through the whole network. */
export function butterfliesKernel(engine: Engine, lanes: Arithmetic): Kernel<Butterflies> {
  const { itemsize, key } = lanes.field;
  const staging = new Staging(engine, itemsize);
  const form = rowFormOf(lanes);
  const granule = form.bytes / itemsize;

  const run: Butterflies = (width, { rows, inputs, outputs, steps, factors }, from, to) => {
    const { network } = engine.load(`butterflies ${key}`, () => ({ network: networkTask(form, itemsize) }));
    const { threads } = engine;
    const count = steps.length / 4;
    const rowBytes = Math.min(NETWORK_ROW_BYTES, NETWORK_BLOCK_BYTES / threads / rows);
    const strip = roundUp(Math.min(rowBytes / itemsize, width / threads), granule);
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
        const pitch = roundUp(columns, granule) * itemsize;
        const block = (row: number, place: number): Block => {
          return { row, column, rows: 1, columns, address: area + place * pitch, pitch };
        };
        engine.heap.u8.fill(0, area, area + rows * pitch);
        for (let row = 0; row < inputs.length; row++) staging.writeBlock(from, block(row, inputs[row]));
        engine.submit(network, area, pitch, area + rows * pitch, stepsAt, factorsAt, count);
        return block;
      });
      engine.wait();
      for (const block of strips) {
        for (let row = 0; row < outputs.length; row++) staging.readBlock(to, block(row, outputs[row]));
      }
    }
  };
  return {
    algorithm: `row operations, ${form.algorithm}`,
    minWork: 256,
    run(...args) {
      engine.frame(() => {
        run(...args);
      });
    },
  };
}
