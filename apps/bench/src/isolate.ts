import { fork } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import type { Entry } from "./catalog";
import type { Absence, Figures, Result } from "./measure/figures";
import { MEMORY_ENVIRONMENT } from "./measure/memory";
import type { TimedOptions } from "./measure/timed";
import { home } from "./paths";

/** What child.ts is asked to measure. */
export interface Job {
  readonly file: string;
  readonly index: number;
  readonly options: TimedOptions;
}

/**
 * Measures a row in a new process, or says what its backend lacks here.
 * If that fails, it has printed why, and the result is `undefined`.
 */
export async function measureAlone(
  { file, index, row }: Entry,
  options: TimedOptions,
): Promise<Result | Absence | undefined> {
  const job: Job = { file, index, options };
  const child = fork(join(home, "dist", "child.js"), [JSON.stringify(job)], {
    // Node's own flags pass on, so that `node --cpu-prof` profiles the row.
    execArgv: [...process.execArgv, "--expose-gc"],
    env: { ...process.env, ...(row.kind === "memory" && MEMORY_ENVIRONMENT) },
  });
  let figures: Figures | Absence | undefined;
  child.on("message", (message) => (figures = message as Figures | Absence));
  await once(child, "close");
  if (!figures || "cure" in figures) return figures;
  return { group: row.group, title: row.title, backend: row.backend, ...figures };
}
