import type { Field } from "@gf/core";
import { arithmeticOf } from "@gf/core/toolkit";
import type { Batch } from "../scheme/batch";

/** A view of at most `most` rows of a batch, from row `first` on. */
export function rowsOf(field: Field, batch: Batch, first: number, most: number): Batch {
  const count = Math.min(most, batch.count - first);
  if (count === batch.count) return batch;
  const run = batch.length * arithmeticOf(field).limbs;
  return { data: batch.data.subarray(first * run, (first + count) * run), count, length: batch.length };
}
