import { NdArray, ShapeError, type BooleansLike, type WorkOptions } from "@gf/core";
import { checkCount, checkFlag, isList, show, showShape, toBooleans, WORK_OPTIONS } from "@gf/core/toolkit";
import type { Input } from "../scheme/batch";
import { radiusOf, type Corrector } from "./corrector";

/** The options of `decode` and `tryDecode`. */
export interface DecodeOptions extends WorkOptions {
  /** The symbols whose values are unknown: their positions for one word, or a boolean mask of the input's shape. */
  erasures?: ArrayLike<number> | ReadonlySet<number> | NdArray<number> | BooleansLike;
  /** Fails a word that needs more corrections than this. Below the radius it makes miscorrections rarer. */
  maxErrors?: number;
  /** Gives a nearest codeword however far it is, as Sage does, so that no word fails (false). */
  complete?: boolean;
}

export const DECODE_OPTIONS = ["erasures", "maxErrors", "complete", ...WORK_OPTIONS];

/** How far to correct, with this decoder. */
export function readReach(options: DecodeOptions, corrector: Corrector): { maxErrors: number; complete: boolean } {
  const radius = radiusOf(corrector);
  const complete = checkFlag(options.complete, "complete", false);
  if (options.maxErrors === undefined) return { maxErrors: radius, complete };
  if (complete) throw new TypeError("complete decodes at any distance, so it does not go with maxErrors");
  return { maxErrors: checkCount(options.maxErrors, "maxErrors", 0, radius), complete };
}

/** A mask with 1 at each erased symbol of the input, or `undefined` where none is. */
export function readErasures(erasures: unknown, { count, length, single }: Input): Uint8Array | undefined {
  if (erasures === undefined) return undefined;
  const isArray = erasures instanceof NdArray;
  const listed: unknown = erasures instanceof Set ? [...erasures] : erasures;
  const given = isArray && erasures.dtype !== "bool" ? (erasures.toArray() as unknown) : listed;
  if (!isArray && !isList(given)) {
    throw new TypeError(`erasures must be a list of positions or a boolean mask, got ${show(erasures)}`);
  }
  const list = given as ArrayLike<unknown>;
  if (list.length === 0) return undefined;
  const shape = single ? [length] : [count, length];
  if (typeof list[0] === "number" || typeof list[0] === "bigint") {
    if (!single) {
      throw new ShapeError(`the erasures of a batch are a boolean mask of shape ${showShape(shape)}, not positions`);
    }
    const mask = new Uint8Array(length);
    for (let i = 0; i < list.length; i++) {
      const position = checkCount(list[i], "an erased position", 0, length - 1);
      // A mask of zeros and ones would otherwise pass for the positions 0 and 1.
      if (mask[position]++) throw new RangeError(`erasures lists position ${position} twice; a mask is of booleans`);
    }
    return mask;
  }
  if (typeof (list[0] as ArrayLike<unknown> | null | undefined)?.[0] === "number") {
    throw new TypeError(`erasures in rows must be a mask of true and false, of shape ${showShape(shape)}, not numbers`);
  }
  const mask = toBooleans(given);
  if (showShape(mask.shape) !== showShape(shape)) {
    throw new ShapeError(`the erasure mask has shape ${showShape(mask.shape)}, and the words ${showShape(shape)}`);
  }
  const flags = mask.flatten().data as Uint8Array;
  return flags.includes(1) ? flags : undefined;
}
