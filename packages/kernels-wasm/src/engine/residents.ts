import { LEAST_RESIDENT_BYTES, RESIDENT_BYTES } from "../limits";
import type { Heap } from "./heap";

/** Data that stays in the memory from call to call. */
export interface Resident {
  readonly address: number;
  readonly bytes: number;
  /** The number of the last call that used it, or -1 once it has been dropped. */
  used: number;
}

/** The residents of a heap, within a budget. */
export class Residents {
  readonly #heap: Heap;
  readonly #entries = new Map<string, Resident>();
  #bytes = 0;
  #call = 0;

  constructor(heap: Heap) {
    this.#heap = heap;
  }

  find(key: string): Resident | undefined {
    const entry = this.#entries.get(key);
    if (entry) entry.used = this.#call;
    return entry;
  }

  add(key: string, bytes: number, fill: (address: number) => void): Resident {
    const entry = { address: this.#heap.allocate(bytes), bytes, used: this.#call };
    try {
      fill(entry.address);
    } catch (error) {
      this.#heap.free(entry.address, bytes);
      throw error;
    }
    this.#entries.set(key, entry);
    this.#bytes += bytes + LEAST_RESIDENT_BYTES;
    return entry;
  }

  /** Marks these as in use, and tells whether all are still there. */
  renew(entries: readonly Resident[]): boolean {
    for (const entry of entries) {
      if (entry.used < 0) return false;
      entry.used = this.#call;
    }
    return true;
  }

  /** Ends a call. What it used stays, however large, so that repeating a call never rebuilds anything. */
  trim(): void {
    const call = this.#call++;
    if (this.#bytes <= RESIDENT_BYTES) return;
    // Going well below the budget spreads the cost of sorting.
    for (const [key, entry] of [...this.#entries].sort(([, a], [, b]) => a.used - b.used)) {
      if (this.#bytes <= 0.75 * RESIDENT_BYTES || entry.used === call) return;
      this.#entries.delete(key);
      this.#heap.free(entry.address, entry.bytes);
      this.#bytes -= entry.bytes + LEAST_RESIDENT_BYTES;
      entry.used = -1;
    }
  }
}
