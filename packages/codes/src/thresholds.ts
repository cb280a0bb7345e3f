/** A Reed-Solomon or BCH code keeps as many powers of its points as fit here, and scales to reach the others. */
export const POWER_TABLE_BYTES = 2 ** 22;

/** The symbols that such a code decodes at once. */
export const DECODING_BLOCK_SYMBOLS = 2 ** 18;

/** The products of a matrix that cost as much as one in an additive FFT. */
export const NETWORK_COST = 4;
