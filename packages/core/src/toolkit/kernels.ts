import type { Arithmetic, Raw } from "../arithmetic/arithmetic";
import { kernelFor } from "../backend/dispatch";
import type { FieldSpec, Span } from "../backend/operands";
import { OPERATIONS, powerOperation } from "../backend/operations";
import type { Field } from "../field/field";
import type { Integer } from "./arguments";

/** The field as kernels see it. */
export function specOf(field: Field): FieldSpec {
  return field.spec;
}

/** The field's unchecked arithmetic, on raw elements and on short runs. It never goes to a backend. */
export function arithmeticOf(field: Field): Arithmetic {
  return field.arithmetic;
}

/** A user's element, checked, in the form that `Arithmetic` takes. */
export function toRaw(field: Field, like: unknown): Raw {
  return field.toRaw(like);
}

/** A raw element in the type that the field's user chose. */
export function fromRaw<E extends Integer>(field: Field<E>, x: Raw): E {
  return field.fromRaw(x);
}

/**
 * Element-by-element arithmetic on the backend in effect, unchecked. `"addMul"` is x + y · z, and a `bigint` raises
 * to that power. Each input is a span of `length` elements, or one raw element for all positions.
 * `out` is either exactly an input or overlaps none.
 */
export function compute(
  field: Field,
  name: keyof typeof OPERATIONS | bigint,
  length: number,
  out: Span,
  ...inputs: (Span | Raw)[]
): void {
  if (length === 0) return;
  const { spec, arithmetic } = field;
  let scalars = 0;
  const spans = inputs.map((input, i) => {
    if (typeof input === "object") return input;
    const data = arithmetic.allocate(1);
    arithmetic.set(data, 0, input);
    scalars |= 1 << i;
    return { data, offset: 0 };
  });
  const operation = typeof name === "bigint" ? powerOperation(name, spec.order) : OPERATIONS[name];
  kernelFor(spec, "elementwise", operation.program(scalars), length)(length, out, spans);
}
