import { ShapeError } from "@gf/core";
import { checkCount, isList, show } from "@gf/core/toolkit";

/** Log-likelihood ratios: those of one word, or a list with those of a word in each entry. */
export type SoftInput = ArrayLike<number> | readonly ArrayLike<number>[];

/** The sum of 24 ratios of this size is still finite. */
const MAX_RATIO = 1e300;

/** A user's packed words or messages, each below `bound`, to be read only. */
export function readPacked(like: unknown, bound: number, what: string, caller: string): Uint32Array {
  if (!isList(like))
    throw new TypeError(`${caller} takes a Uint32Array or a list of packed ${what}s, got ${show(like)}`);
  const check = (x: unknown, i: number): number => checkCount(x, `the packed ${what} at index ${i}`, 0, bound - 1);
  if (!(like instanceof Uint32Array)) return Uint32Array.from(like, check);
  for (let i = 0; i < like.length; i++) if (like[i] >= bound) check(like[i], i);
  return like;
}

/** The words of a soft input, and whether it was a single one. */
export function softRows(like: unknown): { rows: ArrayLike<unknown>; single: boolean } {
  if (!isList(like)) throw new TypeError(`decodeSoft takes a list of log-likelihood ratios, got ${show(like)}`);
  const single = !Array.isArray(like) || (like.length > 0 && !isList(like[0]));
  return { rows: single ? [like] : like, single };
}

/** Checks the n ratios of one word, and copies them. */
export function readRatios(like: unknown, n: number, to: Float64Array): void {
  if (!isList(like) || like.length !== n) {
    const got = isList(like) ? like.length : show(like);
    throw new ShapeError(`a word has ${n} log-likelihood ratios, and a batch is a list of words; got ${got}`);
  }
  for (let i = 0; i < n; i++) {
    const ratio = like[i];
    if (typeof ratio !== "number") throw new TypeError(`a log-likelihood ratio must be a number, got ${show(ratio)}`);
    if (!(Math.abs(ratio) <= MAX_RATIO)) {
      throw new RangeError(`a log-likelihood ratio must be from -1e300 to 1e300, got ${ratio}`);
    }
    to[i] = ratio;
  }
}
