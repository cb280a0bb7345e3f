import type { ArithmeticKernels } from "./kernels/arithmetic";

/** The version of these types. Adding a kernel does not change it. */
export const BACKEND_VERSION = 1;

/** Every kernel, by name. */
export type Kernels = ArithmeticKernels;

/** A named table of kernel factories. What it lacks or declines falls to the next backend. */
export interface Backend {
  /** The name that `setBackend` takes. */
  readonly name: string;
  /** The {@link BACKEND_VERSION} that it was written for, as a literal. */
  readonly version: number;
  /** Higher goes first: `"js"` has 0, `"wasm"` 10, `"parallel"` 20. The default is 15. */
  readonly priority?: number;
  readonly kernels: Partial<Kernels>;
  /** Releases workers or a device. `unregisterBackend` calls it. */
  dispose?(): void | Promise<void>;
}
