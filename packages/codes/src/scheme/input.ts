import { LimitError, ShapeError } from "@gf/core";
import { checkCount } from "@gf/core/toolkit";
import { MAX_LENGTH } from "../limits";
import { readBatch, type Input } from "./batch";
import type { Scheme } from "./scheme";

function checkLength(input: Input, what: string, full: number, { n, k, shortens }: Scheme): Input {
  const least = shortens && k > 0 ? full - k + 1 : full;
  if (input.length >= least && input.length <= full) return input;
  const expected = least === full ? `${full}` : `${least} to ${full}`;
  throw new ShapeError(`a ${what} of this [${n}, ${k}] code has ${expected} symbols, got ${input.length}`);
}

/** A user's message, or a matrix of them, to be read only. */
export function readMessages(scheme: Scheme, like: unknown): Input {
  return checkLength(readBatch(scheme.field, like, "message", "read"), "message", scheme.k, scheme);
}

/** A user's word, or a matrix of them. */
export function readWords(scheme: Scheme, like: unknown, access: "read" | "copy"): Input {
  return checkLength(readBatch(scheme.field, like, "word", access), "word", scheme.n, scheme);
}

/** The length of a code that is about to be built. */
export function checkCodeLength(n: unknown): number {
  const length = checkCount(n, "the length n", 1, Infinity);
  if (length > MAX_LENGTH) throw new LimitError(`a code has at most 2^24 symbols, and this would have ${length}`);
  return length;
}
