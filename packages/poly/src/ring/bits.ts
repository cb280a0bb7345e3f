import type { Field } from "@gf/core";
import type { Raw } from "@gf/core/toolkit";
import { mulByNibbles, mulWords, squareWords } from "../multiply/carryless";
import type { Thresholds } from "../thresholds";
import type { ElementRing } from "./elements";
import { Pool } from "./pool";
import { Ring, type Division, type Vector } from "./ring";
import { reverseWord, trim, wordsOf, xorShifted, type Bits } from "./words";

/** GF(2)[x], packed 32 coefficients to a word. */
export class BitRing extends Ring<Bits> {
  readonly elements: ElementRing;
  readonly #pool = new Pool(4, (length) => new Uint32Array(length));
  readonly zero = this.#zeros(0);
  readonly one: Bits = { data: Uint32Array.of(1), offset: 0, length: 1 };

  constructor(field: Field, thresholds: Thresholds, elements: ElementRing) {
    super(field, thresholds);
    this.elements = elements;
  }

  /** Zeros to write to, with a spare word for a product, whose factors' words may add up to one more than it needs. */
  #zeros(length: number): Bits {
    return this.#pool.take(wordsOf(length) + 1, length) as Bits;
  }

  fromVector({ data, offset, length }: Vector): Bits {
    const out = this.#zeros(length);
    for (let at = 0; at < length; at += 32) {
      let word = 0;
      for (let i = Math.min(32, length - at) - 1; i >= 0; i--)
        word = (word << 1) | ((data as Uint8Array)[offset + at + i] & 1);
      out.data[out.offset + (at >>> 5)] = word;
    }
    return trim(out);
  }

  toVector({ data, offset, length }: Bits): Vector {
    const out = this.elements.zeros(length);
    for (let i = 0; i < length; i++) out.data[out.offset + i] = (data[offset + (i >>> 5)] >>> i) & 1;
    return out;
  }

  compact(a: Bits): Bits {
    const { data, offset, length } = a;
    const words = wordsOf(length);
    return data.length <= 2 * words ? a : { data: data.slice(offset, offset + words), offset: 0, length };
  }

  coefficient({ data, offset, length }: Bits, degree: number): Raw {
    return degree < length ? (data[offset + (degree >>> 5)] >>> degree) & 1 : 0;
  }

  add(a: Bits, b: Bits): Bits {
    if (a.length < b.length) return this.add(b, a);
    if (b.length === 0) return a;
    const out = this.#zeros(a.length);
    const [{ data, offset }, both, all] = [out, wordsOf(b.length), wordsOf(a.length)];
    for (let i = 0; i < both; i++) data[offset + i] = a.data[a.offset + i] ^ b.data[b.offset + i];
    for (let i = both; i < all; i++) data[offset + i] = a.data[a.offset + i];
    return a.length === b.length ? trim(out) : out;
  }

  sub(a: Bits, b: Bits): Bits {
    return this.add(a, b);
  }

  scale(a: Bits, c: Raw): Bits {
    return c ? a : this.zero;
  }

  mul(a: Bits, b: Bits): Bits {
    if (a.length < b.length) return this.mul(b, a);
    if (b.length <= 1) return b.length ? a : b;
    const long = a !== b && b.length >= this.thresholds.karatsuba;
    if (long && b.length >= this.thresholds.lifting) {
      return this.fromVector(this.elements.mul(this.toVector(a), this.toVector(b)));
    }
    const out = this.#zeros(a.length + b.length - 1);
    if (a === b) squareWords(out, a);
    else if (long) mulByNibbles(out, a, b);
    else mulWords(out, a, b);
    return out;
  }

  shift(a: Bits, k: number): Bits {
    if (a.length === 0 || k === 0) return a;
    const out = this.#zeros(a.length + k);
    xorShifted(out, a, k);
    return out;
  }

  slice(a: Bits, start: number, end = a.length): Bits {
    const length = Math.min(end, a.length) - start;
    if (length <= 0) return this.zero;
    if (length === a.length) return a;
    const out = this.#zeros(length);
    const [words, first, last] = [wordsOf(length), a.offset + (start >>> 5), a.offset + wordsOf(a.length) - 1];
    for (let i = 0; i < words; i++) {
      const above = first + i < last ? a.data[first + i + 1] : 0;
      out.data[out.offset + i] = (a.data[first + i] >>> start) | ((above << 1) << (31 - (start & 31)));
    }
    out.data[out.offset + words - 1] &= -1 >>> -length;
    return end < a.length ? trim(out) : out;
  }

  reverse(a: Bits, length: number): Bits {
    const words = wordsOf(length);
    const out = this.#zeros(32 * words);
    for (let i = 0; i < wordsOf(a.length); i++)
      out.data[out.offset + words - 1 - i] = reverseWord(a.data[a.offset + i]);
    return this.slice(trim(out), 32 * words - length);
  }

  longDivision(a: Bits, b: Bits): Division<Bits> {
    const [quotient, work] = [this.#zeros(a.length - b.length + 1), this.#zeros(a.length)];
    const { data, offset } = work;
    xorShifted(work, a, 0);
    for (let k = a.length - b.length, top = a.length - 1; k >= 0; k--, top--) {
      if (((data[offset + (top >>> 5)] >>> top) & 1) === 0) continue;
      quotient.data[quotient.offset + (k >>> 5)] |= 1 << k;
      xorShifted(work, b, k);
    }
    return { quotient, remainder: trim({ data, offset, length: b.length - 1 }) };
  }
}
