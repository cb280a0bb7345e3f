import { LimitError } from "@gf/core";
import { show } from "@gf/core/toolkit";
import { MAX_LISTED_SYMBOLS } from "../limits";
import { blankBatch, type Batch } from "../scheme/batch";
import type { Scheme } from "../scheme/scheme";

/** Every codeword, in Sage's order: the first symbol of the message counts fastest. */
export function allCodewords(scheme: Scheme): Batch {
  const { field, n, k } = scheme;
  const q = Number(field.order);
  const count = q ** k;
  if (count * n > MAX_LISTED_SYMBOLS) {
    throw new LimitError(
      `a list of codewords holds at most 2^28 symbols, and these are ${show(field.order)}^${k} · ${n}`,
    );
  }
  const messages = blankBatch(field, count, k);
  for (let row = 0; row < count; row++) {
    for (let at = row * k, rest = row; rest > 0; at++, rest = Math.floor(rest / q)) messages.data[at] = rest % q;
  }
  return { data: scheme.encode(messages), count, length: n };
}
