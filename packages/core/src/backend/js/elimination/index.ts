import type { EliminationKernels } from "../../kernels/elimination";

export const eliminationKernels: EliminationKernels = {};
