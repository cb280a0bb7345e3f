import { listBackends, registerBackend } from "@gf/core";
import { gpu } from "@gf/kernels-gpu";
import { wasm, wasmThreads } from "@gf/kernels-wasm";
import { report } from "./work.js";

registerBackend(wasm());
globalThis.outcome = wasmThreads({ threads: 2 })
  .then(registerBackend, (error) => error.name)
  .then((refusal) => ({ refusal, reports: listBackends().map(report), gpu: typeof gpu }));
