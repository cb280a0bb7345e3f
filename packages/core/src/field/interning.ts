import { BoundedCache } from "../toolkit/cache";

/**
 * Gives one object for each key, for as long as anyone holds it.
 *
 * A `WeakRef` keeps its target until the running task ends, so a synchronous loop over keys would grow without
 * bound. Therefore only `capacity` objects are tracked so, and past that only the most recent ones.
 */
export class Interner<T extends object> {
  readonly #capacity: number;
  readonly #held = new Map<string, WeakRef<T>>();
  readonly #recent = new BoundedCache<string, T>(64);
  readonly #collector = new FinalizationRegistry<string>((key) => {
    if (!this.#held.get(key)?.deref()) this.#held.delete(key);
  });

  constructor(capacity: number) {
    this.#capacity = capacity;
  }

  get(key: string, create: () => T): T {
    return this.#recent.get(key, () => {
      const held = this.#held.get(key)?.deref();
      if (held) return held;
      const value = create();
      if (this.#held.size < this.#capacity) {
        this.#held.set(key, new WeakRef(value));
        this.#collector.register(value, key);
      }
      return value;
    });
  }
}
