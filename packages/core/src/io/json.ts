import type { Dtype } from "../array/codec";
import type { FieldArray, ReadonlyFieldArray } from "../array/field-array";
import { product } from "../array/lanes";
import { checkShape, showShape } from "../array/layout";
import { checkListable } from "../array/nested";
import type { Field } from "../field/field";
import { fieldFromJSON, integerFromJSON, integerToJSON, parseStored, readStored } from "../field/json";
import type { FieldJSON, IntegerJSON } from "../field/json";
import { show } from "../toolkit/arguments";

/** The stored form of a field array. */
export interface ArrayJSON {
  format: "gf/array";
  version: 1;
  field: FieldJSON;
  shape: number[];
  dtype: Dtype;
  /** The elements in C order. */
  data: IntegerJSON[];
}

export function arrayToJSON(a: ReadonlyFieldArray): ArrayJSON {
  checkListable([a.size], "toJSON", a.itemsize > 4 ? 3 * a.itemsize : 0);
  const { field, dtype } = a;
  const data = Array.from(a, integerToJSON);
  return { format: "gf/array", version: 1, field: field.toJSON(), shape: [...a.shape], dtype, data };
}

export function arrayFromJSON(value: unknown): FieldArray {
  return readStored(value, "gf/array", ({ field, shape, dtype, data }) => {
    if (!Array.isArray(shape)) throw new TypeError(`shape must be a list, got ${show(shape)}`);
    const lengths = checkShape(shape);
    if (!Array.isArray(data) || data.length !== product(lengths)) {
      throw new RangeError(`shape ${showShape(lengths)} has ${product(lengths)} elements, and data is ${show(data)}`);
    }
    const elements = Array.from(data, (x) => integerFromJSON(x, "an element"));
    return fieldFromJSON(field)
      .array(elements, { dtype: dtype as Dtype })
      .reshape(lengths);
  });
}

/**
 * The array or the field that `toJSON()` stored, from that object or from its text. Everything in it is checked.
 *
 * @example
 * ```ts
 * import { GF, fromJSON } from "@gf/core";
 *
 * const text = JSON.stringify(GF(2, 8, { irreduciblePoly: 0x11b }).array([0x80]));
 * console.log(fromJSON(text).mul(2)); // → GF([27], order=2^8)
 * ```
 */
export function fromJSON(value: ArrayJSON | string): FieldArray;
export function fromJSON(value: FieldJSON): Field;
export function fromJSON(value: unknown): FieldArray | Field;
export function fromJSON(value: unknown): FieldArray | Field {
  const stored = parseStored(value);
  return (stored as Partial<FieldJSON> | null)?.format === "gf/field" ? fieldFromJSON(stored) : arrayFromJSON(stored);
}
