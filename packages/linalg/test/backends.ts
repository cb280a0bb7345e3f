import { registerBackend, withBackend } from "@gf/core";
import { wasm } from "@gf/kernels-wasm";

registerBackend(wasm());

/** Runs `check` on each backend, which must so agree with the oracle and with each other. */
export function onBackends(check) {
  for (const name of ["js", "wasm"]) withBackend(name, check);
}
