import type { QuotientRing } from "./quotient-ring";

/** Moves bit i of a 16-bit value to bit 2i, which squares it as a polynomial. */
function spread(x: number): number {
  x = (x | (x << 8)) & 0x00ff00ff;
  x = (x | (x << 4)) & 0x0f0f0f0f;
  x = (x | (x << 2)) & 0x33333333;
  return (x | (x << 1)) & 0x55555555;
}

/** The degree of `a`, which is known to be at most `bound`, or -1. */
export function degreeOf(a: Int32Array, bound: number): number {
  for (let i = bound >> 5; i >= 0; i--) if (a[i]) return 32 * i + 31 - Math.clz32(a[i]);
  return -1;
}

/** a += word · x^shift. */
export function addWord(a: Int32Array, word: number, shift: number): void {
  a[shift >> 5] ^= word << shift;
  a[(shift >> 5) + 1] ^= (word >>> 1) >>> ~shift;
}

/** Reduces `a`, of degree at most `bound`, modulo `b` in place, a bit at a time. Returns the degree that is left. */
function reduce(a: Int32Array, bound: number, b: Int32Array, degree: number): number {
  let top = degreeOf(a, bound);
  for (; top >= degree; top = degreeOf(a, top)) {
    for (let i = 0; i <= degree >> 5; i++) if (b[i]) addWord(a, b[i], 32 * i + top - degree);
  }
  return top;
}

/** GF(2)[x] / (f) on bits packed 32 to a word. `exponents` are those of f, highest first, and the first is above 1. */
export function binaryRing(exponents: readonly number[]): QuotientRing<Int32Array> {
  const m = exponents[0];
  const words = (m >> 5) + 1;
  const pack = (terms: readonly number[]): Int32Array => {
    const packed = new Int32Array(2 * words + 1);
    for (const e of terms) addWord(packed, 1, e);
    return packed;
  };
  const f = pack(exponents);
  const tail = exponents.slice(1);
  // With few terms, all a word or more below x^m, a word of the square is folded down at a time.
  const sparse = tail.every((e) => e <= m - 32) && tail.length < 16 * words;
  // The square is built in the buffer that the previous call read from, since the test only ever moves forward.
  let spare = pack([]);

  return {
    x: pack([1]),
    frobenius(a) {
      const square = spare;
      spare = a;
      for (let i = 0; i < words; i++) {
        square[2 * i] = spread(a[i] & 0xffff);
        square[2 * i + 1] = spread(a[i] >>> 16);
      }
      if (!sparse) reduce(square, 2 * m, f, m);
      for (let i = 2 * words - 1; sparse && i >= words - 1; i--) {
        const low = Math.max(0, m - 32 * i);
        const word = square[i] >>> low;
        if (!word) continue;
        square[i] ^= word << low;
        for (const e of tail) addWord(square, word, 32 * i + low - m + e);
      }
      return square;
    },
    sharedDegree(residue) {
      let a = f.slice();
      let b = residue.slice();
      b[0] ^= 2;
      let degreeA = m;
      for (let degreeB = degreeOf(b, m); degreeB >= 0;) {
        [degreeA, degreeB] = [degreeB, reduce(a, degreeA, b, degreeB)];
        [a, b] = [b, a];
      }
      return degreeA;
    },
  };
}
