import { GF } from "@gf/core";
import { isPrime } from "@gf/core/integers";
import { bitLength, BoundedCache, copyElements, multiply } from "@gf/core/toolkit";
import { CACHED_PRIME_SETS } from "../limits";
import { ringOf, type ElementRing, type Vector } from "../ring";
import { part, rowsOf } from "../ring/ring";

/** The primes lie between these powers of two, so that the fastest kernels serve them and each gives many bits. */
const [LOW_BITS, HIGH_BITS] = [29, 31];

/** The order of the roots of unity that the primes have, unless too few do. */
const LARGEST_ORDER = 2 ** 23;

/** The digits that are brought into the field at a time. */
const BLOCK = 1 << 13;

interface Prime {
  readonly ring: ElementRing;
  readonly value: number;
  /** The weights that give this prime's digit from the earlier digits and its own residue. */
  readonly garner: Vector;
  /** The powers of 2^16, for the pieces of an element that may exceed the prime. */
  readonly radix: Vector;
  /** The product of the earlier primes. */
  readonly place: bigint;
}

/** Primes with large roots of unity, ascending. */
export interface Primes {
  readonly list: readonly Prime[];
  /** The largest transform that all of them have. */
  readonly largest: number;
}

const sets = /* @__PURE__ */ new BoundedCache<string, Primes>(CACHED_PRIME_SETS);

/** The largest primes that are 1 modulo `order`, until their product has enough bits. */
function choose(bits: number, order: number): { values: number[]; order: number } {
  const values: number[] = [];
  for (let p = 2 ** HIGH_BITS - order + 1, missing = bits; missing > 0; p -= order) {
    if (p < 2 ** LOW_BITS) return choose(bits, order / 2);
    if (!isPrime(p)) continue;
    values.unshift(p);
    missing -= Math.log2(p) - 1e-6;
  }
  return { values, order };
}

/** Enough primes for a sum of `terms` products of the field's elements, as integers. */
export function primesFor({ spec }: ElementRing, terms: number): Primes {
  const bits = bitLength(BigInt(terms) * (spec.order - 1n) ** 2n);
  return sets.get(`${bits} ${spec.itemsize}`, () => {
    const { values, order } = choose(bits, LARGEST_ORDER);
    const places = [1n];
    const list = values.map((value, i) => {
      const ring = ringOf(GF(value)).elements;
      const { scalars } = ring;
      const residues = places.map((place) => Number(place % BigInt(value)));
      const inverse = scalars.inv(residues[i]);
      const garner = residues.map((residue, j) => (j < i ? scalars.neg(scalars.mul(residue, inverse)) : inverse));
      const radix = Array.from({ length: Math.ceil(spec.itemsize / 2) }, (_, j) => scalars.pow(2 ** 16, j));
      places.push(places[i] * BigInt(value));
      return { ring, value, garner: ring.vector(garner), radix: ring.vector(radix), place: places[i] };
    });
    return { list, largest: order };
  });
}

/** The function that takes a's integers modulo a prime. */
function reducer({ spec }: ElementRing, a: Vector): (prime: Prime) => Vector {
  const { itemsize, order } = spec;
  const { length } = a;
  if (order <= 2 ** LOW_BITS) {
    const elements = a.data.subarray(a.offset, a.offset + length) as Uint8Array;
    const same = itemsize === 4 ? a : { data: new Uint32Array(elements), offset: 0, length };
    return () => same;
  }
  const count = Math.ceil(bitLength(order - 1n) / 16);
  const halves = new Uint16Array(a.data.buffer, a.data.byteOffset + a.offset * itemsize);
  const pieces = { data: new Uint32Array(count * length), offset: 0 };
  for (let i = 0, at = 0; i < length; i++, at += itemsize / 2) {
    for (let j = 0; j < count; j++) pieces.data[j * length + i] = halves[at + j];
  }
  return ({ ring, radix }) => {
    const out = ring.zeros(length);
    multiply(ring.field, 1, count, length, rowsOf(radix, count), rowsOf(pieces, length), rowsOf(out, length), "set");
    return out;
  };
}

/** Writes integers below 2^31 as elements of the prime field, over elements that are below 2^31 too. */
function toField({ spec }: ElementRing, out: Vector, integers: Vector): void {
  const { data, offset, length } = integers as Vector & { data: Uint32Array };
  if (spec.itemsize > 4) {
    const words = new Uint32Array(out.data.buffer, out.data.byteOffset + out.offset * spec.itemsize);
    copyElements(1, length, words, 0, spec.itemsize / 4, data, offset, 1);
    return;
  }
  const p = Number(spec.order);
  const reciprocal = 1 / p;
  // The half keeps the rounded quotient off the integers, so it is exact.
  for (let i = offset; i < offset + length; i++) data[i] -= Math.imul(((data[i] + 0.5) * reciprocal) | 0, p);
  copyElements(1, length, out.data, out.offset, 1, data, offset, 1);
}

/**
 * A product over GF(p) as one of integers: `product` takes it modulo each prime, and Garner's digits in the mixed radix
 * of the primes bring it back. Each step is a matrix product, and so runs on the backend.
 */
export function multiPrime(
  ring: ElementRing,
  a: Vector,
  b: Vector,
  { list }: Primes,
  product: (ring: ElementRing, a: Vector, b: Vector) => Vector,
): Vector {
  const reduceA = reducer(ring, a);
  const reduceB = a === b ? undefined : reducer(ring, b);
  const digits: Vector[] = [];
  for (const prime of list) {
    const x = reduceA(prime);
    const residues = product(prime.ring, x, reduceB?.(prime) ?? x);
    if (digits.length === 0) {
      digits.push(residues);
      continue;
    }
    const { length } = residues;
    const rows = [...digits, residues].map(({ data, offset }) => data.subarray(offset, offset + length));
    const digit = prime.ring.zeros(length);
    multiply(
      prime.ring.field,
      1,
      rows.length,
      length,
      rowsOf(prime.garner, rows.length),
      { rows, offset: 0 },
      rowsOf(digit, length),
      "set",
    );
    digits.push(digit);
  }
  const out = ring.zeros(digits[0].length);
  toField(ring, out, digits[0]);
  const block = ring.zeros(list.length > 1 ? Math.min(out.length, BLOCK) : 0);
  const places = list.map(({ place }) => ring.scalars.from(place % ring.spec.order));
  for (let at = 0; at < out.length; at += BLOCK) {
    for (let i = 1; i < list.length; i++) {
      const digit = part(digits[i], at, at + BLOCK);
      toField(ring, block, digit);
      ring.addScaled(out, at, part(block, 0, digit.length), places[i]);
    }
  }
  return out;
}
