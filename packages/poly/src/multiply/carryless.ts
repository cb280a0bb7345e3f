/** out[o..] ^= a[i..] << shift, for n words of a and a shift below 32. */
export function xorShifted(out: Uint32Array, o: number, a: Uint32Array, i: number, n: number, shift: number): void {
  let carry = 0;
  for (let t = 0; t < n; t++) {
    const word = a[i + t];
    out[o + t] ^= (word << shift) | carry;
    carry = (word >>> 1) >>> (31 - shift);
  }
  if (carry !== 0) out[o + n] ^= carry;
}

/** The low 16 bits, moved to the even places. */
function spread(x: number): number {
  x = ((x & 0xff00) << 8) | (x & 0xff);
  x = (x | (x << 4)) & 0x0f0f0f0f;
  x = (x | (x << 2)) & 0x33333333;
  return (x | (x << 1)) & 0x55555555;
}

/** out[o..] = a[i..]², in 2n words. Over GF(2) a square only moves the bits apart. */
export function squareWords(out: Uint32Array, o: number, a: Uint32Array, i: number, n: number): void {
  for (let t = 0; t < n; t++) {
    out[o + 2 * t] = spread(a[i + t]);
    out[o + 2 * t + 1] = spread(a[i + t] >>> 16);
  }
}

/** The most words of the comb's first factor, so that its table stays in the first-level cache. */
export const COMB_WORDS = 256;

let scratch: Int32Array | undefined;

/**
 * out[o..] = a[i..] · b[j..], into m + n words of zeros, by López and Dahab's comb: a table has a's multiples by every
 * four bits, and the sum is shifted once for each place of a nibble in a word, not once for each nibble.
 */
export function mulWords(
  out: Uint32Array,
  o: number,
  a: Uint32Array,
  i: number,
  m: number,
  b: Uint32Array,
  j: number,
  n: number,
): void {
  const table = (scratch ??= new Int32Array(16 * (COMB_WORDS + 1)));
  const width = m + 1;
  table.fill(0, 0, width);
  for (let t = 0, carry = 0; t < width; t++) {
    const word = t < m ? a[i + t] : 0;
    table[width + t] = word;
    for (let k = 1; k < 4; k++) table[(width << k) + t] = (word << k) | (carry >>> (32 - k));
    for (let u = 3; u < 16; u++) table[u * width + t] = table[(u & -u) * width + t] ^ table[(u & (u - 1)) * width + t];
    carry = word;
  }
  for (let place = 28; ; place -= 4) {
    for (let s = 0; s < n; s++) {
      const row = ((b[j + s] >>> place) & 15) * width;
      for (let t = 0, at = o + s; t < width; t++) out[at + t] ^= table[row + t];
    }
    if (place === 0) return;
    for (let t = o + m + n - 1; t > o; t--) out[t] = (out[t] << 4) | (out[t - 1] >>> 28);
    out[o] <<= 4;
  }
}
