import type { CodingKernels } from "../../kernels/coding";

export const codingKernels: CodingKernels = {};
