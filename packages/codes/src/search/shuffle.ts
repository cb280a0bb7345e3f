import type { Random } from "@gf/core/toolkit";

/** Moves a uniform choice of `count` entries, in uniform order, to the front. */
export function shuffleFirst(random: Random, entries: number[], count: number): void {
  for (let i = 0; i < count; i++) {
    const j = i + random.below(entries.length - i);
    [entries[i], entries[j]] = [entries[j], entries[i]];
  }
}
