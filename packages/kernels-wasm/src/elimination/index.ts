import type { Kernels } from "@gf/core/backend";
import type { Engine } from "../engine";
import { byFamily } from "../families";
import { eliminateKernel } from "./eliminate";
import { packedMatmulKernel } from "./packed";

/** The kernels of elimination and packed GF(2) matrices. */
export const eliminationKernels = (engine: Engine): Partial<Kernels> => ({
  eliminate: byFamily(engine, eliminateKernel),
  packedMatmul: () => packedMatmulKernel(engine),
});
