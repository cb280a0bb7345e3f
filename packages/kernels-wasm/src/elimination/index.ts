import type { Kernels } from "@gf/core/backend";
import type { Engine } from "../engine";

/** The kernels of elimination and packed GF(2) matrices. */
export const eliminationKernels: (engine: Engine) => Partial<Kernels> = () => ({});
