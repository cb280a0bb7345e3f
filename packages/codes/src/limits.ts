/** The longest code. */
export const MAX_LENGTH = 2 ** 24;

/** A cyclic code keeps the parity of each message symbol up to this size, and divides polynomials past it. */
export const MAX_PARITY_TABLE_BYTES = 2 ** 23;
