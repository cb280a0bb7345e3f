import { bitLength, copyElements, multiply } from "@gf/core/toolkit";
import type { ElementRing, Vector } from "../ring";
import { part, rowsOf } from "../ring/ring";
import { LOW_BITS, type Primes } from "./primes";

/** The coefficients that are converted at a time, so that their pieces and digits stay in the cache. */
const BLOCK = 1 << 12;

/** a's integers modulo each prime. Those that may exceed a prime are cut into pieces of 16 bits first. */
function residuesOf({ spec: { itemsize, order } }: ElementRing, a: Vector, { list }: Primes): Vector[] {
  const { data, offset, length } = a;
  if (order <= 2 ** LOW_BITS) {
    const elements = data.subarray(offset, offset + length) as Uint8Array;
    const same = itemsize === 4 ? a : { data: new Uint32Array(elements), offset: 0, length };
    return list.map(() => same);
  }
  const count = Math.ceil(bitLength(order - 1n) / 16);
  const halves = new Uint16Array(data.buffer, data.byteOffset + offset * itemsize);
  const pieces = new Uint32Array(count * Math.min(length, BLOCK));
  const residues = list.map(({ ring }) => ring.zeros(length));
  for (let start = 0; start < length; start += BLOCK) {
    const n = Math.min(BLOCK, length - start);
    for (let j = 0, step = itemsize >> 1; j < count; j++) {
      for (let i = 0, at = start * step + j; i < n; i++, at += step) pieces[j * n + i] = halves[at];
    }
    const matrix = rowsOf({ data: pieces, offset: 0 }, n);
    list.forEach(({ ring, radix }, i) => {
      multiply(ring.field, 1, count, n, rowsOf(radix, count), matrix, rowsOf(part(residues[i], start), n), "set");
    });
  }
  return residues;
}

/** Writes integers below 2^31 as elements of the prime field, over elements that are below 2^31 too. It spoils the integers. */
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

/** The integers with these residues, in the field. Garner's method gives their digits in the mixed radix of the primes. */
function recombine(ring: ElementRing, residues: readonly Vector[], { list }: Primes): Vector {
  const out = ring.zeros(residues[0].length);
  const width = Math.min(out.length, BLOCK);
  const [digits, elements] = [list[0].ring.zeros(list.length * width), ring.zeros(width)];
  const places = list.map(({ place }) => ring.scalars.from(place % ring.spec.order));
  for (let start = 0; start < out.length; start += width) {
    const n = Math.min(width, out.length - start);
    const digit = (i: number): Vector => part(digits, i * width, i * width + n);
    list.forEach(({ ring: prime, garner }, i) => {
      const block = part(residues[i], start, start + n);
      prime.write(digit(i), 0, block);
      if (i === 0) return;
      multiply(prime.field, 1, i + 1, n, rowsOf(garner, i + 1), rowsOf(digits, width), rowsOf(block, n), "set");
      prime.write(digit(i), 0, block);
    });
    toField(ring, part(out, start), digit(0));
    for (let i = 1; i < list.length; i++) {
      toField(ring, elements, digit(i));
      ring.addScaled(out, start, part(elements, 0, n), places[i]);
    }
  }
  return out;
}

/** A product over GF(p) as one of integers, which `product` takes modulo each prime into a fresh vector. */
export function multiPrime(
  ring: ElementRing,
  a: Vector,
  b: Vector,
  primes: Primes,
  product: (ring: ElementRing, a: Vector, b: Vector) => Vector,
): Vector {
  const left = residuesOf(ring, a, primes);
  const right = a === b ? left : residuesOf(ring, b, primes);
  const products = primes.list.map((prime, i) => product(prime.ring, left[i], right[i]));
  return recombine(ring, products, primes);
}
