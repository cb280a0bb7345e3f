import type { Address, Expr, I32 } from "../assembler";
import type { BlockProduct } from "../matmul/product";

/** `lanes` elements in registers, in a form of the family's choosing: one vector, several limbs, and so on. */
export type Value = readonly Expr[];

/**
 * How the lanes of one field do arithmetic. Hooks emit code. Their operands are locals, which they may read many times
 * and must not set; they may return any expressions. Elements outside the field must not trap or hang.
 */
export interface Family<V extends Value = Value> {
  /** How it multiplies, for `explain`. */
  readonly algorithm: string;
  /** The elements in a value: a power of two. */
  readonly lanes: number;
  /** How many steps of a narrow family take as many locals as one of its own, if more than 1. A function has 50,000. */
  readonly weight?: number;
  /** The `lanes` consecutive elements at `address + offset`. */
  load(address: Address, offset: number): V;
  /** Writes exactly `lanes` elements, fully reduced. */
  store(address: Address, offset: number, value: V): void;
  /** The one element at `address + offset`, in every lane. */
  splat(address: Address, offset: number): V;
  add(a: V, b: V): V;
  sub(a: V, b: V): V;
  neg(a: V): V;
  mul(a: V, b: V): V;
  readonly scaling?: Scaling<V>;
  readonly delayed?: Delayed<V>;
  readonly montgomery?: Montgomery<V>;
  readonly inversion?: Inversion<V>;
  /** Its own matrix product for an m × k by k × n shape, where that beats the generic one. */
  product?(m: number, k: number, n: number): BlockProduct | undefined;
}

/** Multiplying many values by one element, which is the same in every lane. */
export interface Scaling<V extends Value = Value, Prepared extends Value = Value> {
  prepare(scalar: V): Prepared;
  mul(a: V, scalar: Prepared): V;
}

/** Sums of products that share one reduction. */
export interface Delayed<V extends Value = Value, Sum extends Value = Value> {
  /** The most products that a sum holds, at least 2. It may be `Infinity`. */
  readonly terms: number;
  zero(): Sum;
  mulAdd(sum: Sum, a: V, b: V): Sum;
  reduce(sum: Sum): V;
}

/** A product a·b / radix that is cheaper than a·b. Powers and inverses chain it. */
export interface Montgomery<V extends Value = Value> {
  /** A nonzero element, as its integer. */
  readonly radix: bigint;
  mul(a: V, b: V): V;
}

/** An inverse that is cheaper than the three products of batch inversion. */
export interface Inversion<V extends Value = Value> {
  inv(a: V): V;
  /** Not zero when some lane is zero. */
  hasZero(a: V): I32;
}
