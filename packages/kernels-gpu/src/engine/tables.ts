import { BoundedCache } from "@gf/core/toolkit";
import { MAX_TABLE_BYTES } from "../limits";
import type { Memory } from "./memory";

/** So that many small tables are bounded in number too. */
const LEAST_WEIGHT = 2 ** 18;

interface Entry {
  memory: Memory;
}

/** Constant arrays that stay on the device between calls, such as twiddle factors. */
export class Tables {
  readonly #release: (memory: Memory) => void;
  readonly #held = new Set<Memory>();
  readonly #entries = new BoundedCache<string, Entry>(MAX_TABLE_BYTES, {
    weigh: ({ memory }) => Math.max(LEAST_WEIGHT, memory.length * memory.itemsize),
    onEvict: ({ memory }) => {
      this.#drop(memory);
    },
  });

  constructor(release: (memory: Memory) => void) {
    this.#release = release;
  }

  /** The table of this key, which is good until the next call. One that failed is made again. */
  get(key: string, create: () => Memory): Memory {
    const make = (): Memory => {
      const memory = create();
      this.#held.add(memory);
      void memory.outcome.then((error) => {
        if (error) this.#drop(memory);
      });
      return memory;
    };
    const entry = this.#entries.get(key, () => ({ memory: make() }));
    if (!this.#held.has(entry.memory)) entry.memory = make();
    return entry.memory;
  }

  clear(): void {
    for (const memory of this.#held) this.#drop(memory);
  }

  #drop(memory: Memory): void {
    if (this.#held.delete(memory)) this.#release(memory);
  }
}
