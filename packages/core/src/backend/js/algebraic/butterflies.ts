import { arithmeticOf } from "../../../arithmetic";
import { copyElements } from "../../../arithmetic/copy";
import type { Kernel } from "../../kernel";
import type { Butterflies } from "../../kernels/algebraic";
import type { FieldSpec } from "../../operands";
import { Rows } from "../matmul/rows";

const BLOCK_BYTES = 2 ** 22;
const MOST_COLUMNS = 512;

/** Takes a block of columns at a time, so that a run of work rows is one run of elements. */
export function butterflies(field: FieldSpec): Kernel<Butterflies> {
  const arithmetic = arithmeticOf(field);
  const { limbs } = arithmetic;
  const run: Butterflies = (width, { rows, inputs, outputs, steps, factors }, from, to) => {
    const most = Math.min(width, MOST_COLUMNS, Math.ceil(BLOCK_BYTES / field.itemsize / rows));
    const work = arithmetic.allocate(rows * most);
    const [source, target] = [new Rows(from), new Rows(to)];
    for (let j = 0; j < width; j += most) {
      const columns = Math.min(most, width - j);
      new Uint8Array(work.buffer).fill(0);
      inputs.forEach((row, i) => {
        copyElements(limbs, columns, work, row * columns, 1, source.data(i), source.at(i, j), source.step);
      });
      for (let i = 0; i < steps.length; i += 4) {
        const x = steps[i + 1] * columns;
        const y = steps[i + 2] * columns;
        const n = steps[i + 3] * columns;
        if (steps[i] === 2) arithmetic.addRun(n, work, y, work, y, work, x);
        arithmetic.axpyRun(n, work, x, work, y, arithmetic.get(factors, i >> 2));
        if (steps[i] === 1) arithmetic.addRun(n, work, y, work, y, work, x);
      }
      outputs.forEach((row, i) => {
        copyElements(limbs, columns, target.data(i), target.at(i, j), target.step, work, row * columns, 1);
      });
    }
  };
  return { algorithm: `row operations by ${arithmetic.algorithm}`, run };
}
