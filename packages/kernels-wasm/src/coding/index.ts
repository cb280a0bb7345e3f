import type { Kernels } from "@gf/core/backend";
import type { Engine } from "../engine";
import { distancesKernel } from "./distances";

/** The kernels of linear codes. */
export const codingKernels = (engine: Engine): Partial<Kernels> => ({
  countDistances: (field) => distancesKernel(engine, field),
});
