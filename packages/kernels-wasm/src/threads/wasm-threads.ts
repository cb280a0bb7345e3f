import { BackendError } from "@gf/core";
import type { Backend } from "@gf/core/backend";
import { checkCount, checkOptions } from "@gf/core/toolkit";
import { whyUnavailable } from "../assembler";
import { DEFAULT_THREADS, MAX_THREADS } from "../limits";
import { parallelKernels } from "./kernels";
import { Pool } from "./pool";
import { processors } from "./spawn";

/** The options of {@link wasmThreads}. */
export interface WasmThreadsOptions {
  /** The number of threads, the caller included, from 1 to 64. The default is one for each processor, up to 8. */
  threads?: number;
}

/**
 * The `"parallel"` backend: the kernels of {@link wasm}, with large work split between the caller and a pool of
 * workers. Calls stay synchronous, and the workers never keep a process alive.
 *
 * It rejects with a `BackendError` that names the cure where there is no shared memory, WebAssembly or worker.
 *
 * @example
 * ```ts
 * import { explain, GF, registerBackend } from "@gf/core";
 * import { wasmThreads } from "@gf/kernels-wasm";
 *
 * registerBackend(await wasmThreads({ threads: 2 }));
 * console.log(explain(GF(65521), "matmul").backend); // → parallel
 * ```
 */
export async function wasmThreads(options: WasmThreadsOptions = {}): Promise<Backend> {
  checkOptions(options, ["threads"], "wasmThreads");
  const { threads: asked = Math.min(processors(), DEFAULT_THREADS) } = options;
  const threads = checkCount(asked, "threads", 1, MAX_THREADS);
  const obstacle = whyUnavailable();
  if (obstacle) throw new BackendError(`wasmThreads cannot run: ${obstacle}`);
  if (typeof SharedArrayBuffer === "undefined") {
    throw new BackendError(
      "wasmThreads needs shared memory, which a browser gives only to a cross-origin isolated page. Serve it over HTTPS " +
        'with the headers "Cross-Origin-Opener-Policy: same-origin" and "Cross-Origin-Embedder-Policy: require-corp", ' +
        "or use wasm()",
    );
  }
  const pool = new Pool();
  await pool.start(threads);
  return { name: "parallel", version: 1, priority: 20, kernels: parallelKernels(pool), dispose: () => pool.stop() };
}
