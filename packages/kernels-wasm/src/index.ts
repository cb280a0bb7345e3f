/** @module @gf/kernels-wasm */

export { wasmThreads, type WasmThreadsOptions } from "./threads";
export { wasm } from "./wasm";
