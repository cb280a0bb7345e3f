import { OPERATIONS, powerOperation } from "../backend/operations";
import { power } from "../field/scalars";
import type { Integer } from "../toolkit/arguments";
import { reduce } from "./construct";
import { Cursor } from "./cursor";
import { apartFrom, applyOperation, outOf, resultArray, type OutOptions } from "./elementwise";
import type { FieldArray } from "./field-array";
import { broadcastShapes } from "./layout";
import { toIntegers } from "./nested";
import { asArray } from "./operand";

export function binary<E extends Integer>(
  name: "add" | "sub" | "mul" | "div",
  a: FieldArray<E>,
  b: unknown,
  options?: OutOptions<E>,
): FieldArray<E> {
  return applyOperation(OPERATIONS[name], a, [a, asArray(a.field, b)], outOf(options, name));
}

export function unary<E extends Integer>(
  name: "neg" | "inv",
  a: FieldArray<E>,
  options?: OutOptions<E>,
): FieldArray<E> {
  return applyOperation(OPERATIONS[name], a, [a], outOf(options, name));
}

export function times<E extends Integer>(a: FieldArray<E>, integers: unknown, options?: OutOptions<E>): FieldArray<E> {
  return applyOperation(OPERATIONS.mul, a, [a, reduce(a.field, integers)], outOf(options, "times"));
}

export function pow<E extends Integer>(a: FieldArray<E>, integers: unknown, options?: OutOptions<E>): FieldArray<E> {
  const { field } = a;
  const out = outOf(options, "pow");
  const { layout, values } = toIntegers(integers, "an exponent");
  if (layout.shape.length === 0)
    return applyOperation(powerOperation(BigInt(values[0]), field.spec.order), a, [a], out);

  const shape = broadcastShapes(a.layout.shape, layout.shape);
  const result = resultArray(field, a.codec, shape, out);
  const base = out ? apartFrom(out, a) : a;
  const [bases, exponents, results] = [base.layout, layout, result.layout].map((l) => new Cursor(l.broadcast(shape)));
  for (let i = 0; i < result.size; i++) {
    const x = field.arithmetic.from(base.codec.peek(base.store, bases.next()));
    result.codec.write(result.store, results.next(), power(field.arithmetic, x, values[exponents.next()]));
  }
  return result;
}
