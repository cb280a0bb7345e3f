// Compares every backend with python-flint and galois on seeded random cases.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { parseArgs } from "node:util";
import {
  deviceScope,
  FieldArray,
  listBackends,
  registerBackend,
  unregisterBackend,
  withBackend,
  DeviceArray,
} from "@gf/core";
import { gpu } from "@gf/kernels-gpu";
import { wasm, wasmThreads } from "@gf/kernels-wasm";
import { peerSource } from "../paths";
import { python } from "../peers/python";
import { argumentOf, call, canonical, fieldOf, parseBatch, type Batch } from "./cases";

const HOSTS = ["js", "wasm", "parallel"];
const ON_DEVICE = ["add", "sub", "mul", "div", "neg", "inv", "pow", "matmul", "poly.ntt"];
/** Compiling a field's shaders in software takes longer than all its cases on the host. */
const DEVICE_EVERY = 29;

const counts = new Map<string, number>();
const disagreements = new Map<string, number>();

function tally(table: Map<string, number>, key: string, count = 1): void {
  table.set(key, (table.get(key) ?? 0) + count);
}

async function onDevice(name: string, args: readonly unknown[]): Promise<unknown> {
  try {
    return await deviceScope(async () => {
      const result = call(
        name,
        args.map((a) => (a instanceof FieldArray ? a.toDevice() : a)),
      );
      return result instanceof DeviceArray ? await result.toHost() : result;
    });
  } catch (error) {
    return { error: String(error) };
  }
}

async function check(batch: Batch, index: number): Promise<void> {
  const field = fieldOf(batch);
  // The device declines odd extensions past 32 bits.
  const covered = field.isPrimeField || Number(field.characteristic) === 2 || field.order <= 2 ** 32;
  const device = covered && index % DEVICE_EVERY === 0 && listBackends().includes("gpu");
  tally(counts, `cases from ${batch.source}`, batch.cases.length);
  tally(counts, "fields");
  for (const [i, [name, stated, want]] of batch.cases.entries()) {
    const args = stated.map((argument, k) => argumentOf(field, argument, i + 3 * k));
    const results = HOSTS.map((backend) => [backend, withBackend(backend, () => call(name, args))] as const);
    if (device && ON_DEVICE.includes(name) && args[0] instanceof FieldArray)
      results.push(["gpu", await onDevice(name, args)]);
    const expected = canonical(want);
    for (const [backend, result] of results) {
      tally(counts, `run on "${backend}"`);
      const got = canonical(result);
      if (got === expected) continue;
      const kind = `${name} on "${backend}"`;
      if (!disagreements.has(kind)) {
        const lines = { field: canonical(batch.field), args: canonical(stated), [batch.source]: expected, gf: got };
        console.log(`${kind} differs in case ${i} of field ${index}`);
        for (const [label, text] of Object.entries(lines)) console.log(`  ${label}: ${text.slice(0, 400)}`);
      }
      tally(disagreements, kind);
    }
  }
}

const { values } = parseArgs({
  options: { seed: { type: "string", default: "1" }, cases: { type: "string", default: "20000" } },
});
registerBackend(wasm());
registerBackend(await wasmThreads({ threads: 2 }));
await gpu().then(registerBackend, (error: unknown) => {
  console.error(`Without "gpu": ${String(error)}`);
});

const oracle = spawn(python(), [peerSource("python", "oracle"), values.seed, String(Number(values.cases))], {
  stdio: ["ignore", "pipe", "inherit"],
});
const exited = once(oracle, "close");
let index = 0;
for await (const line of createInterface(oracle.stdout)) await check(parseBatch(line), index++);
const [status] = (await exited) as [number | null];
await Promise.all(listBackends().slice(1).map(unregisterBackend));

for (const [what, count] of counts) console.log(`${String(count).padStart(9)} ${what}`);
for (const [kind, count] of disagreements) console.log(`${String(count).padStart(9)} DIFFER: ${kind}`);
if (status !== 0) console.error("The oracle stopped early.");
else if (disagreements.size === 0) console.log(`Everything agrees, with seed ${values.seed}.`);
process.exitCode = status === 0 && disagreements.size === 0 ? 0 : 1;
