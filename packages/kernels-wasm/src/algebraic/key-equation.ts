import type { Kernel, KeyEquation } from "@gf/core/backend";
import { type Engine, roundUp, Staging } from "../engine";
import type { Arithmetic } from "../families";
import { MATRIX_BLOCK_BYTES, TASK_PRODUCTS } from "../thresholds";
import { berlekampMasseyTask, scratchBytes } from "./berlekamp-massey";

/** A task with more products than this could outlast the wait for another thread, so the caller runs it. */
const LONGEST_SHARED = 2 ** 24;

/** Stages a block of words at a time, and shares them out among the threads. */
export function keyEquationKernel(engine: Engine, lanes: Arithmetic): Kernel<KeyEquation> {
  const { itemsize, key } = lanes.field;
  const staging = new Staging(engine, itemsize);

  const run: KeyEquation = (count, length, syndromes, locators, degrees) => {
    const { solve } = engine.load(`key equation ${key}`, () => ({ solve: berlekampMasseyTask(lanes) }));
    const size = length + 1;
    const products = length ** 2 * itemsize;
    const share = Math.ceil(Math.min(count, TASK_PRODUCTS / products, MATRIX_BLOCK_BYTES / (size * itemsize)));
    const tasks = products > LONGEST_SHARED ? 1 : Math.min(engine.threads, Math.ceil(count / share));
    const block = tasks * share;
    const span = roundUp(size, lanes.lanes) * itemsize;
    const syndromesAt = engine.allocate(block * length * itemsize);
    const locatorsAt = engine.allocate(block * size * itemsize);
    const degreesAt = engine.allocate(4 * block);
    const scratch = Array.from({ length: tasks }, () => engine.allocate(scratchBytes(lanes, span)));

    for (let first = 0; first < count; first += block) {
      const words = Math.min(block, count - first);
      const solved = new Int32Array(engine.heap.u8.buffer, degreesAt, words);
      staging.write(syndromesAt, syndromes.data, syndromes.offset + first * length, words * length);
      staging.write(locatorsAt, locators.data, locators.offset + first * size, words * size);
      solved.set(degrees.subarray(first, first + words));
      for (let i = 0; i < words; i += share) {
        const rows = [syndromesAt + i * length * itemsize, locatorsAt + i * size * itemsize, degreesAt + 4 * i];
        engine.submit(solve, Math.min(share, words - i), length, ...rows, scratch[i / share], span);
      }
      engine.wait();
      staging.read(syndromesAt, syndromes.data, syndromes.offset + first * length, words * length);
      staging.read(locatorsAt, locators.data, locators.offset + first * size, words * size);
      degrees.set(solved, first);
    }
  };
  return {
    algorithm: `Berlekamp-Massey without inversions, ${lanes.algorithm}`,
    minWork: 256,
    setupWork: 2 ** 18,
    run(...args) {
      engine.frame(() => {
        run(...args);
      });
    },
  };
}
