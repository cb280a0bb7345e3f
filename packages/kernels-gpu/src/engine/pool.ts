import { MAX_POOLED, MAX_POOLED_BYTES } from "../limits";
import type { Block } from "./memory";
import { Created, watch } from "./outcome";
import type { Queue } from "./queue";

/** Eight sizes to each doubling: arrays of about one size share buffers, and at most an eighth is wasted. */
function sizeClass(bytes: number): number {
  const step = 2 ** Math.max(8, Math.floor(Math.log2(bytes)) - 3);
  return Math.max(1, Math.ceil(bytes / step)) * step;
}

/** Hands out buffers, and keeps a bounded number of released ones, as creating and clearing one costs more than most kernels. */
export class Pool {
  readonly #device: GPUDevice;
  readonly #queue: Queue;
  readonly #largest: number;
  /** The longest unused first. */
  readonly #free: Block[] = [];
  #bytes = 0;

  constructor(device: GPUDevice, queue: Queue, largest: number) {
    this.#device = device;
    this.#queue = queue;
    this.#largest = largest;
  }

  /** A buffer of at least this size, with any contents. An `idle` one is used by no command that is still to be submitted. */
  take(bytes: number, usage: number, idle: boolean): Block {
    const size = Math.min(sizeClass(bytes), this.#largest);
    const at = this.#free.findLastIndex(
      (block) =>
        block.value.size === size && block.value.usage === usage && !block.failed && !(idle && this.#queue.uses(block)),
    );
    if (at >= 0) return this.#remove(at);
    const block = new Created(...watch(this.#device, () => this.#device.createBuffer({ size, usage })));
    // Makes room for the caller's next try.
    void block.outcome.then((error) => {
      if (error) this.clear();
    });
    return block;
  }

  give(block: Block): void {
    if (block.failed || block.value.size > MAX_POOLED_BYTES) {
      this.#destroy(block);
      return;
    }
    this.#free.push(block);
    this.#bytes += block.value.size;
    while (this.#bytes > MAX_POOLED_BYTES || this.#free.length > MAX_POOLED) this.#destroy(this.#remove(0));
  }

  clear(): void {
    while (this.#free.length > 0) this.#destroy(this.#remove(0));
  }

  #remove(at: number): Block {
    const [block] = this.#free.splice(at, 1);
    this.#bytes -= block.value.size;
    return block;
  }

  #destroy(block: Block): void {
    // A buffer may be destroyed under submitted commands, but not before their submission.
    if (this.#queue.uses(block)) this.#queue.submit();
    block.value.destroy();
  }
}
