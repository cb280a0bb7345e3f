import { BackendError } from "@gf/core";
import { USAGE, wordAligned, type Block, type Memory } from "./memory";
import { firstOf, watch, type Outcome } from "./outcome";
import type { Pool } from "./pool";

/** `GPUMapMode.READ`. */
const MAP_READ = 1;

/** Copies bytes to the start of a block. The caller may change them as soon as this returns. */
export function write(device: GPUDevice, { value: buffer }: Block, bytes: Uint8Array): Outcome {
  const body = bytes.length - (bytes.length % 4);
  return watch(device, () => {
    if (body > 0) device.queue.writeBuffer(buffer, 0, bytes.subarray(0, body));
    if (body === bytes.length) return;
    const tail = new Uint8Array(4);
    tail.set(bytes.subarray(body));
    device.queue.writeBuffer(buffer, body, tail);
  })[1];
}

/** Fills `bytes` from an array whose commands were submitted. Its block may be reused as soon as this returns. */
export async function read(device: GPUDevice, pool: Pool, memory: Memory, bytes: Uint8Array): Outcome {
  const size = wordAligned(Math.max(1, bytes.length));
  const staging = pool.take(size, USAGE.mapRead | USAGE.copyTarget, true);
  const buffer = staging.value;
  const [mapping, copying] = watch(device, () => {
    const encoder = device.createCommandEncoder();
    encoder.copyBufferToBuffer(memory.block.value, 0, buffer, 0, size);
    device.queue.submit([encoder.finish()]);
    return buffer.mapAsync(MAP_READ, 0, size);
  });
  let refusal: BackendError | undefined;
  try {
    await mapping;
    bytes.set(new Uint8Array(buffer.getMappedRange(0, size), 0, bytes.length));
  } catch (cause) {
    refusal = new BackendError(`the GPU did not give the result back, and may be lost (${String(cause)})`, { cause });
  }
  if (buffer.mapState === "mapped") buffer.unmap();
  pool.give(staging);
  return (await firstOf([memory.outcome, staging.outcome, copying])) ?? refusal;
}
