import { bitLength } from "@gf/core/toolkit";
import { i64x2, local, shuffle, unroll, v128, type V128 } from "../../assembler";
import { bitField, settle, type Vectors, xorAll } from "./vectors";

/** Two unsigned 64-bit lanes, and a bound on them that is known as the code is generated. */
export interface Limb {
  readonly vector: V128;
  readonly max: bigint;
  /** Whether it is a constant, and so equals `max`. */
  readonly fixed?: boolean;
  /** The low halves of the lanes side by side, once a product has needed them. */
  packed?: V128;
}

/** A natural number in limbs below the radix, the lowest first. */
export type Natural = readonly Limb[];

/** A natural number as sums, one for each power of the radix, whose carries are still to come. */
export type Columns = (Limb | undefined)[];

const fixed = (max: bigint): Limb => ({
  vector: i64x2.const(max),
  max,
  fixed: true,
  packed: i64x2.const(max | (max << 32n)),
});

const below = (bits: number): bigint => (1n << BigInt(bits)) - 1n;

function product(a: Limb, b: Limb): Limb {
  const max = a.max * b.max;
  if (b.fixed && !(b.max & (b.max - 1n))) return { vector: i64x2.shl(a.vector, bitLength(b.max) - 1), max };
  const [x, y] = [a, b].map((limb) => (limb.packed ??= local(shuffle(limb.vector, limb.vector, [0, 2, 0, 2]))));
  return { vector: i64x2.extmul_low_i32x4_u(x, y), max };
}

export function vectorsOf(x: Natural): V128[] {
  return x.map((limb) => limb.vector);
}

/**
 * Straight-line arithmetic on natural numbers in radix 2^w, for w ≤ 32. Nothing overflows because every limb has a
 * bound, and a column that could pass 2^64 first gives its high part to the next. A zero limb of a constant costs nothing.
 */
export class Naturals {
  readonly w: number;

  constructor(w: number) {
    this.w = w;
  }

  /** The limbs of a number up to `max`. */
  count(max: bigint): number {
    return Math.ceil(bitLength(max) / this.w);
  }

  constant(c: bigint): Natural {
    return unroll(this.count(c), (i) => fixed(BigInt.asUintN(this.w, c >> BigInt(this.w * i))));
  }

  /** The number in these limbs, which are locals, given that it is at most `max`. */
  bounded(vectors: Vectors, max: bigint): Natural {
    const top = this.count(max) - 1;
    return vectors
      .slice(0, top + 1)
      .map((vector, i) => ({ vector, max: i < top ? below(this.w) : max >> BigInt(this.w * i) }));
  }

  /** A number up to `max`, from its 64-bit words. */
  fromWords(words: Vectors, max: bigint): Natural {
    const { w } = this;
    const limb = (i: number): V128 =>
      local(v128.and(xorAll(bitField(i64x2, words, 64, w * i, w)), i64x2.const(below(w))));
    return this.bounded(unroll(this.count(max), limb), max);
  }

  toWords(x: Natural, max: bigint): Vectors {
    return unroll(Math.ceil(bitLength(max) / 64), (i) => xorAll(bitField(i64x2, vectorsOf(x), this.w, 64 * i, 64)));
  }

  /** Adds x·radix^at to the columns. */
  add(columns: Columns, x: Natural, at = 0): Columns {
    x.forEach((term, i) => {
      if (term.max === 0n) return;
      let old = columns[at + i];
      // What stays is below 2^32, and a term is at most (2^32 - 1)² or a carry.
      if (old && (old.max + term.max) >> 64n) old = this.#split(columns, at + i, old);
      columns[at + i] = old ? { vector: i64x2.add(old.vector, term.vector), max: old.max + term.max } : term;
    });
    return columns;
  }

  /** Adds a·b to the columns, or those of its terms that are `wanted`. Only `b` may be a constant. */
  mulAdd(columns: Columns, a: Natural, b: Natural, wanted?: (at: number, max: bigint) => boolean): Columns {
    a.forEach((x, i) => {
      b.forEach((y, j) => {
        if (y.max > 0n && wanted?.(i + j, x.max * y.max) !== false) this.add(columns, [product(x, y)], i + j);
      });
    });
    return columns;
  }

  /** The number in the columns, modulo 2^bits. It uses them up. */
  carry(columns: Columns, bits = Infinity): Natural {
    const limbs: Limb[] = [];
    for (let i = 0; bits > 0 && (i < columns.length || bits < Infinity); i++, bits -= this.w) {
      let limb = columns[i] ?? fixed(0n);
      if (limb.max >> BigInt(Math.min(bits, this.w)))
        limb = bits > this.w ? this.#split(columns, i, limb) : this.#low(limb.vector, bits);
      limbs.push({ vector: local(limb.vector), max: limb.max });
    }
    return limbs;
  }

  /** x modulo an odd constant d, and the quotient, given that it is at most `most`. */
  divide(x: Natural, d: bigint, most?: bigint): Natural[] {
    // Barrett's estimate leaves out the low limbs of x and the fraction of the reciprocal. Each is worth under 1/3.
    const { w } = this;
    const skipped = Math.max(0, Math.floor((bitLength(d) - 3) / w));
    const point = this.count(3n * x.reduceRight((max, limb) => (max << BigInt(w)) + limb.max, 0n));
    const reciprocal = this.constant((1n << BigInt(w * point)) / d);
    return this.#takeQuotient([...x], d, x.slice(skipped), reciprocal, point - skipped, most);
  }

  /** What {@link scale} needs beside s < d: the ratio s / d, with so many places that its error times d is under 1/3. */
  ratio(s: Natural, d: bigint): Natural {
    const point = this.count(3n * d);
    return this.divide(this.carry(this.add([], s, point)), d, below(this.w * point))[1];
  }

  /** a·s modulo d, for a < d, by Shoup's method: it takes three half products. */
  scale(a: Natural, s: Natural, ratio: Vectors, d: bigint): Natural {
    const point = ratio.length;
    const low = this.mulAdd([], a, s, (at) => this.w * at <= bitLength(d));
    return this.#takeQuotient(low, d, a, this.bounded(ratio, below(this.w * point)), point)[0];
  }

  /** x modulo d, for x < 2d. */
  reduceOnce(x: Columns, d: bigint): Natural {
    return this.#lift(this.add(x, this.#negative(d)), d)[0];
  }

  /** a - b modulo d, for a and b below d. */
  subtract(a: Natural, b: Natural, d: bigint): Natural {
    const ones = this.constant(below(bitLength(d) + 1));
    const complement = ones.map((one, i) =>
      i < b.length ? { vector: v128.xor(b[i].vector, one.vector), max: one.max } : one,
    );
    return this.#lift(this.add(this.add([...a], complement), [fixed(1n)]), d)[0];
  }

  /** Divides x by d, given that a·b / radix^point falls short of x / d by under 2/3. Only the low bits of x count. */
  #takeQuotient(x: Columns, d: bigint, a: Natural, b: Natural, point: number, most?: bigint): Natural[] {
    // The terms left out are worth under 1/3 more, so `above` is the quotient or one more, and -d ≤ x - above·d < d.
    const { w } = this;
    const negligible = (1n << BigInt(w * point)) / BigInt(3 * a.length * b.length);
    const estimate = this.mulAdd([], a, b, (at, term) => term << BigInt(w * at) > negligible);
    const above = this.carry(this.add(estimate, [fixed(1n)], point)).slice(point);
    const rest = this.mulAdd(x, above, this.#negative(d), (at) => w * at <= bitLength(d));
    const [remainder, negative] = this.#lift(rest, d);
    return most ? [remainder, this.#addIf(negative, above, below(bitLength(most)), most)] : [remainder];
  }

  /** -d, in two's complement with one bit for the sign. */
  #negative(d: bigint): Natural {
    return this.constant(BigInt.asUintN(bitLength(d) + 1, -d));
  }

  /** y modulo d, and a mask of where y < 0, for -d ≤ y < d in the form of `#negative`. */
  #lift(columns: Columns, d: bigint): [Natural, V128] {
    const bits = bitLength(d);
    const y = this.carry(columns, bits + 1);
    const negative = local(i64x2.neg(i64x2.shr_u(y[y.length - 1].vector, bits % this.w)));
    return [this.#addIf(negative, y, d, d - 1n), negative];
  }

  /** x + c where the mask is set, given that this is at most `max` modulo the next power of two. */
  #addIf(mask: V128, x: Natural, c: bigint, max: bigint): Natural {
    const masked = this.constant(c).map((limb) => ({ vector: v128.and(mask, limb.vector), max: limb.max }));
    return this.bounded(vectorsOf(this.carry(this.add([...x], masked), bitLength(max))), max);
  }

  #low(vector: V128, bits: number): Limb {
    return { vector: v128.and(vector, i64x2.const(below(bits))), max: below(bits) };
  }

  /** Adds the high part of column `at` to the next, and gives the low part. */
  #split(columns: Columns, at: number, { vector, max }: Limb): Limb {
    const held = this.w < 32 && max >> 61n ? settle(vector) : local(vector);
    this.add(columns, [{ vector: i64x2.shr_u(held, this.w), max: max >> BigInt(this.w) }], at + 1);
    return this.#low(held, this.w);
  }
}
