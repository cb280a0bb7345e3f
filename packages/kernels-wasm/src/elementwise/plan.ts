import { type FieldSpec, operandsOf, type Program, type Step } from "@gf/core/backend";
import { raisesByTables } from "./table-power";

/** How a program runs on a block: as loops, with a pass of `inv` or `pow` between one and the next. */
export interface Plan {
  /** Everything that the code depends on. Constants and exponents are data. */
  readonly key: string;
  /** For each step, whether it has one value for all positions. */
  readonly uniform: readonly boolean[];
  /** For each step, how many operands it is. */
  readonly uses: readonly number[];
  /** For each step that must pass through memory, the number of its buffer in the workspace. */
  readonly buffers: ReadonlyMap<number, number>;
}

export function isChain(step: Step): step is Step & { op: "inv" | "pow" } {
  return step.op === "inv" || step.op === "pow";
}

export function planOf(field: FieldSpec, { inputs, steps }: Program): Plan {
  const uniform: boolean[] = [];
  const uses = steps.map(() => 0);
  const buffers = new Map<number, number>();
  const keep = (i: number): void => {
    if (!buffers.has(i)) buffers.set(i, buffers.size);
  };
  let key = inputs.join();
  let loopStart = 0;
  steps.forEach((step, i) => {
    const operands = operandsOf(step);
    key += `;${step.op}${step.op === "input" ? step.index : operands.join()}`;
    if (step.op === "pow" && raisesByTables(field, step.exponent)) key += " by tables";
    uniform[i] = step.op === "input" ? inputs[step.index] === "scalar" : operands.every((j) => uniform[j]);
    for (const j of operands) {
      uses[j]++;
      if (uniform[j] ? isChain(step) : steps[j].op !== "input" && (isChain(step) || j < loopStart)) keep(j);
    }
    if (isChain(step)) keep((loopStart = i));
  });
  const last = steps.length - 1;
  uses[last]++;
  return { key, uniform, uses, buffers };
}
