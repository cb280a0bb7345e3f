import { operandsOf, type DeviceMap, type DeviceOperand, type Program, type Step } from "@gf/core/backend";
import { bitLength } from "@gf/core/toolkit";
import type { Engine } from "../engine/engine";
import type { Memory } from "../engine/memory";
import { sizeOf } from "../engine/split";
import type { Family } from "../families/family";
import { invert } from "./invert";
import { map, type Formula } from "./map";
import { stagesOf, type Stage } from "./stages";

/** The steps of one shader, whatever they cost. The most keeps their data within its arguments. */
const [LEAST_STEPS, MOST_STEPS] = [8, 64];

const COPY: Formula = { body: "return w0;", products: 0 };

/** Values are numbered within the stage, so that stages of one form share a pipeline. */
function formulaOf(program: readonly Step[], { steps, reads }: Stage): Formula {
  const values = [...reads, ...steps];
  const v = (s: number): string => `v${values.indexOf(s)}`;
  const data: bigint[] = [];
  const datum = (x: bigint): string => `datum(${data.push(x) - 1}u)`;
  let products = 0;
  const expression = (step: Step): string => {
    if (step.op === "constant") return `element(${datum(step.value)})`;
    products += step.op === "pow" ? 2 * bitLength(step.exponent) : 1;
    if (step.op === "pow") return `power(${v(step.a)}, ${datum(step.exponent)})`;
    return `${step.op}(${operandsOf(step).map(v).join(", ")})`;
  };
  const lines = values.map((s, i) => `let v${i} = ${i < reads.length ? `unpack(w${i})` : expression(program[s])};`);
  return { body: `${lines.join(" ")} return pack(v${values.length - 1});`, data, products };
}

/** The part of `shape` along which some operand varies. */
function spannedBy(shape: readonly number[], operands: readonly DeviceOperand[]): number[] {
  return shape.map((length, axis) => (operands.some((a) => a.shape.at(axis - shape.length) === length) ? length : 1));
}

/** Runs a program as one shader, or as several where it inverts, or has more steps or inputs than one takes. */
export function programKernel(engine: Engine, family: Family, { steps }: Program): DeviceMap<Memory> {
  return (shape, inputs) => {
    const sources = inputs.map(({ memory }) => memory);
    if (sizeOf(shape) === 0) return engine.allocate(0, family.field.itemsize, sources);
    const { programWork, bindings } = engine.thresholds;
    const maxSteps = Math.max(LEAST_STEPS, Math.min(MOST_STEPS, programWork / family.cost));
    const stages = stagesOf(steps, maxSteps, bindings - 1);
    const lastReader = new Map(stages.flatMap((stage) => stage.reads.map((s) => [s, stage])));
    const last = steps.length - 1;
    const temporaries = new Map<number, DeviceOperand<Memory>>();
    const valueOf = (s: number): DeviceOperand<Memory> =>
      steps[s].op === "input" ? inputs[steps[s].index] : (temporaries.get(s) as DeviceOperand<Memory>);
    try {
      for (const stage of stages) {
        const operands = stage.reads.map(valueOf);
        const inverts = steps[stage.target].op === "inv";
        const own = spannedBy(shape, operands);
        if (stage.target === last && !inverts)
          return map(engine, family, formulaOf(steps, stage), shape, operands, sources);
        if (stage.target === last && sizeOf(own) === sizeOf(shape))
          return invert(engine, family, operands[0].memory, sources);
        const memory = inverts
          ? invert(engine, family, operands[0].memory, [])
          : map(engine, family, formulaOf(steps, stage), own, operands);
        temporaries.set(stage.target, { memory, shape: own });
        for (const [i, s] of stage.reads.entries()) {
          if (lastReader.get(s) === stage && temporaries.delete(s)) engine.release(operands[i].memory);
        }
      }
      // The result is an input, or an inverse that is still to be broadcast.
      return map(engine, family, COPY, shape, [valueOf(last)], sources);
    } finally {
      for (const { memory } of temporaries.values()) engine.release(memory);
    }
  };
}
