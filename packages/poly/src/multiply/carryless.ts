// Products in GF(2)[x]. Each adds to an `out` of zeros, which has as many words as both factors together.
import { GF } from "@gf/core";
import { ringOf, type Vector } from "../ring";
import { wordsOf, xorShifted, type Bits } from "../ring/words";

/** Up to this many bits, a shift for each costs less than a table. */
const FEW_BITS = 48;

/** The words that are tabulated at a time, so that the table stays in the first-level cache. */
const STRIP = 128;

let scratch: Int32Array | undefined;

/** The low 16 bits, moved to the even places. */
function spread(x: number): number {
  x = ((x & 0xff00) << 8) | (x & 0xff);
  x = (x | (x << 4)) & 0x0f0f0f0f;
  x = (x | (x << 2)) & 0x33333333;
  return (x | (x << 1)) & 0x55555555;
}

/** a², which only moves the bits apart. */
export function squareWords(out: Bits, { data, offset, length }: Bits): void {
  for (let i = 0, words = wordsOf(length); i < words; i++) {
    out.data[out.offset + 2 * i] = spread(data[offset + i] & 0xffff);
    out.data[out.offset + 2 * i + 1] = spread(data[offset + i] >>> 16);
  }
}

/** The multiples of `count` words by every four bits, in 16 rows of one word more. */
function tabulate(data: Uint32Array, offset: number, count: number): Int32Array {
  const table = (scratch ??= new Int32Array(16 * (STRIP + 1)));
  const width = count + 1;
  for (let t = 0, below = 0; t < width; t++) {
    const word = t < count ? data[offset + t] | 0 : 0;
    const twice = (word << 1) | (below >>> 31);
    for (let u = 0; u < 4; u++) {
      const at = 4 * u * width + t;
      const high = (-(u & 1) & ((word << 2) | (below >>> 30))) ^ (-(u >> 1) & ((word << 3) | (below >>> 29)));
      table[at] = high;
      table[at + width] = high ^ word;
      table[at + 2 * width] = high ^ twice;
      table[at + 3 * width] = high ^ twice ^ word;
    }
    below = word;
  }
  return table;
}

/** a · b by windows of four bits: each word of b picks eight rows from a table of a's multiples. */
export function mulWords(out: Bits, a: Bits, b: Bits): void {
  if (b.length <= FEW_BITS) {
    for (let i = 0; i < b.length; i++) if ((b.data[b.offset + (i >>> 5)] >>> i) & 1) xorShifted(out, a, i);
    return;
  }
  const { data } = out;
  for (let start = 0, words = wordsOf(a.length); start < words; start += STRIP) {
    const width = Math.min(STRIP, words - start) + 1;
    const table = tabulate(a.data, a.offset + start, width - 1);
    for (let j = 0; j < wordsOf(b.length); j++) {
      const word = b.data[b.offset + j] | 0;
      for (let place = 0; place < 32; place += 16) {
        const r0 = ((word >>> place) & 15) * width;
        const r1 = ((word >>> (place + 4)) & 15) * width;
        const r2 = ((word >>> (place + 8)) & 15) * width;
        const r3 = ((word >>> (place + 12)) & 15) * width;
        for (let t = 0, at = out.offset + start + j, carry = 0; t < width; t++, at = (at + 1) | 0) {
          const x0 = table[(r0 + t) | 0];
          const x1 = table[(r1 + t) | 0];
          const x2 = table[(r2 + t) | 0];
          const x3 = table[(r3 + t) | 0];
          data[at] ^= ((x0 ^ (x1 << 4) ^ (x2 << 8) ^ (x3 << 12)) << place) ^ carry;
          carry =
            ((x0 >>> 16) >>> (16 - place)) ^ (x1 >>> (28 - place)) ^ (x2 >>> (24 - place)) ^ (x3 >>> (20 - place));
        }
      }
    }
  }
}

/** a · b as a product over GF(2^8), whose kernels are the fastest. Four bits to an element never need reducing. */
export function mulByNibbles(out: Bits, a: Bits, b: Bits): void {
  const ring = ringOf(GF(256)).elements;
  const nibblesOf = ({ data, offset, length }: Bits): Vector => {
    const nibbles = ring.zeros((length + 3) >>> 2);
    const [bytes, at] = [nibbles.data as Uint8Array, nibbles.offset];
    for (let i = 0; i < nibbles.length; i++) bytes[at + i] = (data[offset + (i >>> 3)] >>> (i << 2)) & 15;
    return nibbles;
  };
  const product = ring.mul(nibblesOf(a), nibblesOf(b));
  const bytes = product.data as Uint8Array;
  for (let i = 0, carry = 0; i <= product.length; i++) {
    const sum = (i < product.length ? bytes[product.offset + i] : 0) ^ carry;
    out.data[out.offset + (i >>> 3)] |= (sum & 15) << (i << 2);
    carry = sum >> 4;
  }
}
