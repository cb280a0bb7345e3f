// Times the same work on every backend that this browser has, and compares each result with that of "js".
import { deviceScope, GF, listBackends, registerBackend, withBackend, type FieldArray } from "@gf/core";
import { gpu } from "@gf/kernels-gpu";
import { wasm, wasmThreads } from "@gf/kernels-wasm";

/** A backend's time for a task, or the reason that there is none. */
export type Lap =
  { task: string; backend: string; milliseconds: number; same: boolean } | { backend: string; absent: string };

interface Task {
  readonly method: "mul" | "matmul";
  readonly operands: () => [FieldArray, FieldArray];
}

function task(method: Task["method"], order: number | bigint, left: number[], right = left): Task {
  return { method, operands: () => [GF(order).random(left, { seed: 1 }), GF(order).random(right, { seed: 2 })] };
}

const TASKS: Record<string, Task> = {
  "10^6 products in GF(2^8)": task("mul", 256, [1e6]),
  "10^5 products in GF(2^255 - 19)": task("mul", 2n ** 255n - 19n, [1e5]),
  "256 × 256 matrix product in GF(2013265921)": task("matmul", 2013265921, [256, 256]),
  "4 parity rows of 10 × 256 KiB in GF(2^8)": task("matmul", 256, [4, 10], [10, 2 ** 18]),
};

const LAP_MS = 400;

async function time(run: () => FieldArray | Promise<FieldArray>): Promise<[number, FieldArray]> {
  let [best, result] = [Infinity, await run()];
  for (const end = performance.now() + LAP_MS; best === Infinity || performance.now() < end;) {
    // Browsers coarsen their clocks, so a sample lasts several milliseconds.
    const start = performance.now();
    let calls = 0;
    for (; performance.now() - start < 10; calls++) result = await run();
    best = Math.min(best, (performance.now() - start) / calls);
  }
  return [best, result];
}

function report(lap: Lap): void {
  postMessage(lap);
}

onmessage = async () => {
  registerBackend(wasm());
  for (const [backend, create] of Object.entries({ parallel: wasmThreads, gpu })) {
    await create().then(registerBackend, (error: unknown) => {
      report({ backend, absent: (error as Error).message });
    });
  }
  for (const [name, { method, operands }] of Object.entries(TASKS)) {
    const [a, b] = operands();
    const expected = withBackend("js", () => a[method](b));
    for (const backend of listBackends()) {
      const out = a.field.zeros(expected.shape);
      const onDevice = (): Promise<FieldArray> => deviceScope(() => a.toDevice()[method](b.toDevice()).toHost());
      const onHost = (): FieldArray => withBackend(backend, () => a[method](b, { out }));
      try {
        const [milliseconds, result] = await time(backend === "gpu" ? onDevice : onHost);
        report({ task: name, backend, milliseconds, same: result.equals(expected) });
      } catch (error) {
        report({ backend, absent: `${name}: ${(error as Error).message}` });
      }
    }
  }
  postMessage(null);
};
