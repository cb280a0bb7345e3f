import type { Eliminate, Kernel } from "@gf/core/backend";
import { arithmeticOfSpec, copyElements } from "@gf/core/toolkit";
import { advance, type Definition, forRange, i32, local, task, when } from "../assembler";
import { type Engine, roundUp, Staging } from "../engine";
import type { Arithmetic } from "../families";

/**
 * One step on a matrix that is staged by columns, `pitch` bytes apart. From each column to the right of the pivot it
 * subtracts the `bytes` below the pivot, times that column's entry in the pivot's row. It runs on to a whole vector.
 */
function updateTask(lanes: Arithmetic): Definition {
  const { itemsize } = lanes.field;
  return task((pivot, bytes, pitch, end) => {
    forRange(i32.add(pivot, pitch), end, pitch, (top) => {
      const step = (): void => {
        const scalar = lanes.scaling.prepare(lanes.splat(top, 0));
        const from = local(pivot);
        forRange(top, i32.add(top, bytes), lanes.bytes, (at) => {
          const product = lanes.scaling.mul(lanes.load(from, itemsize), scalar);
          lanes.store(at, itemsize, lanes.sub(lanes.load(at, itemsize), product));
          advance(from, lanes.bytes);
        });
      };
      // Half of the entries are 0 when a triangle is inverted.
      const nonzero = local(0);
      forRange(top, i32.add(top, itemsize), 1, (at) => {
        nonzero.set(i32.or(nonzero, i32.load8_u(at)));
      });
      when(nonzero, step);
    });
  });
}

/** Panels are tall, so the vectors run down their columns. The pivots' own rows are few, and stay with the host. */
export function eliminateKernel(engine: Engine, lanes: Arithmetic): Kernel<Eliminate> {
  const { itemsize, key } = lanes.field;
  const scalars = arithmeticOfSpec(lanes.field);
  const staging = new Staging(engine, itemsize);
  const { limbs, zero, one } = scalars;

  const run: Eliminate = (m, n, { data, offset, rowStride }, pivots, swaps) => {
    const { update } = engine.load(`eliminate ${key}`, () => ({ update: updateTask(lanes) }));
    // Past each column is room for a vector, and past the last column for one row.
    const stride = roundUp(m, lanes.lanes) + lanes.lanes;
    const address = engine.allocate((stride + 1) * n * itemsize);
    const spare = stride * n;
    const matrix = { data, offset, rowStride, columnStride: 1 };
    const block = { row: 0, column: 0, rows: m, columns: n, address, pitch: stride * itemsize, transposed: true };
    staging.writeBlock(matrix, block);
    const staged = staging.view(address, (stride + 1) * n);

    let rank = 0;
    for (let j = 0, column = 0; j < n && rank < m; j++, column += stride) {
      let found = rank;
      while (found < m && scalars.get(staged, column + found) === zero) found++;
      if (found === m) continue;
      if (found > rank) {
        copyElements(limbs, n, staged, spare, 1, staged, rank, stride);
        copyElements(limbs, n, staged, rank, stride, staged, found, stride);
        copyElements(limbs, n, staged, found, stride, staged, spare, 1);
      }
      const at = column + rank;
      const pivot = scalars.get(staged, at);
      if (pivot !== one) {
        const length = n - j - 1;
        copyElements(limbs, length, staged, spare, 1, staged, at + stride, stride);
        scalars.scaleRun(length, staged, spare, staged, spare, scalars.inv(pivot));
        copyElements(limbs, length, staged, at + stride, stride, staged, spare, 1);
      }
      pivots[rank] = j;
      swaps[rank++] = found;
      update.call(address + at * itemsize, (m - rank) * itemsize, stride * itemsize, address + spare * itemsize);
    }

    staging.readBlock(matrix, block);
    return rank;
  };
  return {
    algorithm: `column operations, ${lanes.algorithm}`,
    minWork: 1024 / itemsize,
    setupWork: 2 ** 18 / itemsize,
    run: (...args) => engine.frame(() => run(...args)),
  };
}
