import { factors } from "@gf/core/integers";
import { compute, copyElements, kernelFor, multiply, type Raw } from "@gf/core/toolkit";
import { part, rowsOf, type ElementRing, type Vector } from "../ring";
import { bluestein } from "./bluestein";
import { powers, table } from "../ring/tables";

/** Below this size a batch goes faster through the matrix product than through the kernel. */
const SMALLEST_BATCHED = 32;

/** Each `height` × `width` matrix of a batch, transposed. */
function transpose(
  { scalars: { limbs } }: ElementRing,
  out: Vector,
  input: Vector,
  height: number,
  width: number,
): void {
  const [lines, length] = [Math.min(height, width), Math.max(height, width)];
  // The long side is cut into runs, so that what one line brings into the cache still serves the next.
  const run = 256;
  const [toLine, toStep, fromLine, fromStep] = height < width ? [1, height, width, 1] : [height, 1, 1, width];
  for (let at = 0; at < input.length; at += height * width) {
    for (let j = 0; j < length; j += run) {
      for (let i = 0; i < lines; i++) {
        const to = out.offset + at + i * toLine + j * toStep;
        const from = input.offset + at + i * fromLine + j * fromStep;
        copyElements(limbs, Math.min(run, length - j), out.data, to, toStep, input.data, from, fromStep);
      }
    }
  }
}

/** Multiplies each row of a matrix by the same factors, as many as a row is long. */
export function scaleRows(ring: ElementRing, out: Vector, matrix: Vector, weights: Vector): void {
  const { length } = weights;
  for (let at = 0; at < matrix.length; at += length) {
    compute(ring.field, "mul", length, part(out, at), part(matrix, at), weights);
  }
}

function byMatrix(ring: ElementRing, out: Vector, input: Vector, size: number, root: Raw): void {
  const matrix = table(ring, `matrix ${size} ${root}`, () => {
    const [all, entries] = [powers(ring, root, size), ring.zeros(size * size)];
    for (let i = 0; i < entries.length; i++) ring.set(entries, i, ring.get(all, (Math.floor(i / size) * i) % size));
    return entries;
  });
  multiply(
    ring.field,
    input.length / size,
    size,
    size,
    rowsOf(input, size),
    rowsOf(matrix, size),
    rowsOf(out, size),
    "set",
  );
}

/** Cooley and Tukey's step: `count` transforms of size `inner`, twiddle factors, and `inner` of size `count`. */
function split(ring: ElementRing, out: Vector, input: Vector, inner: number, count: number, root: Raw): void {
  const twiddles = table(ring, `twiddles ${inner} ${count} ${root}`, () => {
    const [all, entries] = [powers(ring, root, inner * count), ring.zeros(inner * count)];
    for (let j = 0; j < count; j++) ring.write(entries, j * inner, ring.gather(all, 0, j, inner));
    return entries;
  });
  const work = ring.zeros(input.length);
  transpose(ring, out, input, inner, count);
  transform(ring, work, out, inner, ring.scalars.pow(root, count));
  scaleRows(ring, work, work, twiddles);
  transpose(ring, out, work, count, inner);
  transform(ring, work, out, count, ring.scalars.pow(root, inner));
  transpose(ring, out, work, inner, count);
}

/** The divisor of a size that is split off: the largest that the kernel takes, or one near the square root. */
function innerSize({ thresholds }: ElementRing, size: number): number {
  const twos = Math.min(size & -size, thresholds.largestKernel);
  if (twos >= SMALLEST_BATCHED) return twos;
  const primes = factors(size).flatMap(({ factor, multiplicity }) => Array<number>(multiplicity).fill(factor));
  return primes.reduceRight((divisor, prime) => ((divisor * prime) ** 2 <= size ? divisor * prime : divisor), 1);
}

/** Writes the transform of each row of `size` elements, for a root of that order. `out` does not overlap the input. */
export function transform(ring: ElementRing, out: Vector, input: Vector, size: number, root: Raw): void {
  const { largestKernel, directTransform } = ring.thresholds;
  const rows = input.length / size;
  if ((size & (size - 1)) === 0 && size <= largestKernel && (size >= SMALLEST_BATCHED || rows === 1)) {
    kernelFor(ring.spec, "ntt", undefined, input.length)(size, rows, BigInt(root), out, input);
    return;
  }
  const inner = size <= directTransform ? 1 : innerSize(ring, size);
  if (inner > 1) split(ring, out, input, inner, size / inner, root);
  else if (size <= 4 * directTransform) byMatrix(ring, out, input, size, root);
  else for (let at = 0; at < input.length; at += size) bluestein(ring, part(out, at), part(input, at, at + size), root);
}
