import { isNdArray } from "../array/nested";
import { Operation, powerStep } from "../backend/operations";
import { operandsOf, type Step } from "../backend/program";
import { LimitError } from "../errors";
import type { ElementLike, Field } from "../field/field";
import { multipleOfOne } from "../field/scalars";
import { MAX_STEPS } from "../limits";
import { checkInteger, show, type Integer } from "../toolkit/arguments";

/** A placeholder for an operand of a fused function. It records what is done to it, and has no values. */
export interface Traced {
  /** The sum with a placeholder or an element. */
  add(other: Traced | ElementLike): Traced;
  /** The difference. */
  sub(other: Traced | ElementLike): Traced;
  /** The product. */
  mul(other: Traced | ElementLike): Traced;
  /** The quotient. */
  div(other: Traced | ElementLike): Traced;
  /** The negative. */
  neg(): Traced;
  /** The inverse. */
  inv(): Traced;
  /** A fixed power. */
  pow(exponent: Integer): Traced;
  /** A fixed multiple. */
  times(multiplier: Integer): Traced;
}

/** Drops the steps that the result does not need, so that an unused quotient cannot throw. */
function prune(steps: readonly Step[], arity: number, result: number): Step[] {
  if (result < arity) return [steps[result]];
  const needed = new Set([result]);
  for (let s = result; s >= arity; s--) if (needed.has(s)) for (const a of operandsOf(steps[s])) needed.add(a);
  const kept = [...steps.keys()].filter((s) => s < arity || needed.has(s));
  const moved = new Map(kept.map((s, position) => [s, position]));
  return kept.slice(arity).map((s) => {
    const step = steps[s];
    return {
      ...step,
      ...("a" in step && { a: moved.get(step.a) }),
      ...("b" in step && { b: moved.get(step.b) }),
    };
  });
}

/** Calls `fn` on placeholders, and gives the operation that it computes. A step that repeats is recorded once. */
export function trace(field: Field, fn: (...inputs: Traced[]) => unknown): Operation {
  const arity = fn.length;
  if (arity === 0)
    throw new TypeError("fuse counts the parameters of its function, so name each, with no rest or default");
  const steps: Step[] = [];
  const known = new Map<string, number>();
  const positions = new WeakMap<object, number>();

  const record = (step: Step): number => {
    const key = Object.values(step).join();
    if (!known.has(key) && steps.length >= MAX_STEPS)
      throw new LimitError(`a fused function has at most ${MAX_STEPS} steps`);
    const position = known.get(key) ?? steps.push(step) - 1;
    known.set(key, position);
    return position;
  };
  const constant = (x: Integer): number => record({ op: "constant", value: BigInt(x) });
  const operand = (x: unknown): number => {
    if (typeof x !== "object" || (isNdArray(x) && x.ndim === 0)) return constant(field.toRaw(x));
    const position = positions.get(x as object);
    if (position !== undefined) return position;
    throw new TypeError(`a fused function computes on its own parameters and on elements, got ${show(x)}; pass it in`);
  };
  const placeholder = (a: number): Traced => {
    const binary = (op: "add" | "sub" | "mul", b: number): Traced => placeholder(record({ op, a, b }));
    const traced: Traced = {
      add: (other) => binary("add", operand(other)),
      sub: (other) => binary("sub", operand(other)),
      mul: (other) => binary("mul", operand(other)),
      div: (other) => binary("mul", record({ op: "inv", a: operand(other) })),
      neg: () => placeholder(record({ op: "neg", a })),
      inv: () => placeholder(record({ op: "inv", a })),
      times: (n) => binary("mul", constant(multipleOfOne(field.arithmetic, checkInteger(n, "a multiplier")))),
      pow: (exponent) => {
        const e = checkInteger(exponent, "an exponent");
        const base = e < 0n ? record({ op: "inv", a }) : a;
        return placeholder(record(powerStep(base, e < 0n ? -e : e, field.spec.order)));
      },
    };
    positions.set(traced, a);
    return traced;
  };

  const result = fn(...Array.from({ length: arity }, (_, index) => placeholder(record({ op: "input", index }))));
  if (result === undefined) throw new TypeError("the function given to fuse must return its result");
  return new Operation(arity, prune(steps, arity, operand(result)));
}
