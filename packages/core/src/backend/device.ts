/** Memory and kernels apart from the host. */
export type Device = object;
