import { spawnSync } from "node:child_process";
import { BackendError, explain, GF, listBackends, registerBackend, unregisterBackend, withBackend } from "@gf/core";
import { afterEach, describe, expect, it, vi } from "vitest";
import { wasm, wasmThreads } from "../src";
import { i32, leave, loopWhile, memory, task, when, workspace } from "../src/assembler";
import { Pool } from "../src/threads/pool";
import { bundle } from "./bundle";

describe("wasmThreads", () => {
  afterEach(() => vi.unstubAllGlobals());

  it.each([1, 3])('gives the results of "js" on %d threads, also after it is released', async (threads) => {
    const backend = await wasmThreads({ threads });
    registerBackend(backend);
    const F = GF(2013265921);
    const a = F.random([200, 200], { low: 1, seed: 1 });
    const compute = () => [a.matmul(a), a.pow(1234567), a.inv(), a.add(a)];
    const expected = withBackend("js", compute);
    const agrees = () => withBackend("parallel", compute).every((x, i) => x.equals(expected[i]));
    expect(explain(F, "matmul").backend).toBe("parallel");
    expect(agrees()).toBe(true);
    await backend.dispose();
    expect(agrees()).toBe(true);
    await unregisterBackend("parallel");
    expect(listBackends()).toEqual(["js"]);
  });

  it("refuses bad options", async () => {
    expect(() => wasm({ threads: 2 })).toThrow(/no options; for threads use wasmThreads/);
    await expect(wasmThreads({ workers: 2 })).rejects.toThrow(/no option "workers"; its options are threads/);
    await expect(wasmThreads({ threads: "2" })).rejects.toThrow(TypeError);
    for (const threads of [0, 1.5, 65]) await expect(wasmThreads({ threads })).rejects.toThrow(RangeError);
  });

  it("says so where there is no shared memory", async () => {
    vi.stubGlobal("SharedArrayBuffer", undefined);
    await expect(wasmThreads()).rejects.toThrow(BackendError);
  });

  it("lets a bundled script exit by itself", async () => {
    const input = await bundle(`
      import { GF, registerBackend, setBackend } from "@gf/core";
      import { wasm, wasmThreads } from "@gf/kernels-wasm";
      registerBackend(await wasmThreads({ threads: 3 }));
      setBackend("parallel");
      const a = GF(65521).ones([400, 400]);
      console.log(a.matmul(a).get(399, 399));`);
    const { stdout, stderr, status } = spawnSync(process.execPath, ["--input-type=module"], { input, timeout: 60_000 });
    expect([String(stdout), String(stderr), status]).toEqual(["400\n", "", 0]);
  });
});

describe("a pool", () => {
  let pool;
  afterEach(() => pool.stop());
  const start = (deadline) => (pool = new Pool(deadline)).start(2);

  /** Submits two tasks and waits, having seen the worker take the second, which runs `body` with `argument`. */
  function onWorker(key, body, { argument = () => 0, meanwhile } = {}) {
    return pool.frame(() => {
      const run = task((flag, value) => {
        when(flag, () => {
          i32.store(flag, 0, 1);
          body(value);
        });
      });
      const routine = pool.load(key, () => ({ run })).run;
      const [flag, value] = [pool.allocate(4), argument()];
      pool.heap.u32[flag / 4] = 0;
      pool.submit(routine, 0, 0);
      pool.submit(routine, flag, value);
      const patience = Date.now() + 60_000;
      while (!Atomics.load(pool.heap.u32, flag / 4)) if (Date.now() > patience) throw new Error("no worker came");
      meanwhile?.();
      return pool.wait();
    });
  }

  /** Runs `count` tasks that each add one to a word of their own. */
  function tally(count) {
    return pool.frame(() => {
      const define = () => ({ add: task((at) => i32.store(at, 0, i32.add(i32.load(at), 1))) });
      const [{ add }, at] = [pool.load("tally", define), pool.allocate(4 * count)];
      const words = pool.heap.u32.subarray(at / 4, at / 4 + count).fill(0);
      for (let i = 0; i < count; i++) pool.submit(add, at + 4 * i);
      pool.wait();
      return words.every((x) => x === 1);
    });
  }

  it("gives a worker its own workspace, and returns its status", async () => {
    await start();
    const theirs = onWorker("where", () => leave(workspace));
    expect(theirs).toBeGreaterThan(pool.workspace);
    expect(pool.wait()).toBe(0);
  });

  it("runs every task exactly once, also when there are more than its queue holds", async () => {
    await start();
    for (let round = 0; round < 300; round++) expect(tally(1 + ((round * 37) % 700))).toBe(true);
  });

  it("lets a worker reach memory that has just grown", async () => {
    await start();
    const fill = (at) => {
      memory.fill(at, 1, 64);
      leave(i32.load(at));
    };
    for (let megabytes = 1; megabytes <= 64; megabytes++) {
      const argument = () => pool.allocate(megabytes << 20) + (megabytes << 20) - 64;
      expect(onWorker("fill", fill, { argument })).toBe(0x01010101);
    }
  });

  it("goes on without a worker that died while idle", async () => {
    await start();
    await pool.workers[0].terminate();
    expect(tally(600)).toBe(true);
  });

  it("throws when a worker dies in a task, and then works in a fresh memory", async () => {
    await start(200);
    const { heap } = pool;
    const forever = () => loopWhile(i32.const(1), () => {});
    const meanwhile = () => pool.workers[0].terminate();
    expect(() => onWorker("forever", forever, { meanwhile })).toThrow(BackendError);
    expect([pool.heap === heap, pool.threads, tally(600)]).toEqual([false, 1, true]);
  });

  it("throws when a task traps on a worker", async () => {
    await start();
    expect(() => onWorker("trap", () => leave(i32.load(-4)))).toThrow(/a worker of "parallel" failed/);
    expect(tally(5)).toBe(true);
  });
});
