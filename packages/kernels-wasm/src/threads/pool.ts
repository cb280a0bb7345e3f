import { BackendError } from "@gf/core";
import { Engine, type Routine } from "../engine";
import { TASK_DEADLINE_MS, WORKSPACE_BYTES } from "../limits";
import { IDLE_SPINS } from "../thresholds";
import { CAPACITY, CLAIMED, createQueue, FAILED, FINISHED, PAGES, PUBLISHED, STATUS, TASK_WORDS, TASKS } from "./queue";
import { spawn, type Thread } from "./spawn";

/** The longest that one round of waiting counts for, so that a suspended process does not pass its deadline. */
const SLICE_MS = 20;

/**
 * An engine whose tasks also run on workers. The caller takes tasks until none is unclaimed and then waits only for
 * those in flight, so a worker that is busy, asleep or gone costs nothing but its help.
 */
export class Pool extends Engine {
  /** The workers that were started, for as long as they are in use. */
  readonly workers: Thread[] = [];
  readonly #queue = createQueue();
  readonly #deadline: number;
  readonly #moduleIds = new WeakMap<Uint8Array, number>();
  #modules = 0;
  /** The tasks since the last wait. */
  readonly #tasks: [Routine, number[]][] = [];
  #status = 0;
  #mayBlock = true;

  constructor(deadlineMs = TASK_DEADLINE_MS) {
    super();
    this.shared = true;
    this.#deadline = deadlineMs;
  }

  /** Starts the workers that make `threads` threads with the caller. */
  async start(threads: number): Promise<void> {
    const { heap, workers } = this;
    const starting: Promise<void>[] = [];
    try {
      while (workers.length + 1 < threads) {
        const workspace = heap.allocate(WORKSPACE_BYTES);
        const worker = spawn({ queue: this.#queue, memory: heap.memory, workspace });
        workers.push(worker);
        starting.push(worker.ready);
      }
      await Promise.all(starting);
    } catch (cause) {
      void Promise.allSettled(starting);
      await this.stop();
      const cure = 'a content security policy must allow "worker-src blob:", and wasm() needs no workers';
      throw new BackendError(`wasmThreads could not start a worker; ${cure}`, { cause });
    }
    this.threads = threads;
  }

  /** Ends the workers. Later calls run on the caller, in a new memory that no straggler can write to. */
  async stop(): Promise<void> {
    this.threads = 1;
    this.shared = false;
    this.abandon();
    await Promise.all(this.workers.splice(0).map((worker) => worker.terminate()));
  }

  override submit(routine: Routine, ...args: number[]): void {
    const tasks = this.#tasks;
    if (this.threads === 1 || tasks.length > CAPACITY) this.#drain();
    // The first task is kept for the caller, so a lone one wakes nobody.
    if (tasks.length > 0) this.#publish(routine, args);
    tasks.push([routine, args]);
  }

  override wait(): number {
    try {
      this.#drain();
      return this.#status;
    } finally {
      this.#status = 0;
    }
  }

  #publish({ binary, index }: Routine, args: number[]): void {
    const queue = this.#queue;
    const { heap } = this;
    if (!this.#moduleIds.has(binary)) this.#moduleIds.set(binary, this.#modules++);
    const id = this.#moduleIds.get(binary) as number;
    const address = this.resident(`module ${id}`, binary.length, (at) => {
      heap.u8.set(binary, at);
    });
    const at = TASKS + (queue[PUBLISHED] & (CAPACITY - 1)) * TASK_WORDS;
    queue.set([id, address, binary.length, index, ...args], at);
    Atomics.store(queue, PAGES, heap.u8.length >> 16);
    Atomics.add(queue, PUBLISHED, 1);
    Atomics.notify(queue, PUBLISHED, 1);
  }

  /** Runs or waits for every task. If one throws here, the rest still end before its error goes on. */
  #drain(): void {
    const queue = this.#queue;
    const tasks = this.#tasks.splice(0);
    if (tasks.length < 2) {
      for (const [routine, args] of tasks) this.#status |= routine.call(...args);
      return;
    }
    const errors: unknown[] = [];
    const run = ([routine, args]: [Routine, number[]]): void => {
      try {
        this.#status |= routine.call(...args);
      } catch (error) {
        errors.push(error);
      }
    };
    const start = performance.now();
    run(tasks[0]);
    const end = queue[PUBLISHED];
    for (let task; (task = Atomics.load(queue, CLAIMED)) !== end;) {
      if (Atomics.compareExchange(queue, CLAIMED, task, task + 1) !== task) continue;
      run(tasks[tasks.length - ((end - task) | 0)]);
      Atomics.add(queue, FINISHED, 1);
    }
    // In a huge field one task can be long, but then the caller's have been long too.
    if (!this.#finishes(end, this.#deadline + 4 * (performance.now() - start)) || Atomics.load(queue, FAILED)) {
      void this.stop();
      throw new BackendError(
        'a worker of "parallel" failed or stopped answering, so this call has no result. Later calls run on one thread; ' +
          "register a new wasmThreads() to have workers again",
      );
    }
    this.#status |= Atomics.exchange(queue, STATUS, 0);
    if (errors.length > 0) throw errors[0];
  }

  /** Whether the tasks in flight end before the deadline. */
  #finishes(end: number, deadline: number): boolean {
    const queue = this.#queue;
    let waited = 0;
    for (let spins = 0, before = 0, finished; (finished = Atomics.load(queue, FINISHED)) !== end;) {
      if (++spins < IDLE_SPINS) continue;
      try {
        if (this.#mayBlock) Atomics.wait(queue, FINISHED, finished, SLICE_MS);
      } catch {
        // A browser's main thread may only spin.
        this.#mayBlock = false;
      }
      const now = performance.now();
      waited += Math.min(now - before, SLICE_MS);
      before = now;
      if (waited > deadline) return false;
    }
    return true;
  }
}
