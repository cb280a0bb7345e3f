import { fork } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import type { Entry } from "./catalog";
import type { Figures, Result } from "./measure/figures";
import { MEMORY_ENVIRONMENT } from "./measure/memory";
import type { TimedOptions } from "./measure/timed";
import { home } from "./paths";

/** What child.ts is asked to measure. */
export interface Job {
  readonly file: string;
  readonly index: number;
  readonly options: TimedOptions;
}

/** Measures a row in a new process. If that fails, it has printed why, and the result is `undefined`. */
export async function measureAlone({ file, index, row }: Entry, options: TimedOptions): Promise<Result | undefined> {
  const job: Job = { file, index, options };
  const child = fork(join(home, "dist", "child.js"), [JSON.stringify(job)], {
    // Node's own flags pass on, so that `node --cpu-prof` profiles the row.
    execArgv: [...process.execArgv, "--expose-gc"],
    env: { ...process.env, ...(row.kind === "memory" && MEMORY_ENVIRONMENT) },
  });
  let figures: Figures | undefined;
  child.on("message", (message) => (figures = message as Figures));
  await once(child, "close");
  return figures && { group: row.group, title: row.title, backend: row.backend, ...figures };
}
