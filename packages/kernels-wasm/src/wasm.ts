import type { Backend } from "@gf/core/backend";
import { Engine } from "./engine";
import { kernelsOn } from "./kernels";

/**
 * The `"wasm"` backend: WebAssembly SIMD on the calling thread, generated for each field on first use.
 * Where WebAssembly is missing or forbidden it declines every kernel, and `explain` says why.
 *
 * @example
 * ```ts
 * import { explain, GF, registerBackend } from "@gf/core";
 * import { wasm } from "@gf/kernels-wasm";
 *
 * registerBackend(wasm());
 * console.log(explain(GF(256), "matmul").backend); // → wasm
 * ```
 */
export function wasm(): Backend;
export function wasm(...options: unknown[]): Backend {
  if (options[0] !== undefined) {
    throw new TypeError("wasm takes no options; for threads use wasmThreads({ threads })");
  }
  const engine = new Engine();
  return { name: "wasm", version: 1, priority: 10, kernels: kernelsOn(engine), dispose: engine.abandon.bind(engine) };
}
