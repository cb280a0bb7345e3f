import type { Kernels } from "@gf/core/backend";
import type { Engine } from "../engine";

/** The kernels of number-theoretic transforms. */
export const transformKernels: (engine: Engine) => Partial<Kernels> = () => ({});
