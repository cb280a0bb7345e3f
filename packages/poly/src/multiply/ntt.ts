import { compute, kernelFor, Random, type Raw } from "@gf/core/toolkit";
import type { ElementRing, Vector } from "../ring";
import { integerIn } from "../ring/derivative";
import { randomElement } from "../ring/random";
import { part } from "../ring/ring";

/** The elements of the transforms that are multiplied at a time, so that all blocks stay in the cache together. */
const POINTS_AT_ONCE = 1 << 13;

const knownRoots = /* @__PURE__ */ new WeakMap<ElementRing, bigint[]>();

/** Entry i has order 2^i. Unlike `primitiveRootOfUnity`, finding them never factors q - 1. */
function rootsOf(ring: ElementRing): bigint[] {
  let roots = knownRoots.get(ring);
  if (roots) return roots;
  const { scalars, spec } = ring;
  const units = spec.order - 1n;
  const twos = units & -units;
  const random = new Random(0);
  do {
    const powers: Raw[] = [scalars.pow(randomElement(ring, random, 1), units / twos)];
    while (powers[0] !== scalars.one) powers.unshift(scalars.mul(powers[0], powers[0]));
    roots = powers.map(BigInt);
  } while (1n << BigInt(roots.length - 1) < twos);
  knownRoots.set(ring, roots);
  return roots;
}

function rootOf(ring: ElementRing, size: number): bigint {
  return rootsOf(ring)[31 - Math.clz32(size)];
}

/** The least power of two that is at least `length`. */
export function sizeFor(length: number): number {
  return length <= 1 ? 1 : 2 ** (32 - Math.clz32(length - 1));
}

/** The largest size at which the field's own transform can run in one call of a kernel. */
export function largestTransform(ring: ElementRing): number {
  return Math.min(ring.rootOrder, ring.thresholds.largestKernel);
}

/** a modulo x^size - 1. */
export function fold(ring: ElementRing, a: Vector, size: number): Vector {
  if (a.length <= size) return a;
  const out = ring.copy(part(a, 0, size));
  for (let at = size; at < a.length; at += size) ring.accumulate("add", out, 0, part(a, at, at + size));
  return out;
}

/** The `size` coefficients of a · b modulo x^size - 1, and zeros up to `length`. */
export function cyclicProduct(ring: ElementRing, a: Vector, b: Vector, size: number, length = size): Vector {
  const out = ring.zeros(length);
  const [x, y] = [fold(ring, a, size), fold(ring, b, size)];
  kernelFor(ring.spec, "cyclicProduct", undefined, size)(size, rootOf(ring, size), out, x, x.length, y, y.length);
  return out;
}

/** A product a little longer than a power of two: the few coefficients that wrap around come from a short product. */
function unwrapped(ring: ElementRing, a: Vector, b: Vector, size: number): Vector {
  const length = a.length + b.length - 1;
  const excess = length - size;
  const out = cyclicProduct(ring, a, b, size, length);
  const low = part(ring.mul(ring.slice(a, 0, excess), ring.slice(b, 0, excess)), 0, excess);
  ring.write(out, size, part(out, 0, excess));
  ring.accumulate("sub", out, size, low);
  ring.write(out, 0, ring.copy(low, excess));
  return out;
}

/** A product in blocks, each transformed once. Those of the result are sums of products, point by point. */
function byBlocks(ring: ElementRing, a: Vector, b: Vector, size: number): Vector {
  const { field, scalars } = ring;
  const block = 2 * b.length <= size ? size - b.length + 1 : size / 2;
  const ntt = kernelFor(ring.spec, "ntt", undefined, a.length + b.length);
  const root = rootOf(ring, size);
  const transformed = (f: Vector, start: number, scale: Raw): Vector => {
    const values = ring.zeros(size);
    const piece = part(f, start, start + block);
    if (scale === scalars.one) ring.write(values, 0, piece);
    else compute(field, "mul", piece.length, values, piece, scale);
    ntt(size, 1, root, values, values);
    return values;
  };
  const scale = scalars.inv(integerIn(ring, size));
  const inverse = BigInt(scalars.inv(scalars.from(root)));
  const right = Array.from({ length: Math.ceil(b.length / block) }, (_, j) => transformed(b, j * block, scale));
  const out = ring.zeros(a.length + b.length - 1);
  const sum = ring.zeros(size);
  // Entry j is the block of a that meets block j of b in the current block of the result.
  const left: (Vector | undefined)[] = [];
  for (let start = 0; start < a.length + (right.length - 1) * block; start += block) {
    left.unshift(start < a.length ? transformed(a, start, scalars.one) : undefined);
    left.length = right.length;
    const pairs = right.flatMap((y, j) => (left[j] ? [[left[j], y]] : []));
    for (let at = 0; at < size; at += POINTS_AT_ONCE) {
      const points = part(sum, at, at + POINTS_AT_ONCE);
      pairs.forEach(([x, y], j) => {
        if (j === 0) compute(field, "mul", points.length, points, part(x, at), part(y, at));
        else compute(field, "addMul", points.length, points, points, part(x, at), part(y, at));
      });
    }
    ntt(size, 1, inverse, sum, sum);
    ring.accumulate("add", out, start, part(sum, 0, out.length - start));
  }
  return out;
}

/** All coefficients of a · b by transforms of the field itself, up to the size `largest`. a is no shorter than b. */
export function fourierProduct(ring: ElementRing, a: Vector, b: Vector, largest = largestTransform(ring)): Vector {
  const length = a.length + b.length - 1;
  const size = sizeFor(length);
  const balanced = Math.max(8 * sizeFor(b.length), 64 * ring.thresholds.ntt);
  if (size > 2 * balanced) return byBlocks(ring, a, b, Math.min(largest, sizeFor(balanced)));
  if (8 * length <= 5 * size && size <= 2 * largest) return unwrapped(ring, a, b, size / 2);
  return size <= largest ? part(cyclicProduct(ring, a, b, size), 0, length) : byBlocks(ring, a, b, largest);
}
