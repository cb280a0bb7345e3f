import type { Runner } from "../row";

/** How long to measure. All times are in milliseconds. */
export interface Schedule {
  readonly warmUp: number;
  /** Quick calls are timed in batches that last about this long. */
  readonly sample: number;
  readonly rounds: number;
  /** A side sits out the remaining rounds once its samples have taken this long. */
  readonly budget: number;
}

export const SCHEDULE: Schedule = { warmUp: 250, sample: 10, rounds: 30, budget: 1200 };

export interface Entrant {
  readonly runner: Runner;
  readonly once?: boolean;
}

/** A side's samples so far. */
class Lane {
  best = Infinity;
  spent = 0;

  constructor(
    readonly runner: Runner,
    readonly schedule: Schedule,
  ) {}

  async sample(): Promise<void> {
    // The cap ends a batch even where the clock was too coarse to see the call.
    const calls = Math.min(Math.max(Math.ceil(this.schedule.sample / this.best), 1), 1e6);
    const elapsed = await this.runner.time(calls);
    this.spent += elapsed;
    if (elapsed > 0) this.best = Math.min(this.best, elapsed / calls);
  }

  async warmUp(): Promise<void> {
    const end = performance.now() + this.schedule.warmUp;
    do await this.sample();
    while (performance.now() < end);
    this.spent = 0;
  }
}

/** Warms up each entrant, runs them in turn, and gives each one's best time for a call, in milliseconds. */
export async function race(entrants: readonly Entrant[], schedule = SCHEDULE): Promise<number[]> {
  const lanes = entrants.map(({ runner }) => new Lane(runner, schedule));
  const repeated = lanes.filter((_, i) => !entrants[i].once);
  for (const lane of lanes) await (repeated.includes(lane) ? lane.warmUp() : lane.sample());
  for (let round = 0; round < schedule.rounds; round++) {
    for (const lane of repeated) if (lane.spent < schedule.budget) await lane.sample();
  }
  return lanes.map((lane) => lane.best);
}
