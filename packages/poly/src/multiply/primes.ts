import { GF } from "@gf/core";
import { isPrime } from "@gf/core/integers";
import { bitLength, BoundedCache } from "@gf/core/toolkit";
import { CACHED_PRIME_SETS } from "../limits";
import { ringOf, type ElementRing, type Vector } from "../ring";

/** The primes lie between these powers of two, so that the fastest kernels serve them and each gives many bits. */
export const LOW_BITS = 29;
const HIGH_BITS = 31;

/** The order of the roots of unity that the primes have, unless too few do. */
const LARGEST_ORDER = 2 ** 23;

interface Prime {
  readonly ring: ElementRing;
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
      return { ring, garner: ring.vector(garner), radix: ring.vector(radix), place: places[i] };
    });
    return { list, largest: order };
  });
}
