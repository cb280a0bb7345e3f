import type { AlgebraicKernels } from "../../kernels/algebraic";

export const algebraicKernels: AlgebraicKernels = {};
