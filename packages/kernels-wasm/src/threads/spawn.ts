import type { Briefing } from "./queue";
import { workerSource } from "./worker-source";

/** A worker that is starting. */
export interface Thread {
  /** Settles when it takes tasks, or has failed to start. From then on it does not keep the process alive. */
  readonly ready: Promise<void>;
  terminate(): unknown;
}

interface NodeWorker {
  on(event: "message" | "error" | "exit", listener: (value: unknown) => void): void;
  postMessage(message: Briefing): void;
  unref(): void;
  terminate(): Promise<number>;
}

interface NodeModules {
  "node:os": { availableParallelism(): number };
  "node:worker_threads": { Worker: new (source: string, options: object) => NodeWorker };
}

/** A module of Node, Deno or Bun, reached without an import that a bundler would try to resolve. */
function builtin<Name extends keyof NodeModules>(name: Name): NodeModules[Name] | undefined {
  const { process } = globalThis as { process?: { getBuiltinModule?(name: Name): NodeModules[Name] } };
  return process?.getBuiltinModule?.(name);
}

/** The number of threads that the machine runs at once. */
export function processors(): number {
  const { navigator } = globalThis as { navigator?: Partial<Navigator> };
  return builtin("node:os")?.availableParallelism() ?? navigator?.hardwareConcurrency ?? 1;
}

export function spawn(briefing: Briefing): Thread {
  const node = builtin("node:worker_threads");
  if (node) {
    // The caller's flags, from `execArgv` or NODE_OPTIONS, could preload its loaders and hooks into every worker.
    const worker = new node.Worker(workerSource(), { eval: true, execArgv: [], env: {} });
    const ready = new Promise<void>((resolve, reject) => {
      worker.on("message", () => {
        worker.unref();
        resolve();
      });
      worker.on("error", reject);
      worker.on("exit", reject);
      worker.postMessage(briefing);
    });
    return { ready, terminate: () => worker.terminate() };
  }
  const url = URL.createObjectURL(new Blob([workerSource()], { type: "text/javascript" }));
  const worker = new Worker(url, { type: "module" });
  const ready = new Promise<void>((resolve, reject) => {
    worker.onmessage = () => {
      resolve();
    };
    worker.onerror = reject;
    worker.postMessage(briefing);
  });
  return {
    ready: ready.finally(() => {
      URL.revokeObjectURL(url);
    }),
    terminate: worker.terminate.bind(worker),
  };
}
