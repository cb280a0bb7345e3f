import { LimitError, NdArray, ShapeError, type Integer } from "@gf/core";
import { checkCount, show } from "@gf/core/toolkit";
import { MAX_LENGTH } from "../limits";
import { readBatch, type Input } from "./batch";
import { Scheme } from "./scheme";

function checkLength(input: Input, what: string, full: number, { n, k }: Scheme, shortens: boolean): Input {
  const least = shortens && k > 0 ? full - k + 1 : full;
  if (input.length >= least && input.length <= full) return input;
  const expected = least === full ? `${full}` : `${least} to ${full}`;
  throw new ShapeError(`a ${what} of this [${n}, ${k}] code has ${expected} symbols, got ${input.length}`);
}

/** A user's message, or a matrix of them, to be read only. */
export function readMessages(scheme: Scheme, like: unknown): Input {
  return checkLength(readBatch(scheme.field, like, "message", "read"), "message", scheme.k, scheme, scheme.shortens);
}

/** A user's word, or a matrix of them. */
export function readWords(scheme: Scheme, like: unknown, access: "read" | "copy", shortens = scheme.shortens): Input {
  return checkLength(readBatch(scheme.field, like, "word", access), "word", scheme.n, scheme, shortens);
}

/** The length of a code that is about to be built. */
export function checkCodeLength(n: unknown): number {
  const length = checkCount(n, "the length n", 1, Infinity);
  if (length > MAX_LENGTH) throw new LimitError(`a code has at most 2^24 symbols, and this would have ${length}`);
  return length;
}

/** A user's list of distinct positions of a code of length n. */
export function readPositions(like: unknown, n: number, caller: string): number[] {
  const given = like instanceof NdArray ? (like.toArray() as unknown) : like;
  const isList = typeof given === "object" && given !== null && Symbol.iterator in given;
  if (!isList && typeof given !== "number" && typeof given !== "bigint")
    throw new TypeError(`${caller} takes a list of positions, got ${show(like)}`);
  const positions = new Set<number>();
  for (const entry of isList ? (given as Iterable<unknown>) : [given]) {
    const position = checkCount(entry, "a position", 0, n - 1);
    if (positions.has(position)) throw new RangeError(`${caller} was given position ${position} twice`);
    positions.add(position);
  }
  return [...positions];
}

/** A user's permutation of all n positions. */
export function readPermutation(like: unknown, n: number, caller: string): number[] {
  const permutation = readPositions(like, n, caller);
  if (permutation.length === n) return permutation;
  throw new RangeError(`${caller} takes each of the ${n} positions once, got ${permutation.length} of them`);
}

/** The scheme of a user's code. */
export function schemeOf<E extends Integer>(code: { readonly scheme: Scheme<E> }, caller: string): Scheme<E> {
  if ((code as Partial<typeof code> | null | undefined)?.scheme instanceof Scheme) return code.scheme;
  throw new TypeError(`${caller} takes a linear code, got ${show(code)}`);
}
