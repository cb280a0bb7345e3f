/** The most rows or columns of a `BitMatrix`, so that every index fits 32 bits. */
export const MAX_BIT_SIDE = 2 ** 31 - 1;

/** The most bytes of a `BitMatrix`, which is what Node 20 can address in one typed array. */
export const MAX_BIT_BYTES = 2 ** 32;
