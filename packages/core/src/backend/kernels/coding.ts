/** The kernels under linear codes. */
export type CodingKernels = object;
