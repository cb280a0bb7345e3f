import type { Kernels } from "@gf/core/backend";
import type { Engine } from "../engine";

/** The kernels of Reed-Solomon, BCH and erasure codes. */
export const algebraicKernels: (engine: Engine) => Partial<Kernels> = () => ({});
