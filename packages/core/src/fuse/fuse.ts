import { applyOperation, outOf, type OutOptions } from "../array/elementwise";
import { FieldArray } from "../array/field-array";
import { asArray, type ArrayInput } from "../array/operand";
import { applyOnDevice, isDeviceArray } from "../device/compute";
import type { DeviceArray, DeviceInput, DeviceOutOptions } from "../device/device-array";
import { checkField, type Field } from "../field/field";
import { show, type Integer } from "../toolkit/arguments";
import { trace, type Traced } from "./trace";

/**
 * A fused function. It takes an array or an element for each parameter, and then perhaps `{ out }`.
 * Where an operand is a `DeviceArray`, so is the result.
 */
export interface Fused<E extends Integer> {
  (...operands: ArrayInput[]): FieldArray<E>;
  (...operandsAndOptions: [...ArrayInput[], OutOptions<E>]): FieldArray<E>;
  (...operands: DeviceInput[]): DeviceArray<E>;
  (...operandsAndOptions: [...DeviceInput[], DeviceOutOptions<E>]): DeviceArray<E>;
}

/**
 * Turns element-by-element arithmetic into one pass over its operands, with no temporary arrays.
 * `fn` is called once, on placeholders, and must name each of its parameters.
 *
 * @example
 * ```ts
 * import { GF, fuse } from "@gf/core";
 *
 * const axpy = fuse(GF(7), (a, x, y) => a.mul(x).add(y));
 * console.log(axpy(2, [1, 2, 3], [1, 1, 1])); // → GF([3, 5, 0], order=7)
 * ```
 */
export function fuse<E extends Integer>(field: Field<E>, fn: (...inputs: Traced[]) => Traced): Fused<E> {
  checkField(field, "fuse");
  if (typeof fn !== "function") throw new TypeError(`fuse takes a function, got ${show(fn)}`);
  const operation = trace(field, fn);
  const { arity } = operation;
  return ((...args: unknown[]): unknown => {
    if (args.length < arity || args.length > arity + 1) {
      throw new TypeError(`this fused function takes ${arity} operands and then { out }, got ${args.length} arguments`);
    }
    // Each side checks that `out` is its own kind of array.
    const out = outOf(args[arity] as { out?: FieldArray<E> & DeviceArray<E> } | undefined, "a fused function");
    const likes = args.slice(0, arity);
    if (likes.some(isDeviceArray)) return applyOnDevice(operation, field, likes, out);
    const operands = likes.map((like) => asArray(field, like));
    const { store, layout } = operands[0];
    return applyOperation(operation, new FieldArray(field, field.codec, store, layout, false), operands, out);
  }) as Fused<E>;
}
