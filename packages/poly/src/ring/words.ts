/** `length` bits in the words from `offset` on, the lowest degree first. The rest of the last word is zero. */
export interface Bits {
  readonly data: Uint32Array;
  readonly offset: number;
  readonly length: number;
}

/** The words that hold this many bits. */
export function wordsOf(length: number): number {
  return (length + 31) >>> 5;
}

/** Without its leading zeros. */
export function trim({ data, offset, length }: Bits): Bits {
  let words = wordsOf(length);
  while (words > 0 && data[offset + words - 1] === 0) words--;
  return { data, offset, length: words === 0 ? 0 : 32 * words - Math.clz32(data[offset + words - 1]) };
}

/** out += a · x^k. */
export function xorShifted(out: Bits, { data, offset, length }: Bits, k: number): void {
  const target = out.data;
  const shift = k & 31;
  let at = (out.offset + (k >>> 5)) | 0;
  let carry = 0;
  for (let i = offset, end = (offset + wordsOf(length)) | 0; i < end; i++, at = (at + 1) | 0) {
    const word = data[i] | 0;
    target[at] ^= (word << shift) | carry;
    carry = (word >>> 1) >> (31 - shift);
  }
  if (carry !== 0) target[at] ^= carry;
}

/** The 32 bits in the opposite order. */
export function reverseWord(x: number): number {
  x = ((x >>> 1) & 0x55555555) | ((x & 0x55555555) << 1);
  x = ((x >>> 2) & 0x33333333) | ((x & 0x33333333) << 2);
  x = ((x >>> 4) & 0x0f0f0f0f) | ((x & 0x0f0f0f0f) << 4);
  return (x >>> 24) | ((x >>> 8) & 0xff00) | ((x & 0xff00) << 8) | (x << 24);
}
