import { LimitError } from "@gf/core";
import { specOf } from "@gf/core/toolkit";
import { MAX_COSETS } from "../limits";
import type { Scheme } from "../scheme/scheme";
import { CosetTable } from "../search/cosets";
import type { Meter } from "../search/effort";

/** The number of cosets whose lightest words have each weight, up to the covering radius. */
export function cosetWeights(scheme: Scheme, meter: Meter): number[] {
  const { field, n, k, known } = scheme;
  if (Number(field.order) ** (n - k) > MAX_COSETS) {
    throw new LimitError(
      `a search of the cosets takes at most 2^28, and this code has ${specOf(field).order}^${n - k}`,
    );
  }
  meter.spend(0);
  const table = new CosetTable(scheme.parityCheck, false, meter);
  while (table.grow(Infinity, meter));
  known.coveringRadius = table.counts.length - 1;
  return table.counts;
}

export function coveringRadius(scheme: Scheme, meter: Meter): number {
  const { n, k, known } = scheme;
  // The radius is at most n - k, at least 1 unless that is 0, and n for the zero code.
  return known.coveringRadius ?? (n - k <= 1 || k === 0 ? n - k : cosetWeights(scheme, meter).length - 1);
}
