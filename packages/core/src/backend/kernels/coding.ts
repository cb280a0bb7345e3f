import type { KernelFactory } from "../kernel";

/**
 * Adds 1 to `counts[d]` for each pair of a word of `left` and a word of `right` at Hamming distance d. Its work is the
 * number of pairs. Weights, distances and nearest codewords all reduce to it, since a - b has the weight of that distance.
 *
 * A word has 32 · `limbs` symbols, and is stored as one plane of `limbs` entries for each bit of q - 1, the least
 * significant first: bit b of symbol i is bit i mod 32 of entry b · `limbs` + ⌊i / 32⌋. Each list holds one word or more,
 * and nothing else. A distance past the end of `counts` is not counted, so a search for close
 * pairs passes a short one, of at least one entry.
 */
export type CountDistances = (limbs: number, left: Uint32Array, right: Uint32Array, counts: Float64Array) => void;

/** The kernels under linear codes. */
export interface CodingKernels {
  countDistances: KernelFactory<CountDistances>;
}
