import { ShapeError, type Field, type FieldArray, type Integer, type ReadonlyFieldArray } from "@gf/core";
import { allocate, asArray, showShape, spanOf, wrap } from "@gf/core/toolkit";
import type { ElementRing } from "./elements";
import type { Vector } from "./ring";

/** The elements of an array in C order, to be read only. They may change after the call. */
export function flatOf(a: ReadonlyFieldArray): Vector {
  const { data, offset } = spanOf(a);
  return { data, offset, length: a.size };
}

/** A user's vector, to be read only. */
export function vectorOf(field: Field, like: unknown, name: string): Vector {
  const a = asArray(field, like);
  if (a.ndim !== 1) throw new ShapeError(`${name} must be a vector, got shape ${showShape(a.shape)}`);
  return flatOf(a);
}

/** A new array of zeros, and its elements to write to. */
export function blankArray<E extends Integer>(field: Field<E>, shape: readonly number[]): [FieldArray<E>, Vector] {
  const data = allocate(field, shape);
  const array = wrap(field, data, shape);
  return [array, { data, offset: 0, length: array.size }];
}

/** A vector for the user: a copy of `a` with zeros up to `length`, from the first element on or from the last back. */
export function arrayOf<E extends Integer>(ring: ElementRing, a: Vector, length: number, step: 1 | -1): FieldArray<E> {
  const [array, out] = blankArray(ring.field as Field<E>, [length]);
  ring.write(out, step > 0 ? 0 : length - 1, a, step);
  return array;
}
