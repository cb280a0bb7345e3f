/** The kernels under polynomial arithmetic. */
export type TransformKernels = object;
