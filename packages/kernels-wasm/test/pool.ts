import { parallelKernels } from "../src/threads/kernels";
import { Pool } from "../src/threads/pool";

/** "parallel" with no threshold, so that even the small cases of a check reach the workers. */
export async function eagerThreads(threads = 2) {
  const pool = new Pool();
  await pool.start(threads);
  const kernels = parallelKernels(pool, { nanoseconds: 0, nanosecondsPerByte: 0 });
  return { name: "parallel", version: 1, kernels, dispose: () => pool.stop() };
}
