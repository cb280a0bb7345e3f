import { copyElements } from "@gf/core/toolkit";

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

/** Copies `length` bits, from bit `source` of the row at word `i` of `from` to bit `target` of the row at word `o` of `to`. */
export function copyBits(
  length: number,
  to: Uint32Array,
  o: number,
  target: number,
  from: Uint32Array,
  i: number,
  source: number,
): void {
  if (((target | source) & 31) === 0 && length >= 64) {
    const words = length >>> 5;
    copyElements(1, words, to, o + (target >>> 5), 1, from, i + (source >>> 5), 1);
    source += 32 * words;
    target += 32 * words;
    length &= 31;
  }
  while (length > 0) {
    const shift = target & 31;
    const skip = source & 31;
    const count = Math.min(length, 32 - shift);
    const at = i + (source >>> 5);
    const bits = skip + count > 32 ? (from[at] >>> skip) | (from[at + 1] << (32 - skip)) : from[at] >>> skip;
    const word = o + (target >>> 5);
    to[word] ^= (to[word] ^ (bits << shift)) & (lowBits(count) << shift);
    length -= count;
    source += count;
    target += count;
  }
}

/** Transposes 32 words as a square of bits, by exchanging the off-diagonal quarters of ever smaller squares. */
export function transposeSquare(square: Int32Array): void {
  for (let size = 16, mask = 0xffff; size > 0; size >>= 1, mask ^= mask << size) {
    for (let i = 0; i < 32; i = (i + size + 1) & ~size) {
      const difference = ((square[i] >>> size) ^ square[i + size]) & mask;
      square[i] ^= difference << size;
      square[i + size] ^= difference;
    }
  }
}
