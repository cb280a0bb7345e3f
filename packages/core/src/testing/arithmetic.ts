import type { Matrix, Store } from "../backend/operands";
import { Operation, OPERATIONS, powerOperation } from "../backend/operations";
import type { Program } from "../backend/program";
import type { Draw, Mix } from "./draw";
import type { KernelCheck, Trial } from "./trial";

/** Both sides of every power of two from 16 to `limit`, where lanes, unrolled loops and blocks end. */
export function lengthsUpTo(limit: number): number[] {
  const lengths = [1, 2, 3, 4, 5, 7, 8, 9];
  for (let edge = 16; edge <= limit; edge *= 2) lengths.push(edge - 1, edge, edge + 1);
  return lengths;
}

/** About how many products of bytes one product of "js" costs, which sizes a check's largest case. */
export function costOf({ spec, field }: Trial): number {
  const { itemsize, degree, characteristic } = spec;
  if (field.mode === "lookup" || (degree === 1 && itemsize <= 4)) return itemsize;
  if (degree === 1) return 4 * itemsize;
  return characteristic === 2n ? (itemsize > 4 ? 16 : 4) * itemsize : degree ** 2 * (itemsize > 4 ? 16 : 2) + 16;
}

function checkProgram(trial: Trial, name: string, program: Program, length: number, mix: Mix): void {
  const alias = trial.draw.pick([-1, ...program.inputs.flatMap((kind, i) => (kind === "vector" ? [i] : []))]);
  const description = `${name} of ${program.inputs.join(", ")}, length ${length}${alias < 0 ? "" : `, over input ${alias}`}`;
  trial.compare("elementwise", program, description, (run, draw) => {
    const inputs = program.inputs.map((kind) => draw.span(kind === "vector" ? length : 1, mix));
    const out = alias < 0 ? draw.span(length) : inputs[alias];
    run(length, out, inputs);
    return [out.data, ...inputs.map(({ data }) => data)];
  });
}

/** a·x + y·z - (a + q - 1)², which has a shared step, a constant and a sum of products. */
export function fusedOperation(order: bigint): Operation {
  return new Operation(4, [
    { op: "mul", a: 0, b: 1 },
    { op: "mul", a: 2, b: 3 },
    { op: "add", a: 4, b: 5 },
    { op: "constant", value: order - 1n },
    { op: "add", a: 0, b: 7 },
    { op: "mul", a: 8, b: 8 },
    { op: "sub", a: 6, b: 9 },
  ]);
}

const elementwise: KernelCheck = (trial) => {
  const { order, itemsize } = trial.spec;
  const longest = 2 ** 17 / costOf(trial);
  const operations = { ...OPERATIONS, fused: fusedOperation(order) };
  for (const [name, operation] of Object.entries(operations)) {
    const mix = name === "div" || name === "inv" ? "units" : "edges";
    const lengths = lengthsUpTo(name === "mul" || name === "inv" ? longest : Math.min(64, longest));
    for (const length of lengths) checkProgram(trial, name, operation.program(), length, mix);
    checkProgram(trial, name, operation.program(), Math.ceil(longest / 3), mix);
    // With zeros, for the error of a quotient.
    for (const extreme of ["largest", "edges"] as const) checkProgram(trial, name, operation.program(), 67, extreme);
    for (const scalars of operation.arity > 1 ? [0b01, 0b10] : []) {
      for (const length of [1, 17, 131]) checkProgram(trial, name, operation.program(scalars), length, mix);
    }
  }
  for (const e of [0n, 1n, 2n, 3n, -2n, order - 1n, trial.draw.belowBig(order)]) {
    const length = itemsize > 8 || costOf(trial) > 64 ? 3 : 35;
    checkProgram(trial, `power ${e}`, powerOperation(e, order).program(), length, e < 0n ? "units" : "edges");
  }
};

const reduce: KernelCheck = (trial) => {
  const longest = Math.ceil(2 ** 17 / costOf(trial));
  for (const reduction of ["sum", "prod", "dot"] as const) {
    for (const length of [...lengthsUpTo(Math.min(128, longest)), longest + 1]) {
      for (const mix of [reduction === "prod" ? "units" : "edges", "largest"] as const) {
        trial.compare("reduce", reduction, `${reduction} of length ${length}`, (run, draw) => {
          const inputs = Array.from({ length: reduction === "dot" ? 2 : 1 }, () => draw.span(length, mix));
          const out = draw.span(1);
          run(length, out, inputs);
          return [out.data, ...inputs.map(({ data }) => data)];
        });
      }
    }
  }
};

/** A matrix in rows, in columns, with gaps, backwards or scattered, and the stores that hold it. */
export function drawMatrix(draw: Draw, rows: number, columns: number, mix: Mix): [Matrix, Store[]] {
  const kind = draw.below(6);
  if (kind === 0 && rows <= 300) {
    const offset = draw.below(4);
    const stores = Array.from({ length: rows }, () => draw.elements(offset + columns + 1, mix));
    return [{ rows: stores, offset }, stores];
  }
  const [step, gap] = [kind === 1 ? 2 : 1, draw.below(3)];
  const [down, across] = kind === 2 ? [1, rows + gap] : [step * columns + gap, step];
  const extent = (rows - 1) * down + (columns - 1) * across;
  const { data, offset } = draw.span(extent + 1, mix);
  const sign = kind === 3 ? -1 : 1;
  return [
    { data, offset: offset + (sign < 0 ? extent : 0), rowStride: sign * down, columnStride: sign * across },
    [data],
  ];
}

const matmul: KernelCheck = (trial) => {
  const work = 2 ** 20 / costOf(trial);
  const edges = lengthsUpTo(Math.min(32, Math.cbrt(work)));
  const shapes = Array.from({ length: 16 }, () => [0, 1, 2].map(() => trial.draw.pick(edges)));
  const long = Math.ceil(Math.min(work / 15, 2 ** 16 + 2 ** 12));
  const wide = Math.ceil(Math.min(Math.sqrt(work / 2), 530));
  const cube = Math.ceil(Math.cbrt(2 * work));
  shapes.push(
    [3, 5, long],
    [3, long, 5],
    [long >> 2, 3, 5],
    [wide, wide, 1],
    [2, wide, wide],
    [cube, cube + 1, cube + 2],
  );
  for (const [m, k, n] of shapes) {
    for (const mix of k > 30 ? (["edges", "largest"] as const) : (["edges"] as const)) {
      const how = trial.draw.pick(["set", "add", "sub"] as const);
      trial.compare("matmul", undefined, `${how}, ${m} × ${k} × ${n}`, (run, draw) => {
        const [a, b, c] = [drawMatrix(draw, m, k, mix), drawMatrix(draw, k, n, mix), drawMatrix(draw, m, n, mix)];
        run(m, k, n, a[0], b[0], c[0], how);
        return [...c[1], ...a[1], ...b[1]];
      });
    }
  }
};

export const arithmeticChecks: readonly KernelCheck[] = [elementwise, reduce, matmul];
