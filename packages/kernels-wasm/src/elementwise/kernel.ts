import { DivisionByZeroError } from "@gf/core";
import type { Declined, Elementwise, Kernel, Program } from "@gf/core/backend";
import type { Definition } from "../assembler";
import { breakEven, inversionCalls, productsOf, wasmNanoseconds } from "../costs";
import { type Engine, roundUp, Staging } from "../engine";
import { type Arithmetic, toBytes } from "../families";
import { MAX_PROGRAM_STEPS, WORKSPACE_BYTES } from "../limits";
import { STREAM_BLOCK_BYTES, TASK_NANOSECONDS } from "../thresholds";
import { encodeExponent, granuleOf } from "./chains";
import { compileProgram } from "./compile";
import { planOf } from "./plan";

/** Runs a program block by block: each block is copied in, taken through every step, and copied out. */
export function elementwiseKernel(engine: Engine, lanes: Arithmetic, program: Program): Kernel<Elementwise> | Declined {
  const { itemsize } = lanes.field;
  const { inputs: kinds, steps } = program;
  const plan = planOf(lanes.field, program);
  const vectors = [...kinds.keys()].filter((i) => kinds[i] === "vector");
  const chained = plan.buffers.size > 0;
  const granule = chained ? granuleOf(lanes) : lanes.bytes;
  const products = productsOf(program, lanes.field, plan.uniform);
  const inversions = steps.filter(({ op }) => op === "inv").length;
  // An inversion costs a power for each block, so its blocks are long even when elements are wide.
  const affordable = (itemsize * TASK_NANOSECONDS) / (products * wasmNanoseconds(lanes.field));
  const wanted = Math.min(
    affordable,
    Math.max(STREAM_BLOCK_BYTES / Math.max(1, vectors.length / 4), chained ? 2048 * itemsize : 0),
  );
  const calls = (chained ? 4 : 1) + inversions * inversionCalls(lanes.field, granule / itemsize);
  const room = Math.floor((WORKSPACE_BYTES / granule - 1) / (plan.buffers.size + 1));
  const blockBytes = Math.min(Math.ceil(wanted / granule), room) * granule;
  if (steps.length * (lanes.weight ?? 1) > MAX_PROGRAM_STEPS || room < 1)
    return { declined: "the program is too long to compile" };

  const slotBytes = roundUp(itemsize + 4, 8);
  const data = new Uint8Array((kinds.length + steps.length) * slotBytes);
  steps.forEach((step, i) => {
    const at = (kinds.length + i) * slotBytes;
    if (step.op === "constant") data.set(toBytes(step.value, itemsize), at);
    if (step.op === "pow") data.set(encodeExponent(step.exponent, itemsize), at);
  });
  const key = `elementwise ${lanes.field.key} ${plan.key}`;
  // Programs that differ only in an exponent share this code, but not the length of their blocks.
  const define = (): { run: Definition } => ({
    run: compileProgram(lanes, program, plan, { bufferBytes: room * granule, slotBytes }),
  });
  const staging = new Staging(engine, itemsize);
  const blockLength = blockBytes / itemsize;

  const run: Elementwise = (length, out, inputs) => {
    const routine = engine.load(key, define).run;
    const pitch = Math.min(blockBytes, roundUp(length * itemsize, granule));
    const stride = pitch * Math.max(vectors.length, 1);
    const batch = Math.min(length, blockLength * (engine.threads > 1 ? 4 * engine.threads : 1));
    const dataAt = engine.allocate(data.length);
    const first = engine.allocate(stride * Math.ceil(batch / blockLength));
    const { u8 } = engine.heap;
    u8.set(data, dataAt);
    for (let i = 0; i < kinds.length; i++) {
      if (kinds[i] === "scalar") staging.write(dataAt + i * slotBytes, inputs[i].data, inputs[i].offset, 1);
    }
    for (let start = 0; start < length; start += batch) {
      const end = Math.min(length, start + batch);
      for (let at = start, block = first; at < end; at += blockLength, block += stride) {
        const count = Math.min(blockLength, end - at);
        const bytes = roundUp(count * itemsize, granule);
        for (let v = 0; v < vectors.length; v++) {
          const address = block + v * pitch;
          staging.write(address, inputs[vectors[v]].data, inputs[vectors[v]].offset + at, count);
          // The spare lanes repeat the last position, so that they invert zero only if it does.
          if (chained) for (let i = address + count * itemsize; i < address + bytes; i++) u8[i] = u8[i - itemsize];
        }
        engine.submit(routine, block, pitch, bytes, dataAt);
      }
      if (engine.wait()) throw new DivisionByZeroError("division by zero: 0 has no inverse");
      for (let at = start, block = first; at < end; at += blockLength, block += stride) {
        staging.read(block, out.data, out.offset + at, Math.min(blockLength, end - at));
      }
    }
  };
  return {
    algorithm: lanes.algorithm,
    ...breakEven(lanes.field, products, calls, 1 + steps.length / 16),
    run(length, out, inputs) {
      engine.frame(() => {
        run(length, out, inputs);
      });
    },
  };
}
