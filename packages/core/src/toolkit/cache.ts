/** A map that forgets its least recently used entries once their total weight passes `capacity`. */
export class BoundedCache<K, V> {
  readonly #entries = new Map<K, { value: V; weight: number }>();
  readonly #capacity: number;
  readonly #weigh: (value: V) => number;
  readonly #onEvict: ((value: V, key: K) => void) | undefined;
  #weight = 0;

  constructor(capacity: number, options: { weigh?: (value: V) => number; onEvict?: (value: V, key: K) => void } = {}) {
    this.#capacity = capacity;
    this.#weigh = options.weigh ?? (() => 1);
    this.#onEvict = options.onEvict;
  }

  /** The number of entries. */
  get size(): number {
    return this.#entries.size;
  }

  /** The value of `key`, made by `create` when it is missing. The newest entry stays, however heavy. */
  get(key: K, create: () => V): V {
    let entry = this.#entries.get(key);
    if (!entry) {
      const value = create();
      entry = { value, weight: this.#weigh(value) };
      // `create` may have come back here with the same key.
      this.#weight += entry.weight - (this.#entries.get(key)?.weight ?? 0);
    }
    this.#entries.delete(key);
    if (this.#weight > this.#capacity) this.#evict();
    this.#entries.set(key, entry);
    return entry.value;
  }

  #evict(): void {
    for (const [key, { value, weight }] of this.#entries) {
      if (this.#weight <= this.#capacity) return;
      this.#entries.delete(key);
      this.#weight -= weight;
      this.#onEvict?.(value, key);
    }
  }
}
