import { deviceScope, GF, registerBackend, unregisterBackend } from "@gf/core";
import { nextPrime } from "@gf/core/integers";
import { ntt } from "@gf/poly";
import { expect, test, vi } from "vitest";
import { gpu } from "../src";
import { MAX_PIPELINES, MAX_POOLED, MAX_POOLED_BYTES } from "../src/limits";
import { BABY_BEAR, describeOnGpu, expectRejection, expectSame, plainDevice, registerWith } from "./setup";

const F = GF(2, 32);
const a = F.array([1, 2, 3]);

/** Registers a backend on a real device, whose calls are counted. */
async function registerObserved() {
  const device = await plainDevice();
  const alive = new Set();
  const createBuffer = device.createBuffer.bind(device);
  const buffers = vi.spyOn(device, "createBuffer").mockImplementation((descriptor) => {
    const buffer = createBuffer(descriptor);
    const destroy = buffer.destroy.bind(buffer);
    buffer.destroy = () => alive.delete(buffer) && destroy();
    alive.add(buffer);
    return buffer;
  });
  const pipelines = vi.spyOn(device, "createComputePipeline");
  const encoders = vi.spyOn(device, "createCommandEncoder");
  registerBackend(await gpu({ device }));
  return { device, alive, buffers: buffers.mock.calls, pipelines: pipelines.mock.calls, encoders: encoders.mock.calls };
}

test("gpu refuses bad options before it looks for an adapter", async () => {
  await expect(gpu({ threads: 2 })).rejects.toThrow(/no option "threads"/);
  await expect(gpu({ powerPreference: "fast" })).rejects.toThrow(/"high-performance", "low-power"/);
  await expect(gpu({ device: Promise.resolve() })).rejects.toThrow(/must be a GPUDevice.*got a Promise/);
});

await describeOnGpu("the device", () => {
  test("a lost device rejects, before and after the call", async () => {
    const { device } = await registerObserved();
    const d = a.toDevice();
    const pending = d.add(d).toHost();
    device.destroy();
    await expect(pending).rejects.toMatchObject({ name: "BackendError", message: expect.stringMatching(/lost/) });
    await device.lost;
    for (const array of [d, d.mul(d), a.toDevice()]) await expectRejection(array, "BackendError", /device was lost/);
  });

  test("a validation error rejects what depends on it, and the device goes on", async () => {
    // Told of a limit that the device does not have, the engine sends a dispatch that WebGPU refuses.
    await registerWith({ workgroups: 2 ** 20 });
    const d = BABY_BEAR.array([1, 2, 3, 4]).toDevice();
    const refused = BABY_BEAR.ones([2 ** 21, 1])
      .toDevice()
      .add(d);
    const sameBatch = ntt(d);
    await expectRejection(refused, "BackendError", /WebGPU refused a command.*65535/s);
    await expectRejection(refused.matmul(d.reshape([4, 1]).matmul(BABY_BEAR.zeros([1, 0]))), "BackendError", /refused/);
    await expectRejection(sameBatch, "BackendError", /refused/);
    // Its twiddle factors were in that batch too.
    await expectSame(ntt(d), ntt(await d.toHost()));
  });

  test("lack of memory rejects, and the device goes on", async ({ skip }) => {
    const backend = await gpu();
    registerBackend(backend);
    skip(!backend.adapter.name.includes("SwiftShader"), "only SwiftShader is known to refuse a buffer of 1 GiB");
    const d = a.toDevice();
    const huge = F.zeros([2 ** 14, 1])
      .toDevice()
      .add(F.zeros(2 ** 14));
    await expectRejection(huge.matmul(F.zeros(2 ** 14)), "BackendError", /out of memory/);
    const [spoiled, apart] = [huge.matmul(F.ones(2 ** 14)), d.add(1)];
    await expectRejection(spoiled, "BackendError", /out of memory/);
    await expectSame(apart, a.add(1));
  });

  test("a caller's device keeps its own errors, and outlives the backend", async () => {
    const { device, alive } = await registerObserved();
    device.pushErrorScope("validation");
    const d = a.toDevice();
    const sum = d.add(d);
    device.createSampler({ maxAnisotropy: 0 });
    await expectSame(sum, a.add(a));
    expect((await device.popErrorScope()).message).toMatch(/anisotropy/i);

    const pending = deviceScope(() => ntt(d).toHost());
    await unregisterBackend("gpu");
    expect((await pending).equals(ntt(a))).toBe(true);
    expect(() => d.neg()).toThrow(/was released/);
    await expectRejection(d, "BackendError", /was released/);
    for (const array of [d, sum]) array.dispose();
    expect(alive.size).toBe(0);

    registerBackend(await gpu({ device }));
    await expectSame(a.toDevice().mul(a), a.mul(a));
    await expect(gpu({ device, powerPreference: "low-power" })).rejects.toThrow(/not both/);
  });

  test("arrays of two devices do not mix", async () => {
    registerBackend({ ...(await gpu()), name: "other" });
    await unregisterBackend("gpu");
    const there = a.toDevice();
    registerBackend(await gpu());
    expect(() => a.toDevice().add(there)).toThrow(/different devices/);
    await unregisterBackend("other");
  });

  test("a long loop is batched, and reuses its pipelines and buffers", async () => {
    const { buffers, pipelines, encoders } = await registerObserved();
    const [x, y] = [a.toDevice(), a.add(7).toDevice()];
    const expected = a.copy();
    for (let i = 0; i < 2000; i++) {
      deviceScope(() => void x.pow(i + 2).add(y, { out: x }));
      expected.pow(i + 2).add(a.add(7), { out: expected });
    }
    await expectSame(x, expected);
    expect(pipelines.length).toBe(2);
    expect(buffers.length).toBeLessThan(10);
    expect(encoders.length).toBeLessThan(40);
  });

  test("an upload never lands in a buffer that a queued command still reads", async () => {
    registerBackend(await gpu());
    const x = F.zeros(3).toDevice();
    for (let i = 0; i < 10; i++) x.add(2 ** i, { out: x });
    await expectSame(x, F.full(3, 1023));
  });

  test("released buffers are bounded in number and in bytes", async () => {
    const { alive } = await registerObserved();
    deviceScope(() => void Array.from({ length: 2 * MAX_POOLED }, () => a.toDevice()));
    expect(alive.size).toBeLessThanOrEqual(MAX_POOLED + 1);
    const large = F.zeros(MAX_POOLED_BYTES / 16);
    deviceScope(() => void Array.from({ length: 6 }, () => large.toDevice()));
    expect([...alive].reduce((bytes, { size }) => bytes + size, 0)).toBeLessThan(MAX_POOLED_BYTES + 2 ** 20);
  });

  test("twiddle factors are bounded, and right after their eviction", async () => {
    const { alive } = await registerObserved();
    const [field, size] = [GF(4001), 2000];
    const x = field.array([1, 2]);
    const d = x.toDevice();
    const roots = [...field.primitiveRootsOfUnity(size)].slice(0, 400);
    for (const root of roots) ntt(d, { size, root }).dispose();
    expect(alive.size).toBeLessThan(270);
    await expectSame(ntt(d, { size, root: roots[0] }), ntt(x, { size, root: roots[0] }));
  });

  test("pipelines are bounded", async () => {
    const { pipelines } = await registerObserved();
    const fields = [GF(65537)];
    while (fields.length <= MAX_PIPELINES) fields.push(GF(nextPrime(fields.at(-1).order)));
    const empty = (field) => field.zeros([1, 0]).toDevice().matmul(field.zeros(0));
    for (const field of [...fields, fields.at(-1)]) deviceScope(() => void empty(field));
    expect(pipelines.length).toBe(fields.length);
    await expectSame(empty(fields[0]), fields[0].zeros(1));
    expect(pipelines.length).toBe(fields.length + 1);
  });
});
