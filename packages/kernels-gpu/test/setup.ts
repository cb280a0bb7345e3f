import { GF, registerBackend, unregisterBackend, listBackends } from "@gf/core";
import { create } from "webgpu";
import { afterAll, describe, expect } from "vitest";
import { hasAdapter } from "../../../scripts/adapter.mjs";
import { gpu } from "../src";
import { deviceOn } from "../src/device";
import { Engine } from "../src/engine/engine";

export const BABY_BEAR = GF(2013265921);
export const GOLDILOCKS = GF(2n ** 64n - 2n ** 32n + 1n);

/** `describe`, for tests that need an adapter. */
export async function describeOnGpu(what, tests) {
  describe.runIf(await hasAdapter(`the GPU tests of ${what}`, gpu))(what, () => {
    afterAll(() => listBackends().includes("gpu") && unregisterBackend("gpu"));
    tests();
  });
}

let instance;

/** A device with WebGPU's default limits, as a caller would make it. */
export async function plainDevice() {
  instance ??= create([]);
  return (await instance.requestAdapter()).requestDevice();
}

/** Registers a backend that splits its work at other thresholds. */
export async function registerWith(thresholds) {
  const device = await plainDevice();
  const engine = new Engine(device, thresholds);
  const dispose = () => engine.close().then(() => device.destroy());
  registerBackend({ name: "gpu", version: 1, kernels: {}, device: deviceOn(engine), dispose });
}

/** Asserts that a device array holds what the host computed. */
export async function expectSame(array, expected) {
  const actual = await array.toHost();
  expect(actual.shape).toEqual(expected.shape);
  expect(Buffer.compare(actual.toBytes(), expected.toBytes()), "the bytes compared").toBe(0);
}

/** An assertion on the error that `toHost()` rejects with. */
export function expectRejection(array, name, message = /./) {
  return expect(array.toHost()).rejects.toMatchObject({ name, message: expect.stringMatching(message) });
}
