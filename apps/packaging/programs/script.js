import { listBackends, registerBackend } from "@gf/core";
import { wasm, wasmThreads } from "@gf/kernels-wasm";
import { report } from "./work.js";

registerBackend(wasm());
registerBackend(await wasmThreads({ threads: 2 }));
console.log(JSON.stringify(listBackends().map(report)));
console.log(globalThis.navigator?.userAgent);
