import type { KernelFactory } from "./kernel";
import type { FieldSpec, Span, Store } from "./operands";
import type { Program } from "./program";

/** The elements of an array in C order, in whatever the device keeps them. Its shape may be empty or hold a 0. */
export interface DeviceOperand<Memory = unknown> {
  readonly memory: Memory;
  readonly shape: readonly number[];
}

// The kernels are typed as methods, so that a `Device` of any kind of memory is a `Device` of `unknown`.

/** Computes an array of `shape` element by element, from inputs that broadcast to it by NumPy's rules. */
export type DeviceMap<Memory = unknown> = {
  run(shape: readonly number[], inputs: readonly DeviceOperand<Memory>[]): Memory;
}["run"];

/** The products of shape [...stack, m, n] of A, [..., m, k], and B, [..., k, n], whose stacks broadcast to `stack`. */
export type DeviceMatmul<Memory = unknown> = {
  run(stack: readonly number[], a: DeviceOperand<Memory>, b: DeviceOperand<Memory>): Memory;
}["run"];

/** X[k] = scale · after^k · Σ x[j] · before^j · root^(jk), for k < size. All but `size` are nonzero elements. */
export interface DeviceTransform {
  /** At least 1, and at least the length of x. */
  readonly size: number;
  /** Its order is exactly `size`. */
  readonly root: bigint;
  readonly before: bigint;
  readonly after: bigint;
  readonly scale: bigint;
}

/** Transforms along the last axis, whose length becomes `size`. */
export type DeviceNtt<Memory = unknown> = {
  run(input: DeviceOperand<Memory>, transform: DeviceTransform): Memory;
}["run"];

/**
 * Every device kernel, by name. A kernel returns new memory at once, and never changes an input. An error that shows
 * only later is kept with its result and with all that is computed from that, for `download` to reject with.
 * A kernel may be asked for on every call, and nothing stands behind one that is declined.
 */
export interface DeviceKernels<Memory = unknown> {
  /** Runs a program whose inputs are all `"vector"`. */
  elementwise: KernelFactory<DeviceMap<Memory>, Program>;
  /** The first input to the power of the integer representation of the second, with 0^0 = 1. */
  power: KernelFactory<DeviceMap<Memory>>;
  /** The square root with the smaller integer representation, or `NoSolutionError`. */
  sqrt: KernelFactory<DeviceMap<Memory>>;
  matmul: KernelFactory<DeviceMatmul<Memory>>;
  ntt: KernelFactory<DeviceNtt<Memory>>;
}

/** Memory and kernels apart from the host, on which a `DeviceArray` lives. Calls take effect in their order. */
export interface Device<Memory = unknown> {
  /** Copies `length` ≥ 0 elements before it returns. */
  upload(field: FieldSpec, length: number, source: Span): Memory;
  /** Fills `out` with all the elements. The memory may be released before the promise settles. */
  download(memory: Memory, out: Store): Promise<void>;
  /** Called at most once for a memory, as its last use. Earlier calls that read it still complete. */
  release(memory: Memory): void;
  readonly kernels: Partial<DeviceKernels<Memory>>;
}
