import { checkField, type Field } from "../field/field";
import { checkChoice, type Integer } from "../toolkit/arguments";
import type { Kernels } from "./backend";
import { select } from "./dispatch";
import { OPERATIONS, powerOperation } from "./operations";

/** The operations that {@link explain} knows. */
export type Explained = (typeof EXPLAINED)[number];

// prettier-ignore
const EXPLAINED = ["add", "sub", "mul", "div", "neg", "inv", "pow", "times", "sqrt", "sum", "prod", "dot", "matmul", "ntt"] as const;

/** Who runs an operation, and how. */
export interface Explanation {
  /** The backend's name. */
  backend: string;
  /** Its method, in words. */
  algorithm: string;
  /** Why each backend ahead of it passed the operation on. Absent where none did. */
  declined?: Record<string, string>;
}

function kernelOf(operation: Explained, order: bigint): [string, unknown] {
  switch (operation) {
    case "matmul":
    case "ntt":
      return [operation, undefined];
    case "sum":
    case "prod":
    case "dot":
      return ["reduce", operation];
    case "pow":
    case "sqrt":
      return ["elementwise", powerOperation(order - 1n, order).program()];
    case "times":
      return ["elementwise", OPERATIONS.mul.program(0b10)];
    default:
      return ["elementwise", OPERATIONS[operation].program()];
  }
}

/**
 * The backend and the algorithm that run an operation over a field, for large operands.
 *
 * @example
 * ```ts
 * import { GF, explain } from "@gf/core";
 *
 * console.log(explain(GF(256), "mul").backend); // → js
 * ```
 */
export function explain<E extends Integer>(field: Field<E>, operation: Explained): Explanation {
  const { spec } = checkField(field, "explain");
  const [name, variant] = kernelOf(checkChoice(operation, "operation", EXPLAINED), spec.order);
  let declined: Record<string, string> | undefined;
  const { backend, answer } = select(spec, name as keyof Kernels, variant, Infinity, (other, reason) => {
    declined = { ...declined, [other]: reason };
  });
  return { backend: backend.name, algorithm: answer.algorithm, ...(declined && { declined }) };
}
