/** The kernels under elimination and bit matrices. */
export type EliminationKernels = object;
