import { arithmeticOf } from "../../arithmetic";
import type { Arithmetic } from "../../arithmetic/arithmetic";
import { copyElements } from "../../arithmetic/copy";
import { LookupArithmetic } from "../../arithmetic/lookup";
import type { Kernel } from "../kernel";
import type { Elementwise } from "../kernels/arithmetic";
import type { FieldSpec, Span } from "../operands";
import { operandsOf, type Program, type Step } from "../program";

/** The bytes of a value's block: a few of them fit the first-level cache. */
const BLOCK_BYTES = 8192;

/** Below this the tables of a prime field stay in the second-level cache. */
const SMALL_PRIMES = 2 ** 17;

/** A step's value within the current block. One that is `uniform` is a single element. */
interface Value extends Span {
  readonly uniform: boolean;
}

function fill(arithmetic: Arithmetic, n: number, out: Span, value: Span): void {
  copyElements(arithmetic.limbs, n, out.data, out.offset, 1, value.data, value.offset, 0);
}

/** Computes one step at n positions. */
function execute(arithmetic: Arithmetic, step: Step, n: number, out: Span, a: Value, b: Value): void {
  const { data, offset } = out;
  if (step.op === "inv") {
    arithmetic.invRun(n, data, offset, a.data, a.offset);
  } else if (step.op === "pow") {
    arithmetic.powRun(n, data, offset, a.data, a.offset, step.exponent);
  } else if (step.op === "neg") {
    arithmetic.subRun(n, data, offset, arithmetic.allocate(n), 0, a.data, a.offset);
  } else if (step.op === "mul" && a.uniform !== b.uniform) {
    const [run, factor] = a.uniform ? [b, a] : [a, b];
    arithmetic.scaleRun(n, data, offset, run.data, run.offset, arithmetic.get(factor.data, factor.offset));
  } else if (a.uniform !== b.uniform) {
    const spread = { data: arithmetic.allocate(n), offset: 0, uniform: false };
    fill(arithmetic, n, spread, a.uniform ? a : b);
    execute(arithmetic, step, n, out, a.uniform ? spread : a, b.uniform ? spread : b);
  } else {
    arithmetic[RUNS[step.op as keyof typeof RUNS]](n, data, offset, a.data, a.offset, b.data, b.offset);
  }
}

const RUNS = { add: "addRun", sub: "subRun", mul: "mulRun" } as const;

/** Gives each computed step a slot of scratch, reusing those whose value has had its last use. */
function assignSlots(steps: readonly Step[], uniform: readonly boolean[]): number[] {
  const lastUse = steps.map(() => -1);
  steps.forEach((step, s) => {
    for (const operand of operandsOf(step)) lastUse[operand] = s;
  });
  const slots: number[] = [];
  const free: number[] = [];
  let count = 0;
  steps.forEach((step, s) => {
    slots.push(uniform[s] || step.op === "input" ? -1 : (free.pop() ?? count++));
    for (const operand of new Set(operandsOf(step))) {
      if (lastUse[operand] === s && slots[operand] >= 0) free.push(slots[operand]);
    }
  });
  return slots;
}

/** Interprets any program block by block, so that intermediate values stay in the cache. */
function interpret(arithmetic: Arithmetic, { inputs: kinds, steps }: Program, block: number): Elementwise {
  const operands = steps.map(operandsOf);
  const uniform: boolean[] = [];
  for (const [s, step] of steps.entries()) {
    uniform.push(step.op === "input" ? kinds[step.index] === "scalar" : operands[s].every((a) => uniform[a]));
  }
  const slots = assignSlots(steps, uniform);
  const last = steps.length - 1;

  return (length, out, inputs) => {
    const values: Value[] = [];
    const scratch: Value[] = [];
    const temporary = (size: number, isUniform: boolean): Value => ({
      data: arithmetic.allocate(size),
      offset: 0,
      uniform: isUniform,
    });
    for (let start = 0; start < length; start += block) {
      const n = Math.min(block, length - start);
      const target = { data: out.data, offset: out.offset + start, uniform: false };
      for (let s = 0; s <= last; s++) {
        const step = steps[s];
        if (uniform[s] && start > 0) continue;
        if (step.op === "input") {
          const { data, offset } = inputs[step.index];
          values[s] = { data, offset: offset + start, uniform: uniform[s] };
        } else if (step.op === "constant") {
          values[s] = temporary(1, true);
          arithmetic.set(values[s].data, 0, arithmetic.from(step.value));
        } else {
          if (uniform[s]) values[s] = temporary(1, true);
          else values[s] = s === last ? target : (scratch[slots[s]] ??= temporary(n, false));
          const [a, b = a] = operands[s];
          execute(arithmetic, step, uniform[s] ? 1 : n, values[s], values[a], values[b]);
        }
      }
      const result = values[last];
      if (result !== target) {
        copyElements(arithmetic.limbs, n, out.data, target.offset, 1, result.data, result.offset, +!result.uniform);
      }
    }
  };
}

/** The loop of a program that is one sum, difference or product of its two vectors. */
function direct(arithmetic: Arithmetic, { inputs, steps }: Program): Elementwise | undefined {
  if (steps.length !== 3 || inputs.length !== 2 || inputs.includes("scalar")) return undefined;
  const [first, second, step] = steps;
  if (first.op !== "input" || second.op !== "input" || !("b" in step)) return undefined;
  const [i, j] = [step.a, step.b].map((operand) => (operand === 0 ? first : second).index);
  const loop = arithmetic[RUNS[step.op]].bind(arithmetic);
  return (length, out, spans) => {
    loop(length, out.data, out.offset, spans[i].data, spans[i].offset, spans[j].data, spans[j].offset);
  };
}

/** A small prime field calculates products faster than it looks them up, but not powers and inverses. */
function prefersTables({ mode, degree, order }: FieldSpec, { steps }: Program): boolean {
  const small = mode === "auto" && degree === 1 && order > 2 && order < SMALL_PRIMES;
  return small && steps.some((step) => step.op === "inv" || (step.op === "pow" && step.exponent > 4));
}

export function elementwise(field: FieldSpec, program: Program): Kernel<Elementwise> {
  const arithmetic = prefersTables(field, program) ? new LookupArithmetic(field) : arithmeticOf(field);
  const block = Math.max(64, Math.floor(BLOCK_BYTES / field.itemsize));
  return { algorithm: arithmetic.algorithm, run: direct(arithmetic, program) ?? interpret(arithmetic, program, block) };
}
