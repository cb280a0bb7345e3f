import { Created, firstOf, watch, type Outcome } from "./outcome";
import { USAGE, type Block } from "./memory";

/** The bytes of arguments that a shader sees: the largest uniform binding that every device has. */
export const ARGUMENT_BYTES = 2 ** 14;

/** The bytes of arguments that end a batch, which is at most 256 dispatches. */
const BATCH_BYTES = 2 ** 16;

/** Part of a buffer, in bytes. */
export interface Binding {
  readonly block: Block;
  readonly offset: number;
  readonly size: number;
}

/** A compiled shader, with the layout of its bindings, which is slow to ask for. */
export type Pipeline = Created<{ readonly code: GPUComputePipeline; readonly layout: GPUBindGroupLayout }>;

/** One dispatch. Its arguments are binding 0, and its buffers follow. */
export interface Command {
  readonly pipeline: Pipeline;
  readonly bindings: readonly Binding[];
  readonly workgroups: number;
}

/** Commands that are submitted together, and so succeed or fail together. */
class Batch {
  readonly commands: (Command & { readonly argumentsAt: number })[] = [];
  readonly blocks = new Set<Block>();
  settle!: (outcome: Outcome) => void;
  readonly outcome: Outcome = new Promise((resolve) => (this.settle = resolve));
  bytes = 0;
  work = 0;
}

/** Gathers dispatches into one compute pass, until that is full, a result is wanted or the running script yields. */
export class Queue {
  readonly #device: GPUDevice;
  readonly #maxWork: number;
  readonly #words = new Uint32Array((BATCH_BYTES + ARGUMENT_BYTES) / 4);
  /** One serves every batch, as writes and submissions take effect in their order. */
  readonly #arguments: Block;
  #batch: Batch | undefined;

  constructor(device: GPUDevice, maxWork: number) {
    this.#device = device;
    this.#maxWork = maxWork;
    const descriptor = { size: this.#words.byteLength, usage: USAGE.uniform | USAGE.copyTarget };
    this.#arguments = new Created(...watch(device, () => device.createBuffer(descriptor)));
  }

  /** Whether a command that is still to be submitted reads or writes the block. */
  uses(block: Block): boolean {
    return this.#batch?.blocks.has(block) ?? false;
  }

  /** Queues a dispatch of about `work` instructions. */
  record(command: Command, words: readonly number[], work: number): Outcome {
    if (this.#batch && (this.#batch.bytes >= BATCH_BYTES || this.#batch.work + work > this.#maxWork)) this.submit();
    if (!this.#batch) {
      queueMicrotask(() => {
        this.submit();
      });
    }
    const batch = (this.#batch ??= new Batch());
    const alignment = this.#device.limits.minUniformBufferOffsetAlignment;
    batch.commands.push({ ...command, argumentsAt: batch.bytes });
    for (const { block } of command.bindings) batch.blocks.add(block);
    this.#words.set(words, batch.bytes / 4);
    batch.bytes += Math.ceil((4 * words.length) / alignment) * alignment;
    batch.work += work;
    return batch.outcome;
  }

  submit(): void {
    const batch = this.#batch;
    if (!batch) return;
    this.#batch = undefined;
    const [, outcome] = watch(this.#device, () => {
      this.#device.queue.writeBuffer(this.#arguments.value, 0, this.#words, 0, batch.bytes / 4);
      this.#device.queue.submit([this.#encode(batch)]);
    });
    batch.settle(firstOf([this.#arguments.outcome, outcome]));
  }

  close(): void {
    this.submit();
    this.#arguments.value.destroy();
  }

  #encode({ commands }: Batch): GPUCommandBuffer {
    const encoder = this.#device.createCommandEncoder();
    const pass = encoder.beginComputePass();
    for (const { pipeline, bindings, workgroups, argumentsAt } of commands) {
      // Its result carries that error already, and it would take the rest of the batch with it.
      if (pipeline.failed || bindings.some(({ block }) => block.failed)) continue;
      const entries = [{ block: this.#arguments, offset: argumentsAt, size: ARGUMENT_BYTES }, ...bindings].map(
        ({ block, offset, size }, binding) => ({ binding, resource: { buffer: block.value, offset, size } }),
      );
      pass.setPipeline(pipeline.value.code);
      pass.setBindGroup(0, this.#device.createBindGroup({ layout: pipeline.value.layout, entries }));
      pass.dispatchWorkgroups(workgroups);
    }
    pass.end();
    return encoder.finish();
  }
}
