import type { Program } from "@gf/core/backend";
import { type Definition, forRange, i32, type I32, leave, local, task, when, workspace } from "../assembler";
import type { Arithmetic, Value } from "../families";
import { chains } from "./chains";
import { powerByTables, raisesByTables } from "./table-power";
import { isChain, type Plan } from "./plan";

/** Where a task finds its operands. */
export interface Layout {
  /** The bytes from one buffer of the workspace to the next. */
  readonly bufferBytes: number;
  /** The bytes of the data area that each input, and after them each step, has. */
  readonly slotBytes: number;
}

/**
 * The task `(block, pitch, bytes, data)`. The vector inputs are `pitch` apart from `block` on, and the result replaces
 * the first. Scalar inputs, constants and exponents are in the slots of `data`. It returns 1 on inverting zero.
 */
export function compileProgram(lanes: Arithmetic, { inputs, steps }: Program, plan: Plan, layout: Layout): Definition {
  const { uniform, uses, buffers } = plan;
  const { scaling, delayed } = lanes;
  const { granule, power, invert } = chains(lanes);
  const slot = (i: number): number => (inputs.length + i) * layout.slotBytes;

  return task((block, pitch, bytes, data) => {
    const buffer = (index: number): I32 => local(i32.add(workspace, index * layout.bufferBytes));
    const home = (i: number): I32 => {
      const step = steps[i];
      if (step.op !== "input" || uniform[i]) return buffer(buffers.get(i) as number);
      return local(i32.add(block, i32.mul(pitch, inputs.slice(0, step.index).filter((x) => x === "vector").length)));
    };
    const scalars = new Map<number, Value>();
    const prepared = new Map<number, Value>();
    /** The steps before this one have been computed by earlier loops. */
    let done = 0;

    /** The products that step `i` sums, each with its sign, if no other step needs them or their partial sums. */
    const productsOf = (i: number, negated: boolean, root: number): [number, number, boolean][] | undefined => {
      const step = steps[i];
      if (i < done || uniform[i] || (i !== root && (uses[i] > 1 || buffers.has(i)))) return undefined;
      if (step.op === "mul") return uniform[step.a] || uniform[step.b] ? undefined : [[step.a, step.b, negated]];
      if (step.op !== "add" && step.op !== "sub") return undefined;
      const left = productsOf(step.a, negated, root);
      const right = left && productsOf(step.b, negated !== (step.op === "sub"), root);
      return right && left.length + right.length <= delayed.terms ? [...left, ...right] : undefined;
    };

    const compute = (i: number, value: (j: number) => Value): Value => {
      const step = steps[i];
      if (step.op === "input") return lanes.splat(data, step.index * layout.slotBytes);
      if (step.op === "constant") return lanes.splat(data, slot(i));
      if (!("b" in step)) return lanes.neg(value(step.a));
      if (step.op === "mul") {
        const [vector, factor] = uniform[step.a] ? [step.b, step.a] : [step.a, step.b];
        const scalar = uniform[i] ? undefined : prepared.get(factor);
        return scalar ? scaling.mul(value(vector), scalar) : lanes.mul(value(step.a), value(step.b));
      }
      const products = productsOf(i, false, i);
      if (!products) return lanes[step.op](value(step.a), value(step.b));
      let sum = delayed.zero();
      for (const [a, b, negated] of products)
        sum = delayed.mulAdd(sum, negated ? lanes.neg(value(a)) : value(a), value(b));
      return delayed.reduce(sum);
    };

    /** One loop over `length` bytes, which stores each step of `targets` at its address. */
    const sweep = (targets: [number, I32][], length: I32 | number): void => {
      if (targets.length === 0) return;
      forRange(0, length, lanes.bytes, (at) => {
        const values = new Map(scalars);
        const value = (i: number): Value => {
          const stored = i < done || steps[i].op === "input";
          const result = values.get(i) ?? (stored ? lanes.load(i32.add(home(i), at), 0) : compute(i, value));
          values.set(i, result);
          return result;
        };
        for (const [i, address] of targets) lanes.store(i32.add(address, at), 0, value(i));
      });
    };

    steps.forEach((step, i) => {
      if (isChain(step)) {
        const pending = [...buffers.keys()].filter((j) => j >= done && j < i && !uniform[j]);
        sweep(
          pending.map((j) => [j, home(j)]),
          bytes,
        );
        if (uniform[i]) sweep([[step.a, home(step.a)]], granule);
        const args = [home(i), home(step.a), buffer(buffers.size), uniform[i] ? granule : bytes] as const;
        if (step.op === "pow") {
          const raise = raisesByTables(lanes.field, step.exponent) ? powerByTables(lanes.field) : power;
          raise.call(...args, i32.add(data, slot(i)));
        } else {
          when(invert.call(...args)[0], () => {
            leave(1);
          });
        }
        if (uniform[i]) scalars.set(i, lanes.load(args[0], 0));
        done = i + 1;
      } else if (uniform[i]) {
        scalars.set(
          i,
          compute(i, (j) => scalars.get(j) as Value),
        );
      } else if (step.op === "mul") {
        for (const j of [step.a, step.b]) {
          const scalar = scalars.get(j);
          if (scalar && !prepared.has(j)) prepared.set(j, scaling.prepare(scalar));
        }
      }
    });
    sweep([[steps.length - 1, block]], bytes);
  });
}
