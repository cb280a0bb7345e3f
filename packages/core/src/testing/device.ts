import { applyOperation } from "../array/elementwise";
import type { FieldArray } from "../array/field-array";
import type { Backend } from "../backend/backend";
import { OPERATIONS, powerOperation, type Operation } from "../backend/operations";
import { applyOnDevice, transformOnDevice } from "../device/compute";
import type { Field } from "../field/field";
import type { Integer } from "../toolkit/arguments";
import { fusedOperation } from "./arithmetic";
import { DeviceTrial } from "./device-trial";

type Shape = readonly number[];

/** Around the elements of a word and the threads of a workgroup. */
const LENGTHS = [0, 1, 2, 3, 5, 63, 64, 65, 257];

/** Shapes that broadcast together, with rows that end inside a word. */
// prettier-ignore
const BROADCASTS: readonly (readonly Shape[])[] = [
  [[], []], [[9], []], [[1], [6]], [[3, 5], [5]], [[7, 1], [1, 3]], [[2, 1, 7], [3, 1]], [[2, 3, 1, 2], [3, 3, 2]], [[0, 3], [1]],
];

// prettier-ignore
const PRODUCTS: readonly (readonly Shape[])[] = [
  [[1, 1], [1, 1]], [[3, 5], [5, 7]], [[33, 17], [17, 35]], [[4, 10], [10, 261]], [[67, 3], [3]], [[5], [5, 2]], [[300], [300]],
  [[2, 3, 4], [4, 5]], [[3, 2], [2, 2, 3]], [[2, 1, 3, 2], [3, 2, 5]], [[3, 0], [0, 2]], [[0, 3], [3, 2]],
];

const TRANSFORM_SIZES = [1, 2, 3, 4, 5, 7, 8, 12, 17, 30, 31, 64];

function checkPrograms(trial: DeviceTrial): void {
  const { field, draw } = trial;
  const { order } = field.spec;
  const check = (description: string, operation: Operation, operands: FieldArray[]): void => {
    if (!trial.offers("elementwise", operation.program())) return;
    trial.compare("elementwise", {
      description,
      operands,
      host: (...arrays) => applyOperation(operation, arrays[0], arrays, undefined),
      device: (...arrays) => applyOnDevice(operation, field, arrays),
    });
  };
  const { add, sub, mul, div, neg, inv } = OPERATIONS;
  for (const [name, operation] of Object.entries({ add, sub, mul, div, neg, inv, fused: fusedOperation(order) })) {
    const mix = operation === div || operation === inv ? "units" : "edges";
    const each = (make: (i: number) => FieldArray): FieldArray[] =>
      Array.from({ length: operation.arity }, (_, i) => make(i));
    for (const shapes of [...LENGTHS.map((length) => [[length]]), ...BROADCASTS]) {
      check(
        name,
        operation,
        each((i) => trial.array(shapes[i % shapes.length], mix)),
      );
    }
    check(
      name,
      operation,
      each(() => trial.array([7], "largest")),
    );
    // A lone zero, for the error of a quotient.
    check(
      name,
      operation,
      each(() => trial.array([67], "units").set(draw.below(67), 0)),
    );
  }
  for (const e of [0n, 1n, 2n, -3n, order - 1n, draw.belowBig(order)]) {
    check(`power ${e}`, powerOperation(e, order), [trial.array([9], e < 0n ? "units" : "edges")]);
  }
}

function checkPowers(trial: DeviceTrial): void {
  for (const [bases, exponents] of BROADCASTS) {
    const e = trial.array(exponents).toArray();
    const operands = [trial.array(bases)];
    trial.compare("power", { description: "powers", operands, host: (a) => a.pow(e), device: (a) => a.pow(e) });
  }
}

function checkRoots(trial: DeviceTrial): void {
  const squares = [[], [0], [2, 19]].map((shape) => trial.array(shape).pow(2));
  // Half of the others have no root, where the order is odd.
  for (const a of [...squares, trial.array([1], "units"), trial.array([9])]) {
    trial.compare("sqrt", { description: "roots", operands: [a], host: (x) => x.sqrt(), device: (x) => x.sqrt() });
  }
}

function checkProducts(trial: DeviceTrial): void {
  for (const shapes of PRODUCTS) {
    for (const mix of shapes[1][0] > 16 ? (["edges", "largest"] as const) : (["edges"] as const)) {
      trial.compare("matmul", {
        description: "a product",
        operands: shapes.map((shape) => trial.array(shape, mix)),
        host: (a, b) => a.matmul(b),
        device: (a, b) => a.matmul(b),
      });
    }
  }
}

/** An element whose order is exactly `size`, a divisor of q - 1. It is drawn, so that q - 1 need not be factored. */
function rootOfUnity({ field, draw }: DeviceTrial, size: number): bigint {
  for (;;) {
    const root = BigInt(field.pow(draw.element("units"), (field.spec.order - 1n) / BigInt(size)));
    let order = 1;
    while (BigInt(field.pow(root, order)) !== 1n) order++;
    if (order === size) return root;
  }
}

function checkTransforms(trial: DeviceTrial): void {
  const { field, draw } = trial;
  for (const size of TRANSFORM_SIZES.filter((n) => (field.spec.order - 1n) % BigInt(n) === 0n)) {
    const root = rootOfUnity(trial, size);
    for (const shape of [[size], [3, size], [2, 1, draw.below(size)], [0, size]]) {
      const [before, after, scale] = [0, 1, 2].map(() => BigInt(shape.length > 1 ? draw.element("units") : 1));
      const powers = (x: bigint, count: number): FieldArray => field.array(x).pow([...Array(count).keys()]);
      const length = shape[shape.length - 1];
      trial.compare("ntt", {
        description: `size ${size}`,
        operands: [trial.array(shape)],
        host: (a) => {
          const matrix = field.vandermonde(root, size, size).select(`:${length}`);
          return a.mul(powers(before, length)).matmul(matrix).mul(powers(after, size)).mul(scale);
        },
        device: (a) => transformOnDevice(a, { size, root, before, after, scale }),
      });
    }
  }
}

/** Compares a device backend with "js" in one field, and counts the cases by kernel. */
export function checkDevice(backend: Backend, field: Field, seed: Integer): Promise<Record<string, number>> {
  const trial = new DeviceTrial(backend, field, seed);
  checkPrograms(trial);
  if (trial.offers("power")) checkPowers(trial);
  if (trial.offers("sqrt")) checkRoots(trial);
  if (trial.offers("matmul")) checkProducts(trial);
  if (trial.offers("ntt")) checkTransforms(trial);
  return trial.finish();
}
