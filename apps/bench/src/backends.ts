import { registerBackend, setBackend } from "@gf/core";
import { wasm } from "@gf/kernels-wasm";
import type { Peer, Row, Runner } from "./row";

type BackendName = Row["backend"];

/** Registers what a row on this backend can count on. */
export function registerFor(backend: BackendName): void {
  if (backend !== "js") registerBackend(wasm());
}

export function select(backend: BackendName): void {
  // Work goes to the GPU by `toDevice()`, not by name.
  setBackend(backend === "gpu" ? "auto" : backend);
}

/** Selects the backend before each sample, since the sides of a row may use different ones. */
export function onBackend(backend: BackendName, runner: Runner): Runner {
  return {
    ...runner,
    time(calls) {
      select(backend);
      return runner.time(calls);
    },
  };
}

/** Another way to do a row's work with gf itself. */
export function own(name: string, backend: BackendName, runner: Runner): Peer {
  return { name, own: true, start: () => onBackend(backend, runner) };
}
