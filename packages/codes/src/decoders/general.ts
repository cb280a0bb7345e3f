import { LimitError } from "@gf/core";
import type { Budget } from "@gf/core/toolkit";
import { minimumDistance } from "../invariants/distance";
import type { Scheme } from "../scheme/scheme";
import { Meter } from "../search/effort";
import { MAX_DEFAULT_SYNDROMES } from "../thresholds";
import { SearchCorrector } from "./search";
import { TableCorrector, tableFits } from "./table";

/** The distance that a decoder of this code can use in full. */
export function decodingDistance(scheme: Scheme, budget: Budget | undefined): number {
  // The one word of the zero code is recovered from any damage.
  if (scheme.k === 0) return 2 * scheme.n + 1;
  try {
    return minimumDistance(scheme, new Meter(budget));
  } catch (cause) {
    if (!(cause instanceof LimitError)) throw cause;
    const cure = "a decoder needs the distance for its radius, unless it is an InformationSetDecoder that is given one";
    throw new LimitError(`${cause.message}; ${cure}`, { cause, bounds: cause.bounds });
  }
}

/** The decoder of a code that has none of its own: a table where it fits, and a search where it does not. */
export function generalCorrector(scheme: Scheme, distance: number): TableCorrector | SearchCorrector {
  return new (tableFits(scheme, MAX_DEFAULT_SYNDROMES) ? TableCorrector : SearchCorrector)(scheme, distance);
}
