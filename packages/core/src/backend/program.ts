/** One step of a {@link Program}. `a` and `b` are the positions of earlier steps. */
export type Step =
  | { readonly op: "input"; readonly index: number }
  | { readonly op: "constant"; readonly value: bigint }
  | { readonly op: "add" | "sub" | "mul"; readonly a: number; readonly b: number }
  | { readonly op: "neg"; readonly a: number }
  /** Inverting zero throws `DivisionByZeroError`. */
  | { readonly op: "inv"; readonly a: number }
  /** The exponent is from 1 to q - 1, and changes from call to call: treat it as data, not as code. */
  | { readonly op: "pow"; readonly a: number; readonly exponent: bigint };

/** An element-by-element computation. Its result is the value of the last step. */
export interface Program {
  /** A `"vector"` input has an element for each position, and a `"scalar"` one for all of them. */
  readonly inputs: readonly ("vector" | "scalar")[];
  readonly steps: readonly Step[];
}

/** The positions of the steps that `step` reads. */
export function operandsOf(step: Step): number[] {
  return "b" in step ? [step.a, step.b] : "a" in step ? [step.a] : [];
}
