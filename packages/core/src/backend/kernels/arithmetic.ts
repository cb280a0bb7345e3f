import type { KernelFactory } from "../kernel";
import type { Matrix, Span } from "../operands";
import type { Program } from "../program";

/**
 * Runs a program at `length` ≥ 1 positions, which is its work.
 * `out` is either exactly a vector input or overlaps no input.
 */
export type Elementwise = (length: number, out: Span, inputs: readonly Span[]) => void;

/** The sum or the product of one input, or the sum of the products of two. */
export type Reduction = "sum" | "prod" | "dot";

/** Reduces `length` ≥ 1 positions, which is its work, to the one element at `out`. */
export type Reduce = (length: number, out: Span, inputs: readonly Span[]) => void;

/** Whether a product replaces C, is added to it, or is subtracted from it. */
export type Accumulation = "set" | "add" | "sub";

/**
 * C = A·B, C += A·B or C -= A·B, where A is m × k, B is k × n and m, k, n ≥ 1. Its work is m·k·n.
 * C shares no element with A or B, though all three may be blocks of one matrix.
 */
export type Matmul = (m: number, k: number, n: number, a: Matrix, b: Matrix, c: Matrix, how: Accumulation) => void;

/** The kernels under field arrays. */
export interface ArithmeticKernels {
  elementwise: KernelFactory<Elementwise, Program>;
  reduce: KernelFactory<Reduce, Reduction>;
  matmul: KernelFactory<Matmul>;
}
