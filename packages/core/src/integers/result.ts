import { type Integer, show } from "../toolkit/arguments";

/** The type of a result: `bigint` if an operand is one, and otherwise `number`. */
export type Widest<A extends Integer, B extends Integer = A> = A extends bigint
  ? bigint
  : B extends bigint
    ? bigint
    : number;

/** `value` in the type of the operands `a` and `b`. A `number` that would be rounded is refused. */
export function like<A extends Integer, B extends Integer = A>(value: bigint, a: A, b?: B): Widest<A, B> {
  if (typeof a === "bigint" || typeof b === "bigint") return value as Widest<A, B>;
  const result = Number(value);
  if (Number.isSafeInteger(result)) return result as Widest<A, B>;
  throw new RangeError(`the result ${show(value)} is past 2^53, where a number is rounded; pass a bigint`);
}

/** `value` as a `bigint` if any of `operands` is one, and otherwise as a `number`. */
export function likeAll<T extends Integer>(value: bigint, operands: readonly T[]): Widest<T> {
  return like(value, (operands.find((x) => typeof x === "bigint") ?? 0) as T);
}

/** A safe integer in the type of `operand`. */
export function smallLike<T extends Integer>(value: number, operand: T): Widest<T> {
  return (typeof operand === "bigint" ? BigInt(value) : value) as Widest<T>;
}
