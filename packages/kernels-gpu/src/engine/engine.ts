import { BackendError, LimitError } from "@gf/core";
import { BoundedCache } from "@gf/core/toolkit";
import { MAX_PIPELINES, MAX_SIZE } from "../limits";
import type { Shader } from "../shader/shader";
import { thresholdsOf, type Thresholds } from "../thresholds";
import { checkFault, PASS_FAULT } from "./faults";
import { USAGE, whole, wordAligned, type Memory, type Window } from "./memory";
import { Created, firstOf, watch, type Outcome } from "./outcome";
import { Pool } from "./pool";
import { Queue, type Pipeline } from "./queue";
import { Tables } from "./tables";
import { read, write } from "./transfer";

/** The threads of a dispatch. */
export interface Grid {
  readonly workgroups: number;
  /** About the instructions of all threads of one workgroup. */
  readonly work: number;
}

/** Owns a device's buffers, pipelines and commands, and follows every error to the arrays that it spoils. */
export class Engine {
  readonly thresholds: Thresholds;
  /** A window may start at any multiple of this many elements. */
  readonly alignment: number;
  readonly tables = new Tables((memory) => {
    this.release(memory);
  });
  readonly #device: GPUDevice;
  readonly #queue: Queue;
  readonly #pool: Pool;
  readonly #pipelines = new BoundedCache<string, Pipeline>(MAX_PIPELINES);
  readonly #downloads = new Set<Outcome>();
  #lost: BackendError | undefined;
  #closed = false;

  constructor(device: GPUDevice, thresholds: Partial<Thresholds> = {}) {
    this.thresholds = { ...thresholdsOf(device.limits), ...thresholds };
    this.alignment = device.limits.minStorageBufferOffsetAlignment;
    this.#device = device;
    this.#queue = new Queue(device, this.thresholds.submissionWork);
    this.#pool = new Pool(device, this.#queue, this.thresholds.bufferBytes);
    void device.lost.then((cause) => {
      const cure = "register a new gpu() and copy the arrays to it again";
      this.#lost = new BackendError(`the GPU device was lost (${cause.message || cause.reason}); ${cure}`, { cause });
    });
  }

  /** Whether one buffer holds such an array. */
  holds(length: number, itemsize: number): boolean {
    return length <= MAX_SIZE && wordAligned(length * itemsize) <= this.thresholds.bufferBytes;
  }

  upload(bytes: Uint8Array, itemsize: number): Memory {
    // A write takes effect ahead of the commands that are still to be submitted, so none of them may use its block.
    const memory = this.#take(bytes.length / itemsize, itemsize, true);
    memory.outcome = firstOf([memory.outcome, write(this.#device, memory.block, bytes)]);
    return memory;
  }

  /** Memory for a result, with the errors of its sources. That of a `fallible` kernel has a fault word of its own. */
  allocate(length: number, itemsize: number, sources: readonly Memory[], fallible = false): Memory {
    const memory = this.#take(length, itemsize, false);
    memory.outcome = firstOf([...sources.map(({ outcome }) => outcome), memory.outcome]);
    const faults = [...new Set(sources.flatMap(({ fault }) => fault ?? []))];
    if (fallible || faults.length > 1) {
      memory.fault = this.upload(new Uint8Array(4), 4);
      for (const earlier of faults) {
        memory.fault.outcome = firstOf([earlier.outcome, memory.fault.outcome]);
        this.dispatch(PASS_FAULT, memory.fault, [whole(earlier), whole(memory.fault)], [], { workgroups: 1, work: 1 });
      }
    } else if (faults.length === 1) {
      memory.fault = faults[0];
      memory.fault.users++;
    }
    return memory;
  }

  release(memory: Memory): void {
    if (--memory.users > 0) return;
    this.#pool.give(memory.block);
    if (memory.fault) this.release(memory.fault);
    if (this.#closed) this.#pool.clear();
  }

  /** Queues a shader that computes `result`, in as many dispatches as its grid needs. Each is told its first workgroup. */
  dispatch(shader: Shader, result: Memory, windows: readonly Window[], words: readonly number[], grid: Grid): void {
    const pipeline = this.#pipelines.get(shader.key, () => this.#compile(shader));
    const bindings = windows.map(({ memory: { block, itemsize }, start, length }) => ({
      block,
      offset: start * itemsize,
      size: wordAligned(Math.max(1, length) * itemsize),
    }));
    const { workgroups: most, submissionWork } = this.thresholds;
    const step = Math.min(most, Math.ceil(submissionWork / grid.work));
    const outcomes = new Set([result.outcome, pipeline.outcome]);
    for (let first = 0; first < grid.workgroups; first += step) {
      const workgroups = Math.min(step, grid.workgroups - first);
      outcomes.add(this.#queue.record({ pipeline, bindings, workgroups }, [first, ...words], workgroups * grid.work));
    }
    result.outcome = firstOf([...outcomes]);
  }

  async download(memory: Memory, bytes: Uint8Array): Promise<void> {
    this.#checkOpen();
    this.#queue.submit();
    const fault = new Uint8Array(4);
    const reading = firstOf([
      read(this.#device, this.#pool, memory, bytes),
      ...(memory.fault ? [read(this.#device, this.#pool, memory.fault, fault)] : []),
    ]);
    this.#downloads.add(reading);
    const failure = await reading;
    this.#downloads.delete(reading);
    // A lost device reports no other error, or only its effects.
    const error = this.#lost ?? failure;
    if (error) throw error;
    checkFault(fault[0]);
  }

  /** Lets downloads finish, and frees every buffer that no array holds. */
  async close(): Promise<void> {
    this.#closed = true;
    this.#queue.close();
    this.tables.clear();
    await Promise.all(this.#downloads);
    this.#pool.clear();
  }

  #checkOpen(): void {
    if (this.#closed)
      throw new BackendError("the GPU backend was released, and its arrays with it; register a new gpu()");
  }

  #take(length: number, itemsize: number, idle: boolean): Memory {
    this.#checkOpen();
    if (!this.holds(length, itemsize)) {
      throw new LimitError(
        `an array of ${length} elements takes ${length * itemsize} bytes, and this GPU's limit is 2^31 - 1 elements and ${this.thresholds.bufferBytes} bytes; work in parts`,
      );
    }
    const block = this.#pool.take(length * itemsize, USAGE.storage | USAGE.copySource | USAGE.copyTarget, idle);
    return { block, length, itemsize, outcome: block.outcome, users: 1 };
  }

  #compile(shader: Shader): Pipeline {
    const device = this.#device;
    const create = (): Pipeline["value"] => {
      const module = device.createShaderModule({ code: shader.source() });
      const code = device.createComputePipeline({ layout: "auto", compute: { module, entryPoint: "main" } });
      return { code, layout: code.getBindGroupLayout(0) };
    };
    return new Created(...watch(device, create));
  }
}
