import { BackendError } from "../errors";
import { show } from "../toolkit/arguments";
import { runScoped } from "../toolkit/scoped";
import { BACKEND_VERSION, type Backend } from "./backend";
import { jsBackend } from "./js";

const DEFAULT_PRIORITY = 15;

/** Replaced and never changed, so that its identity tells caches when they are stale. */
let backends: readonly Backend[] | undefined;
let chosen = "auto";

/** Every backend, in the order of registration. */
export function registeredBackends(): readonly Backend[] {
  return (backends ??= [jsBackend()]);
}

/** Where a backend stands in line: higher goes first, and `"js"` is always last. */
export function priorityOf(backend: Backend): number {
  return backend.name === "js" ? -Infinity : (backend.priority ?? DEFAULT_PRIORITY);
}

/** Refuses what is not a backend written for this version of the interface. */
export function checkBackendShape(backend: unknown): asserts backend is Backend {
  if (backend instanceof Promise) throw new TypeError("expected a backend, got a promise of one; await it first");
  const { name, version, kernels } = (backend ?? {}) as Record<string, unknown>;
  if (typeof backend !== "object" || typeof name !== "string" || typeof kernels !== "object" || kernels === null) {
    throw new TypeError(`expected a backend { name, version, kernels }, such as wasm() returns, got ${show(backend)}`);
  }
  if (version !== BACKEND_VERSION) {
    throw new BackendError(
      `backend "${name}" was written for interface version ${show(version)}, and this @gf/core has version ${BACKEND_VERSION}; update the older package`,
    );
  }
}

function find(name: unknown): Backend {
  if (typeof name !== "string") throw new TypeError(`expected the name of a backend, got ${show(name)}`);
  const backend = registeredBackends().find((candidate) => candidate.name === name);
  if (backend) return backend;
  const names = listBackends().map(show).join(", ");
  throw new BackendError(`there is no backend ${show(name)}; the registered ones are ${names}. See registerBackend`);
}

/**
 * Makes a backend available from here on. One with the same name is replaced and released.
 *
 * @example
 * ```ts
 * import { listBackends, registerBackend } from "@gf/core";
 * import { wasm } from "@gf/kernels-wasm";
 *
 * registerBackend(wasm());
 * console.log(listBackends()); // → [ 'js', 'wasm' ]
 * ```
 */
export function registerBackend(backend: Backend): void {
  checkBackendShape(backend);
  if (backend.name === "js" || backend.name === "auto") {
    throw new BackendError(`the name "${backend.name}" is reserved; give the backend another`);
  }
  const current = registeredBackends();
  const replaced = current.find(({ name }) => name === backend.name);
  if (replaced === backend) return;
  backends = replaced ? current.map((other) => (other === replaced ? backend : other)) : [...current, backend];
  void replaced?.dispose?.();
}

/** Removes a backend and releases its workers or device. If it was the chosen one, `"auto"` takes over. */
export async function unregisterBackend(name: string): Promise<void> {
  const backend = find(name);
  if (name === "js") throw new BackendError('the "js" backend cannot be removed, as every other falls back on it');
  backends = registeredBackends().filter((other) => other !== backend);
  if (chosen === name) chosen = "auto";
  await backend.dispose?.();
}

/** The names of the backends, in the order of registration. */
export function listBackends(): string[] {
  return registeredBackends().map(({ name }) => name);
}

/** The name that {@link setBackend} was last given, or `"auto"`. */
export function getBackend(): string {
  return chosen;
}

/**
 * Chooses the backend that runs every kernel it has, at any size. What it lacks falls to the next.
 * Under `"auto"`, the default, the fastest backend for each kernel and size runs it.
 */
export function setBackend(name: string): void {
  if (name !== "auto" && find(name).device) {
    throw new BackendError(
      `"${name}" cannot be chosen for host arrays, as its results are asynchronous; compute on a.toDevice() and await toHost()`,
    );
  }
  chosen = name;
}

/** Calls `fn`, which must be synchronous, with a backend chosen, and returns what it returns. */
export function withBackend<T>(name: string, fn: () => T): T {
  return runScoped("withBackend", fn, () => {
    const before = chosen;
    setBackend(name);
    return () => (chosen = listBackends().includes(before) ? before : "auto");
  });
}

/** Calls `fn` with this backend chosen and "js" alone behind it, whatever is registered. */
export function withOnlyBackend<T>(backend: Backend, fn: () => T): T {
  const before = [backends, chosen] as const;
  backends = backend.name === "js" ? [backend] : [registeredBackends()[0], backend];
  chosen = backend.name;
  try {
    return fn();
  } finally {
    [backends, chosen] = before;
  }
}
