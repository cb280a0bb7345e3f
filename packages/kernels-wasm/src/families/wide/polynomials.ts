import { type i32x4, unroll, type V128 } from "../../assembler";
import { locals, outline, type Vectors, zip } from "./vectors";

/** Polynomials with a vector for each coefficient. */
export interface Polynomials {
  readonly add: (a: V128, b: V128) => V128;
  readonly sub: (a: V128, b: V128) => V128;
  /** The length of the product of two of length n. */
  readonly productLength: (n: number) => number;
  /** The product of two of one length, up to `cutoff`. */
  readonly base: (a: Vectors, b: Vectors) => Vectors;
  readonly cutoff: number;
}

/** The product of two polynomials of one length, by the instructions of a shape. */
export function schoolbook(shape: Pick<typeof i32x4, "add" | "mul">, a: Vectors, b: Vectors): Vectors {
  return unroll(2 * a.length - 1, (k) =>
    a.flatMap((x, i) => (k - i in b ? shape.mul(x, b[k - i]) : [])).reduce((sum, x) => shape.add(sum, x)),
  );
}

/** The product of two lists of locals of one length. Shorter products are functions, one a length, so the code stays short. */
export function karatsuba(ring: Polynomials): (a: Vectors, b: Vectors) => Vectors {
  const byLength: (typeof multiply | undefined)[] = [];
  const part = (a: Vectors, b: Vectors): Vectors =>
    (a.length > 1 ? (byLength[a.length] ??= outline(ring.productLength(a.length), multiply)) : multiply)(a, b);
  const multiply = (a: Vectors, b: Vectors): Vectors => locals(a.length > ring.cutoff ? halve(a, b) : ring.base(a, b));
  const halve = (a: Vectors, b: Vectors): Vectors => {
    const h = Math.ceil(a.length / 2);
    const [[a0, a1], [b0, b1]] = [a, b].map((x) => [x.slice(0, h), x.slice(h)]);
    const [low, high] = [part(a0, b0), part(a1, b1)];
    const both = part(locals(zip(a0, a1, ring.add)), locals(zip(b0, b1, ring.add)));
    const product = [...low];
    high.forEach((x, i) => (product[2 * h + i] = x));
    zip(zip(both, low, ring.sub), high, ring.sub).forEach((x, i) => {
      product[h + i] = h + i in product ? ring.add(product[h + i], x) : x;
    });
    return product.slice(0, ring.productLength(a.length));
  };
  return multiply;
}
