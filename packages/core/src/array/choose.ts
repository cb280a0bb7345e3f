// Element-by-element choices between arrays, with broadcasting.
import { show, type Integer } from "../toolkit/arguments";
import type { Value } from "./codec";
import { sameKind } from "./combine";
import { Cursor } from "./cursor";
import type { FieldArray } from "./field-array";
import { broadcastShapes } from "./layout";
import type { NdArray, ReadonlyNdArray, ValuesLike } from "./nd-array";
import { isNdArray, type BooleansLike } from "./nested";
import type { ArrayInput } from "./operand";
import { blankLike, coerce, toBooleans, type AnyArray } from "./storage";

/** An array like `model` of what `pick` makes of the operands' elements at each position. */
function zip<A extends AnyArray>(model: A, operands: readonly AnyArray[], pick: (values: Integer[]) => Integer): A {
  const shape = operands.map(({ layout }) => layout.shape).reduce(broadcastShapes);
  const result = blankLike(model, shape);
  const cursors = operands.map(({ layout }) => new Cursor(layout.broadcast(shape)));
  const values: Integer[] = [];
  for (let i = 0; i < result.size; i++) {
    for (let k = 0; k < operands.length; k++) values[k] = operands[k].codec.peek(operands[k].store, cursors[k].next());
    result.codec.write(result.store, i, pick(values));
  }
  return result;
}

export function clip<A extends AnyArray>(a: A, min: unknown, max: unknown): A {
  const [low, high] = [min, max].map((bound) => coerce(a, bound ?? a));
  const unbounded = max === undefined || max === null;
  return zip(a, [a, low, high], ([x, least, most]) => {
    const raised = x < least ? least : x;
    return unbounded || raised <= most ? raised : most;
  });
}

export function choose(indices: AnyArray, choices: unknown): AnyArray {
  const list: unknown = isNdArray(choices) ? [...choices.rows()] : choices;
  const arrays = sameKind(list, "choose", indices);
  return zip(arrays.at(0) ?? indices, [...arrays, indices], (values) => {
    const index = values[arrays.length];
    if (index >= 0 && index < arrays.length) return values[Number(index)];
    throw new RangeError(`the index ${show(index)} is out of range for ${arrays.length} choices`);
  });
}

/**
 * The elements of `x` where the condition holds and those of `y` elsewhere, with broadcasting.
 *
 * @example
 * ```ts
 * import { GF, where } from "@gf/core";
 *
 * const a = GF(7).array([3, 0, 5]);
 * console.log(where(a.eq(0), 1, a).inv()); // → GF([5, 1, 3], order=7)
 * ```
 */
export function where<E extends Integer>(condition: BooleansLike, x: ArrayInput<E>, y: ArrayInput<E>): FieldArray<E>;
export function where<T extends Value>(condition: BooleansLike, x: ReadonlyNdArray<T>, y: ValuesLike<T>): NdArray<T>;
export function where<T extends Value>(condition: BooleansLike, x: ValuesLike<T>, y: ReadonlyNdArray<T>): NdArray<T>;
export function where(condition: BooleansLike, x: unknown, y: unknown): AnyArray {
  const arrays = sameKind([x, y], "where");
  return zip(arrays[0], [...arrays, toBooleans(condition)], (values) => values[values[2] ? 0 : 1]);
}
