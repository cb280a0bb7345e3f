import type { Arithmetic, Raw } from "../../../arithmetic/arithmetic";
import { copyElements } from "../../../arithmetic/copy";
import type { Store } from "../../operands";

/**
 * The transform of `length` elements and the zeros after them, in a store that the next call overwrites.
 *
 * Each level joins pairs of transforms of size l. At first the l values of one lie apart, so that a run shares its
 * twiddle factor; halfway they are transposed to lie together. So every run has at least √size / 2 elements.
 */
export function stockham(
  arithmetic: Arithmetic,
  size: number,
  root: Raw,
): (data: Store, offset: number, length: number) => Store {
  const { limbs } = arithmetic;
  const half = size >> 1;
  const [powers, twiddles] = [arithmetic.allocate(half + 1), arithmetic.allocate(half)];
  arithmetic.set(powers, 0, arithmetic.one);
  for (let l = 1; l < half; l *= 2, root = arithmetic.mul(root, root))
    arithmetic.scaleRun(l, powers, l, powers, 0, root);
  let [x, y] = [arithmetic.allocate(size), arithmetic.allocate(size)];
  const butterflies = (n: number, sum: number, difference: number, even: number, odd: number): void => {
    arithmetic.addRun(n, y, sum, x, even, x, odd);
    arithmetic.subRun(n, y, difference, x, even, x, odd);
  };

  return (data, offset, length) => {
    copyElements(limbs, length, x, 0, 1, data, offset, 1);
    new Uint8Array(x.buffer).fill(0, length * arithmetic.spec.itemsize);
    let [l, m] = [1, half];
    for (; l <= m; l *= 2, m >>= 1, [x, y] = [y, x]) {
      for (let k = 0; k < l; k++) {
        const odd = (2 * k + 1) * m;
        if (k > 0) arithmetic.scaleRun(m, x, odd, x, odd, arithmetic.get(powers, k * m));
        butterflies(m, k * m, k * m + half, odd - m, odd);
      }
    }
    if (m === 0) return x;
    for (let j = 0; j < 2 * m; j++) copyElements(limbs, l, y, j * l, 1, x, j, 2 * m);
    for ([x, y] = [y, x]; m > 0; l *= 2, m >>= 1, [x, y] = [y, x]) {
      copyElements(limbs, l, twiddles, 0, 1, powers, 0, m);
      for (let even = 0; even < half; even += l) {
        arithmetic.mulRun(l, x, even + half, x, even + half, twiddles, 0);
        butterflies(l, 2 * even, 2 * even + l, even, even + half);
      }
    }
    return x;
  };
}
