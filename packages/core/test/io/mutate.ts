import { GFError } from "@gf/core";
import { Random } from "@gf/core/toolkit";
import { expect } from "vitest";

/** Damages each sample in a few places, and expects `read` to give a value or one of our own errors. */
export function fuzz(samples, runs, read) {
  const random = new Random(1);
  const pick = (list) => list[random.below(list.length)];
  const outcomes = { values: 0, errors: 0 };
  for (let run = 0; run < runs; run++) {
    const bytes = [...pick(samples)];
    for (let edits = 1 + random.below(3); edits > 0; edits--) {
      const donor = pick(samples);
      const from = random.below(donor.length);
      const inserted = pick([
        [],
        [random.below(256)],
        [...donor.subarray(from, from + 9)],
        Array(random.below(30)).fill(57),
      ]);
      bytes.splice(random.below(bytes.length + 1), pick([0, 1, 1, inserted.length]), ...inserted);
    }
    const input = Uint8Array.from(bytes);
    try {
      read(input);
      outcomes.values++;
    } catch (error) {
      const outside = error instanceof RangeError && /element of|rounded/.test(error.message);
      if (!(error instanceof GFError || outside))
        throw new Error(JSON.stringify(Buffer.from(input).toString("latin1")), { cause: error });
      outcomes.errors++;
    }
  }
  expect(Math.min(outcomes.values, outcomes.errors)).toBeGreaterThan(0);
}
