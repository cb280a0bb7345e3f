/** The most bits of an element. Past it one thread's inversion could outlast a driver's watchdog. */
export const MAX_ELEMENT_BITS = 768;

/** The most elements of an array, as on the host, so that an index and the sum of two fit 32 bits. */
export const MAX_SIZE = 2 ** 31 - 1;

/** The largest prime factor of a transform's size, as a pass costs that many products an element. */
export const MAX_RADIX = 8191;

/** About the most instructions that one thread may run. */
export const MAX_THREAD_WORK = 2 ** 28;

/** The compiled pipelines that a device keeps. */
export const MAX_PIPELINES = 256;

/** The released buffers that wait to be used again, and their bytes. */
export const MAX_POOLED = 256;
export const MAX_POOLED_BYTES = 2 ** 28;

/** The bytes of the twiddle factors that stay on a device. */
export const MAX_TABLE_BYTES = 2 ** 26;
