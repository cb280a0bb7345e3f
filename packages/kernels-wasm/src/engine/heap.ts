import { BackendError } from "@gf/core";
import { MAX_MEMORY_BYTES } from "../limits";

const PAGE = 1 << 16;
const LINE = 64;

/** A vector loop may read this far past the end of any allocation. */
const OVERREAD = 4096;

/** A WebAssembly memory with a first-fit allocator. Growth replaces the views, so never hold one across `allocate`. */
export class Heap {
  readonly memory: WebAssembly.Memory;
  readonly shared: boolean;
  u8!: Uint8Array;
  u16!: Uint16Array;
  u32!: Uint32Array;
  u64!: BigUint64Array;
  /** The start and the end of each free range, in ascending order. The last has no end. */
  readonly #gaps = [LINE, Infinity];

  constructor(shared: boolean) {
    this.shared = shared;
    this.memory = new WebAssembly.Memory({ initial: 1, maximum: MAX_MEMORY_BYTES / PAGE, shared });
    this.#view();
  }

  /** The address of `bytes` bytes with unspecified contents, on cache lines of their own. */
  allocate(bytes: number): number {
    const gaps = this.#gaps;
    const size = roundUp(bytes || 1, LINE);
    let i = 0;
    while (gaps[i + 1] - gaps[i] < size) i += 2;
    const address = gaps[i];
    if (address + size + OVERREAD > this.u8.length) this.#grow(address + size + OVERREAD);
    if ((gaps[i] += size) === gaps[i + 1]) gaps.splice(i, 2);
    return address;
  }

  free(address: number, bytes: number): void {
    const gaps = this.#gaps;
    const end = address + roundUp(bytes || 1, LINE);
    let i = 0;
    while (gaps[i] < end) i += 2;
    if (gaps[i] === end) gaps[i] = address;
    else gaps.splice(i, 0, address, end);
    if (i > 0 && gaps[i - 1] === address) gaps.splice(i - 1, 2);
  }

  #grow(bytes: number): void {
    try {
      this.memory.grow(Math.ceil((bytes - this.u8.length) / PAGE));
    } catch (cause) {
      throw new BackendError(`WebAssembly memory cannot grow to ${bytes} bytes; use the "js" backend`, { cause });
    }
    this.#view();
  }

  #view(): void {
    const { buffer } = this.memory;
    this.u8 = new Uint8Array(buffer);
    this.u16 = new Uint16Array(buffer);
    this.u32 = new Uint32Array(buffer);
    this.u64 = new BigUint64Array(buffer);
  }
}

/** The least multiple of `unit` that is at least `n`. */
export function roundUp(n: number, unit: number): number {
  return Math.ceil(n / unit) * unit;
}
