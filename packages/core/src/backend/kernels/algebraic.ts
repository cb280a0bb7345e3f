/** The kernels under Reed-Solomon, BCH and erasure codes. */
export type AlgebraicKernels = object;
