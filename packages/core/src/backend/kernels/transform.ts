import type { KernelFactory } from "../kernel";
import type { Span } from "../operands";

/** The most bytes of a row that the transform kernels are given. */
export const MAX_TRANSFORM_BYTES = 2 ** 25;

/**
 * Transforms `rows` ≥ 1 consecutive rows of `size` elements: out[k] = Σ input[j] · root^(jk), both in natural order.
 * The size is a power of two, a row has at most 2^25 bytes, and the root's order is exactly the size.
 * Its work is rows · size. `out` is either exactly the input or does not overlap it.
 */
export type Ntt = (size: number, rows: number, root: bigint, out: Span, input: Span) => void;

/**
 * Writes the `size` coefficients of a · b modulo x^size - 1, where a has m coefficients and b has n, each from 1 to
 * `size` and from degree 0 up. The size, which is its work, and the root are as for {@link Ntt}. `out` overlaps neither.
 */
export type CyclicProduct = (size: number, root: bigint, out: Span, a: Span, m: number, b: Span, n: number) => void;

/** The kernels under polynomial arithmetic. Every other size and field is reduced to them. */
export interface TransformKernels {
  ntt: KernelFactory<Ntt>;
  cyclicProduct: KernelFactory<CyclicProduct>;
}
