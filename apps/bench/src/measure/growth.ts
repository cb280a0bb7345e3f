import type { GrowthRow, Runner } from "../row";
import type { GrowthFigures } from "./figures";
import { race, type Schedule } from "./race";

/** Times the two sizes of a row in turn. */
export async function measureGrowth(
  { sizes, limit }: GrowthRow,
  runners: readonly Runner[],
  schedule?: Schedule,
): Promise<GrowthFigures> {
  const entrants = runners.map((runner) => ({ runner }));
  const milliseconds = await race(entrants, schedule);
  const factor = milliseconds[1] / milliseconds[0];
  return { kind: "growth", sizes, milliseconds, factor, limit, reached: factor <= limit };
}
