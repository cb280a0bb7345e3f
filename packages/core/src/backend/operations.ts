import { BoundedCache } from "../toolkit/cache";
import type { Program, Step } from "./program";

/** A computation on `arity` operands, with one {@link Program} for each choice of which of them are scalars. */
export class Operation {
  readonly arity: number;
  readonly steps: readonly Step[];
  readonly #programs: (Program | undefined)[] = [];

  /** The inputs are steps 0 to `arity - 1`, and `steps` follow them. */
  constructor(arity: number, steps: readonly Step[]) {
    this.arity = arity;
    this.steps = [...Array.from({ length: arity }, (_, index): Step => ({ op: "input", index })), ...steps];
  }

  /** The program in which input i is a scalar if bit i of `scalars` is set. Inputs past the 30th never are. */
  program(scalars = 0): Program {
    return (this.#programs[scalars] ??= {
      inputs: Array.from({ length: this.arity }, (_, i) => (i < 30 && (scalars >> i) & 1 ? "scalar" : "vector")),
      steps: this.steps,
    });
  }
}

/** The arithmetic that every array has. */
export const OPERATIONS = {
  add: /* @__PURE__ */ new Operation(2, [{ op: "add", a: 0, b: 1 }]),
  sub: /* @__PURE__ */ new Operation(2, [{ op: "sub", a: 0, b: 1 }]),
  mul: /* @__PURE__ */ new Operation(2, [{ op: "mul", a: 0, b: 1 }]),
  div: /* @__PURE__ */ new Operation(2, [
    { op: "inv", a: 1 },
    { op: "mul", a: 0, b: 2 },
  ]),
  neg: /* @__PURE__ */ new Operation(1, [{ op: "neg", a: 0 }]),
  inv: /* @__PURE__ */ new Operation(1, [{ op: "inv", a: 0 }]),
  /** x + y · z. */
  addMul: /* @__PURE__ */ new Operation(3, [
    { op: "mul", a: 1, b: 2 },
    { op: "add", a: 0, b: 3 },
  ]),
} as const;

/** The step that raises step `a` to a power e ≥ 0, in a field of this order. */
export function powerStep(a: number, e: bigint, order: bigint): Step {
  // Into 1 to q - 1 and not 0 to q - 2, so that zero stays zero.
  return e === 0n ? { op: "constant", value: 1n } : { op: "pow", a, exponent: ((e - 1n) % (order - 1n)) + 1n };
}

const powers = /* @__PURE__ */ new BoundedCache<string, Operation>(64);

/** The operation x^exponent. */
export function powerOperation(exponent: bigint, order: bigint): Operation {
  const steps: Step[] =
    exponent < 0n ? [{ op: "inv", a: 0 }, powerStep(1, -exponent, order)] : [powerStep(0, exponent, order)];
  const key = steps.map((step) => (step.op === "pow" ? step.exponent.toString(32) : `#${step.op}`)).join();
  return powers.get(key, () => new Operation(1, steps));
}
