import { LimitError } from "../errors";
import { show } from "./arguments";

/** How far a long computation has come. */
export interface Progress {
  /** What is being computed, such as `"factoring"`. */
  readonly task: string;
  /** The part that is done, from 0 to 1, where the computation can tell. */
  readonly fraction: number | undefined;
  /** The time since the call began. */
  readonly elapsedMs: number;
}

/** The options of work that can take long. */
export interface WorkOptions {
  /** Throws `LimitError` once this many milliseconds have passed. */
  timeLimitMs?: number;
  /** Called when the work starts and then about every 50 ms. Returning `false` throws `LimitError`. */
  onProgress?: (progress: Progress) => unknown;
}

/** The keys of {@link WorkOptions}. */
export const WORK_OPTIONS: readonly string[] = ["timeLimitMs", "onProgress"];

const REPORT_EVERY_MS = 50;

/** The time limit and progress callback of one call, shared by all of its stages. */
export class Budget {
  readonly #task: string;
  readonly #limit: number;
  readonly #onProgress: WorkOptions["onProgress"];
  readonly #start = performance.now();
  #reported = -Infinity;

  constructor(task: string, options: WorkOptions = {}) {
    const { timeLimitMs = Infinity, onProgress } = options;
    if (typeof timeLimitMs !== "number") throw new TypeError(`timeLimitMs must be a number, got ${show(timeLimitMs)}`);
    if (!(timeLimitMs >= 0)) throw new RangeError(`timeLimitMs must be at least 0, got ${timeLimitMs}`);
    if (onProgress !== undefined && typeof onProgress !== "function") {
      throw new TypeError(`onProgress must be a function, got ${show(onProgress)}`);
    }
    this.#task = task;
    this.#limit = timeLimitMs;
    this.#onProgress = onProgress;
  }

  /** Throws `LimitError` if the work must stop. It reads the clock, so call it about once a millisecond. */
  check(fraction?: number): void {
    const task = this.#task;
    const elapsedMs = performance.now() - this.#start;
    if (elapsedMs > this.#limit) throw new LimitError(`${task} did not finish within ${this.#limit} ms (timeLimitMs)`);
    if (!this.#onProgress || elapsedMs - this.#reported < REPORT_EVERY_MS) return;
    this.#reported = elapsedMs;
    if (this.#onProgress({ task, fraction, elapsedMs }) === false) {
      throw new LimitError(`${task} was stopped by onProgress`);
    }
  }
}

/** Runs work for which the caller can give no time limit within one of ours, and names the cure if it takes longer. */
export function inTime<T>(timeLimitMs: number, problem: string, cure: string, work: (budget: Budget) => T): T {
  try {
    return work(new Budget("the search", { timeLimitMs }));
  } catch (cause) {
    throw cause instanceof LimitError
      ? new LimitError(`${problem} within ${timeLimitMs} ms; ${cure}`, { cause })
      : cause;
  }
}
