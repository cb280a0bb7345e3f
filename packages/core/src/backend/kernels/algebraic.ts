import type { KernelFactory } from "../kernel";
import type { Matrix, Span, Store } from "../operands";

/**
 * Solves the key equations of `count` ≥ 1 words, each with `length` ≥ 1 syndromes. Its work is count · length².
 * `syndromes` has rows of `length` elements, and `locators` rows of `length + 1`.
 *
 * On entry a word has the syndromes S_0, S_1, ..., a number u ≤ `length` in `degrees`, and u erased points at the start
 * of its row of `locators`. Its locator σ is the monic multiple of Π (x - point) of least degree L such that
 * Σ_j σ_j S_(i+j) = 0 for all i < `length` - L. Its evaluator ω is the polynomial part of σ · Σ S_i / x^(i+1).
 *
 * On return `degrees` has L, `locators` σ and `syndromes` ω, lowest degree first and filled up with zeros.
 * Where 2L - u > `length`, σ is not unique: the degree is then -1, and both rows are zero.
 */
export type KeyEquation = (count: number, length: number, syndromes: Span, locators: Span, degrees: Int32Array) => void;

/** A fixed sequence of operations on `rows` work rows, such as an additive Fourier transform. */
export interface Network {
  readonly rows: number;
  /** The work row that each input row starts in, none twice. The other work rows start as zeros. */
  readonly inputs: Int32Array;
  /** The work row that each output row is taken from. */
  readonly outputs: Int32Array;
  /**
   * Four integers a step: its kind, the first rows of two runs X and Y, and the rows in each, at least 1.
   * With the step's factor c, kind 0 is X += c·Y; kind 1 is that and then Y += X; kind 2 is Y += X and then X += c·Y.
   * The runs share no row, except that in kind 0 they may be the same.
   */
  readonly steps: Int32Array;
  /** One element for each step. */
  readonly factors: Store;
}

/**
 * Runs a network on each of `width` ≥ 1 columns. Its work is `width` times the number of steps.
 * `to` shares no element with `from`.
 */
export type Butterflies = (width: number, network: Network, from: Matrix, to: Matrix) => void;

/** The kernels under Reed-Solomon, BCH and erasure codes. */
export interface AlgebraicKernels {
  keyEquation: KernelFactory<KeyEquation>;
  butterflies: KernelFactory<Butterflies>;
}
