// What runs inside a bundle, in Node or in a page.
import { explain, GF, registerBackend, withBackend } from "@gf/core";
import { checkBackend, sampleFields } from "@gf/core/testing";
import { wasm, wasmThreads } from "../src";
import { eagerThreads } from "./pool";

/** Checks a backend over the sample fields, and lists the kernels and fields that it left out. */
export async function check(name) {
  const backend = name === "wasm" ? wasm() : await eagerThreads();
  const { cases, declined } = await checkBackend(backend, { fields: sampleFields(), seed: name.length });
  await backend.dispose?.();
  return {
    unchecked: Object.keys(backend.kernels).filter((kernel) => !cases[kernel]),
    declined: declined.map((field) => field.name),
  };
}

/** Uses a backend as a page would: who multiplies and whether rightly, or else why the backend could not be made. */
export async function use(name) {
  try {
    registerBackend(name === "wasm" ? wasm() : await wasmThreads({ threads: 2 }));
  } catch (error) {
    return String(error);
  }
  const F = GF(65521);
  const a = F.random([300, 300], { seed: 1 });
  const [ours, reference] = [name, "js"].map((backend) => withBackend(backend, () => a.matmul(a).mul(a)));
  return { ...explain(F, "matmul"), right: ours.equals(reference) };
}
