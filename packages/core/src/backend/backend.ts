import type { Device } from "./device";
import type { AlgebraicKernels } from "./kernels/algebraic";
import type { ArithmeticKernels } from "./kernels/arithmetic";
import type { CodingKernels } from "./kernels/coding";
import type { EliminationKernels } from "./kernels/elimination";
import type { TransformKernels } from "./kernels/transform";

/** The version of these types. Adding a kernel does not change it. */
export const BACKEND_VERSION = 1;

/** Every kernel, by name. */
export interface Kernels
  extends ArithmeticKernels, TransformKernels, EliminationKernels, CodingKernels, AlgebraicKernels {}

/** A named table of kernel factories. What it lacks or declines falls to the next backend. */
export interface Backend {
  /** The name that `setBackend` takes. */
  readonly name: string;
  /** The {@link BACKEND_VERSION} that it was written for, as a literal. */
  readonly version: number;
  /** Higher goes first: `"js"` has 0, `"wasm"` 10, `"parallel"` 20. The default is 15. */
  readonly priority?: number;
  readonly kernels: Partial<Kernels>;
  /** Present on a backend that computes on a `DeviceArray`, and never on host arrays. */
  readonly device?: Device;
  /** Releases workers or a device. `unregisterBackend` calls it. */
  dispose?(): void | Promise<void>;
}
