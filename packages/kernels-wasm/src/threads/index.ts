export { wasmThreads, type WasmThreadsOptions } from "./wasm-threads";
