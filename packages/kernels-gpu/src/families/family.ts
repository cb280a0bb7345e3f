import type { FieldSpec } from "@gf/core/backend";

/**
 * How one field does arithmetic, in WGSL. `W` is what lies in memory: a `u32` with `lanes` elements, or the
 * `array<u32, n>` of one wide element. Elements outside the field may give any value, but must not hang.
 */
export interface Family {
  readonly field: FieldSpec;
  /** How it multiplies. */
  readonly algorithm: string;
  /** The elements that a thread computes on at once: 1, or all those of a word. */
  readonly lanes: number;
  /**
   * Defines the type `E` of `lanes` elements in registers, whose zero value is 0, with `unpack(W)` and `pack(E)`,
   * `add`, `sub`, and `product`, which is a · b / radix.
   */
  readonly code: string;
  /** An element of a prime field. The default is 1. */
  readonly radix?: bigint;
  /** Defines `Sum`, `mul_add(Sum, E, E)` and `reduce(Sum)`, where up to {@link SUM_TERMS} products can share a reduction. */
  readonly sum?: string;
  /** The size of an `E`. */
  readonly bytes: number;
  /** About the instructions of a product. */
  readonly cost: number;
}

/** The most products in a `Sum`. */
export const SUM_TERMS = 16;

/** The code of a family that computes on elements as they lie in memory. */
export const AS_STORED = /* wgsl */ `
  alias E = W;
  fn unpack(w: W) -> E { return w; }
  fn pack(a: E) -> W { return a; }`;
