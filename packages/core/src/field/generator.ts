import type { Raw } from "../arithmetic/arithmetic";
import { primitivityTest, smallestPrimitive } from "../arithmetic/primitive";
import type { FieldSpec } from "../backend/operands";
import { logarithmOf } from "../element/logarithm";
import { checkWork } from "../integers/checks";
import { FACTORING_TIME_MS } from "../limits";
import { conwayPolynomial } from "../moduli/conway";
import { factorGroupOrder } from "../moduli/group-order";
import { checkInteger, show } from "../toolkit/arguments";
import { Budget, inTime, type WorkOptions } from "../toolkit/budget";
import type { ScalarField } from "./scalar-field";

/** Factors q - 1 for a caller who set no time limit, and names the cure if that takes too long. Factors are remembered. */
function factorInTime(
  { name, spec }: ScalarField,
  task = "a primitive element",
  cure = "give GF a known one with { primitiveElement, verify: false }, or allow more time with findPrimitiveElement({ timeLimitMs })",
): void {
  if (spec.itemsize <= 4) return;
  const problem = `${task} in ${name} needs the factors of q - 1, which were not found`;
  inTime(FACTORING_TIME_MS, problem, cure, (budget) => factorGroupOrder(spec.characteristic, spec.degree, budget));
}

/** The budget of a call that needs the factors of q - 1. */
export function groupBudget(field: ScalarField, caller: string, options?: WorkOptions, ...others: string[]): Budget {
  const budget = checkWork(caller, options, ...others);
  if (options?.timeLimitMs === undefined && !options?.onProgress) {
    factorInTime(field, caller, "allow more time with its option { timeLimitMs }");
  }
  if (options) budget.check();
  return budget;
}

/** Prepares logarithms for `count` elements to a base, by default the primitive element, all within one budget. */
export function logarithmsIn(
  field: ScalarField,
  options?: WorkOptions,
): (base: Raw | undefined, count: number) => (x: Raw) => Raw {
  const { arithmetic } = field;
  const budget = groupBudget(field, "log", options, "base");
  return (base, count) =>
    logarithmOf(arithmetic, base ?? arithmetic.from(field.primitiveWithin(budget)), count, budget);
}

/** The root x of a Conway polynomial, which is the smallest primitive element whatever the factors of q - 1 are. */
function knownPrimitive({ characteristic, degree, modulus, itemsize }: FieldSpec): bigint | undefined {
  const conway = degree > 1 && itemsize > 4 ? conwayPolynomial(characteristic, degree) : undefined;
  return conway?.every((c, i) => c === modulus[i]) ? characteristic : undefined;
}

export function findPrimitive(field: ScalarField, budget: Budget | undefined): Raw {
  const known = knownPrimitive(field.spec);
  if (known) return known;
  if (!budget) factorInTime(field);
  return smallestPrimitive(field.arithmetic, budget ?? new Budget("factoring"));
}

export function isPrimitive(field: ScalarField, x: Raw): boolean {
  if (x === knownPrimitive(field.spec)) return true;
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
