/** The words that hold this many bits. */
export function wordsFor(bits: number): number {
  return Math.ceil(bits / 32);
}

/** A word whose lowest `count` bits are set, for 1 ≤ count ≤ 32. */
export function lowBits(count: number): number {
  return -1 >>> (32 - count);
}

/** The position of the lowest set bit of a word that is not zero. */
export function lowestBit(word: number): number {
  return 31 - Math.clz32(word & -word);
}

/** The sum of a word's bits in GF(2). */
export function parity(word: number): number {
  word ^= word >>> 16;
  word ^= word >>> 8;
  word ^= word >>> 4;
  return (0x6996 >>> (word & 15)) & 1;
}

/** A word with the bits of each of its bytes in reverse order. */
export function reverseInBytes(word: number): number {
  word = ((word >>> 1) & 0x55555555) | ((word & 0x55555555) << 1);
  word = ((word >>> 2) & 0x33333333) | ((word & 0x33333333) << 2);
  return ((word >>> 4) & 0x0f0f0f0f) | ((word & 0x0f0f0f0f) << 4);
}

/** A word with its bits in reverse order. */
export function reverseBits(word: number): number {
  word = reverseInBytes(word);
  return (word >>> 24) | ((word >>> 8) & 0xff00) | ((word & 0xff00) << 8) | (word << 24);
}
