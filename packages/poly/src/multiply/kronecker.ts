import { compute } from "@gf/core/toolkit";
import { ringOf, type ElementRing, type Vector } from "../ring";
import { part } from "../ring/ring";

/** Whether the long product over the prime field is within the limit of a length. */
export function suitsKronecker(ring: ElementRing, a: Vector, b: Vector): boolean {
  return (a.length + b.length) * (2 * ring.spec.degree - 1) <= primeRingOf(ring).maxLength;
}

function primeRingOf(ring: ElementRing): ElementRing {
  return ringOf(ring.field.primeSubfield).elements;
}

/** The bytes of a vector, on a little-endian machine as every host of WebAssembly is. */
function bytesOf({ data, offset }: Vector, itemsize: number): Uint8Array {
  return new Uint8Array(data.buffer, data.byteOffset + offset * itemsize);
}

/** The digits in radix p of each element, at the start of its slot. */
function spread(ring: ElementRing, prime: ElementRing, a: Vector, slot: number): Vector {
  const { characteristic, degree: m, itemsize } = ring.spec;
  const out = prime.zeros((a.length - 1) * slot + m);
  if (characteristic === 2n) {
    const [bytes, bits] = [bytesOf(a, itemsize), bytesOf(out, 1)];
    for (let i = 0; i < a.length; i++) {
      for (let j = 0; j < m; j++) bits[i * slot + j] = (bytes[i * itemsize + (j >> 3)] >> (j & 7)) & 1;
    }
  } else if (itemsize <= 4) {
    const p = Number(characteristic);
    for (let i = 0; i < a.length; i++) {
      for (let x = Number(ring.get(a, i)), at = i * slot; x > 0; x = Math.floor(x / p)) prime.set(out, at++, x % p);
    }
  } else {
    for (let i = 0; i < a.length; i++) {
      for (let x = BigInt(ring.get(a, i)), at = i * slot; x > 0n; x /= characteristic) {
        prime.set(out, at++, prime.scalars.from(x % characteristic));
      }
    }
  }
  return prime.fromVector(out);
}

/** The elements whose `count` digits start each slot. */
function collect(ring: ElementRing, prime: ElementRing, digits: Vector, slot: number, count: number): Vector {
  const { characteristic, itemsize } = ring.spec;
  const out = ring.zeros(Math.ceil(digits.length / slot));
  if (characteristic === 2n) {
    const [bytes, bits] = [bytesOf(out, itemsize), bytesOf(digits, 1)];
    for (let i = 0; i < out.length; i++) {
      for (let j = 0; j < count; j++) bytes[i * itemsize + (j >> 3)] |= bits[i * slot + j] << (j & 7);
    }
  } else if (itemsize <= 4) {
    const p = Number(characteristic);
    for (let i = 0; i < out.length; i++) {
      let x = 0;
      for (let j = count - 1; j >= 0; j--) x = x * p + Number(prime.get(digits, i * slot + j));
      ring.set(out, i, x);
    }
  } else {
    for (let i = 0; i < out.length; i++) {
      let x = 0n;
      for (let j = count - 1; j >= 0; j--) x = x * characteristic + BigInt(prime.get(digits, i * slot + j));
      ring.set(out, i, x);
    }
  }
  return out;
}

/**
 * A product over GF(p^m) as one over GF(p), by Kronecker's substitution: each element's digits get a slot of 2m - 1
 * places, which holds a product of two before it is reduced.
 */
export function kronecker(ring: ElementRing, a: Vector, b: Vector): Vector {
  const { scalars, spec } = ring;
  const m = spec.degree;
  const slot = 2 * m - 1;
  const prime = primeRingOf(ring);
  const x = spread(ring, prime, a, slot);
  const digits = prime.copy(prime.mul(x, a === b ? x : spread(ring, prime, b, slot)), (a.length + b.length - 1) * slot);
  const [low, high] = [collect(ring, prime, digits, slot, m), collect(ring, prime, part(digits, m), slot, m - 1)];
  compute(ring.field, "addMul", low.length, low, low, high, scalars.pow(scalars.from(spec.characteristic), m));
  return low;
}
