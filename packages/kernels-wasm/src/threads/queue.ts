// The layout of the Int32Array through which threads share tasks. The counters only grow, and may wrap.

/** Tasks that the caller has written, that a thread has taken, and that have ended. Each has its own cache line. */
export const PUBLISHED = 0;
export const CLAIMED = 16;
export const FINISHED = 32;
/** The bitwise or of what the workers' tasks returned. */
export const STATUS = 33;
/** Not zero once a worker's task has thrown. */
export const FAILED = 34;
/** The size of the memory when the last task was published. */
export const PAGES = 1;

/**
 * Task t is at `TASKS + (t mod CAPACITY) * TASK_WORDS`: the number of its module, the address and the length of that
 * module's binary, the index of its export, and then its arguments.
 */
export const TASKS = 48;
export const CAPACITY = 256;
export const HEADER_WORDS = 4;
export const TASK_WORDS = HEADER_WORDS + 14;

/** What a worker is sent, once. */
export interface Briefing {
  readonly queue: Int32Array;
  readonly memory: WebAssembly.Memory;
  readonly workspace: number;
}

/** An empty queue. */
export function createQueue(): Int32Array {
  return new Int32Array(new SharedArrayBuffer(4 * (TASKS + CAPACITY * TASK_WORDS)));
}
