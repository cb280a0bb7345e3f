import type { Kernels } from "@gf/core/backend";
import type { Engine } from "../engine";

/** The kernels of linear codes. */
export const codingKernels: (engine: Engine) => Partial<Kernels> = () => ({});
