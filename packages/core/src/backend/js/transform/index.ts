import type { TransformKernels } from "../../kernels/transform";

export const transformKernels: TransformKernels = {};
