import type { Span, Store } from "@gf/core/backend";

const SLAB_BYTES = 1 << 15;

/**
 * Carves short runs of zeros out of shared slabs, since making a typed array costs as much as a hundred products.
 * Nothing is ever given back: a slab is collected with the last of its runs.
 */
export class Pool {
  readonly #create: (length: number) => Store;
  readonly #longest: number;
  #slab: Store;
  #used = 0;
  #capacity = 0;

  constructor(itemsize: number, create: (length: number) => Store) {
    this.#create = create;
    this.#longest = Math.ceil(SLAB_BYTES / itemsize);
    this.#slab = create(0);
  }

  /** `count` zeros, labelled with a length. */
  take(count: number, length: number): Span & { readonly length: number } {
    if (4 * count > this.#longest) return { data: this.#create(count), offset: 0, length };
    if (this.#used + count > this.#capacity) {
      this.#capacity = Math.min(this.#longest, 2 * (this.#capacity + count));
      this.#slab = this.#create(this.#capacity);
      this.#used = 0;
    }
    const offset = this.#used;
    this.#used += count;
    return { data: this.#slab, offset, length };
  }
}
