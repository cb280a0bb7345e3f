import type { Raw } from "../arithmetic/arithmetic";
import { primitivityTest } from "../arithmetic/primitive";
import { LimitError } from "../errors";
import { FACTORING_TIME_MS } from "../limits";
import { checkInteger, show } from "../toolkit/arguments";
import { Budget } from "../toolkit/budget";
import type { Field } from "./field";

/** Runs work that factors q - 1 where the caller could give no time limit, and names the cure if it takes too long. */
export function withinFactoringTime<T>(field: Field, work: (budget: Budget) => T): T {
  try {
    return work(new Budget("factoring", { timeLimitMs: FACTORING_TIME_MS }));
  } catch (cause) {
    if (!(cause instanceof LimitError)) throw cause;
    throw new LimitError(
      `a primitive element of ${field.name} needs the factors of q - 1, which were not found within ${FACTORING_TIME_MS} ms. ` +
        "Give GF a known one with { primitiveElement, verify: false }, or allow more time with findPrimitiveElement({ timeLimitMs })",
      { cause },
    );
  }
}

export function isPrimitive(field: Field, x: Raw): boolean {
  return withinFactoringTime(field, (budget) => primitivityTest(field.arithmetic, budget)(x));
}

export function verifyPrimitive(field: Field, x: bigint): void {
  if (!isPrimitive(field, field.toRaw(x))) {
    throw new RangeError(`primitiveElement ${show(x)} is not primitive: its powers are not all of ${field.name}`);
  }
}

/** (q - 1) / n, for an n that has roots of unity in the field. */
export function unityCofactor(field: Field, n: unknown): bigint {
  const count = checkInteger(n, "n");
  const units = field.spec.order - 1n;
  if (count > 0n && units % count === 0n) return units / count;
  throw new RangeError(
    `${field.name} has no primitive root of unity of order ${show(count)}: the order must divide ${show(units)}`,
  );
}
