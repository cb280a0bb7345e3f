import type { Raw } from "../arithmetic/arithmetic";
import { primitivityTest } from "../arithmetic/primitive";
import { logarithmOf } from "../element/logarithm";
import { LimitError } from "../errors";
import { FACTORING_TIME_MS } from "../limits";
import { factorGroupOrder } from "../moduli/group-order";
import { checkInteger, checkOptions, show } from "../toolkit/arguments";
import { Budget, WORK_OPTIONS, type WorkOptions } from "../toolkit/budget";
import type { ScalarField } from "./scalar-field";

/** Factors q - 1 for a caller who set no time limit, and names the cure if that takes too long. Factors are remembered. */
export function factorInTime(
  { name, spec }: ScalarField,
  task = "a primitive element",
  cure = "Give GF a known one with { primitiveElement, verify: false }, or allow more time with findPrimitiveElement({ timeLimitMs })",
): void {
  if (spec.itemsize <= 4) return;
  try {
    factorGroupOrder(spec.characteristic, spec.degree, new Budget("factoring", { timeLimitMs: FACTORING_TIME_MS }));
  } catch (cause) {
    if (!(cause instanceof LimitError)) throw cause;
    const problem = `${task} in ${name} needs the factors of q - 1, which were not found within ${FACTORING_TIME_MS} ms`;
    throw new LimitError(`${problem}. ${cure}`, { cause });
  }
}

/** The budget of a call that needs the factors of q - 1. */
export function groupBudget(field: ScalarField, caller: string, options?: WorkOptions, known = WORK_OPTIONS): Budget {
  checkOptions(options, known, caller);
  const budget = new Budget(caller, options);
  if (options?.timeLimitMs === undefined && !options?.onProgress) {
    factorInTime(field, caller, "Allow more time with its option { timeLimitMs }");
  }
  if (options) budget.check();
  return budget;
}

const LOG_OPTIONS = ["base", "timeLimitMs", "onProgress"];

/** Prepares logarithms for `count` elements to a base, by default the primitive element, all within one budget. */
export function logarithmsIn(
  field: ScalarField,
  options?: WorkOptions,
): (base: Raw | undefined, count: number) => (x: Raw) => Raw {
  const { arithmetic } = field;
  const budget = groupBudget(field, "log", options, LOG_OPTIONS);
  return (base, count) =>
    logarithmOf(arithmetic, base ?? arithmetic.from(field.primitiveWithin(budget)), count, budget);
}

export function isPrimitive(field: ScalarField, x: Raw): boolean {
  factorInTime(field);
  return primitivityTest(field.arithmetic, new Budget("factoring"))(x);
}

export function verifyPrimitive(field: ScalarField, x: bigint): void {
  if (!isPrimitive(field, field.toRaw(x))) {
    throw new RangeError(`primitiveElement ${show(x)} is not primitive: its powers are not all of ${field.name}`);
  }
}

/** (q - 1) / n, for an n that has roots of unity in the field. */
export function unityCofactor(field: ScalarField, n: unknown): bigint {
  const count = checkInteger(n, "n");
  const units = field.spec.order - 1n;
  if (count > 0n && units % count === 0n) return units / count;
  throw new RangeError(
    `${field.name} has no primitive root of unity of order ${show(count)}: the order must divide ${show(units)}`,
  );
}
