import { invModBig } from "../integers/euclid";
import { power } from "../integers/power";
import type { QuotientRing } from "./quotient-ring";

/** The integers mod p, in a type `T` that holds their products exactly. Zero is falsy. */
interface Scalars<T> {
  from: (value: bigint) => T;
  /** c + a·b. */
  mulAdd: (c: T, a: T, b: T) => T;
  /** -1 / a. */
  negatedInverse: (a: T) => T;
}

/** A quotient ring whose residues are lists of coefficients, lowest degree first, without leading zeros. */
export interface OddRing<T> extends QuotientRing<T[]> {
  /** Whether x^exponent = 1. */
  orderDivides(exponent: bigint): boolean;
}

function ringOver<T>({ from, mulAdd, negatedInverse }: Scalars<T>, p: bigint, modulus: readonly bigint[]): OddRing<T> {
  const [zero, one, minusOne] = [0n, 1n, p - 1n].map(from);
  const zeros = (length: number): T[] => new Array<T>(length).fill(zero);
  const support = (a: readonly T[]): number[] => {
    const degrees: number[] = [];
    for (let i = 0; i < a.length; i++) if (a[i]) degrees.push(i);
    return degrees;
  };
  const trim = (a: T[]): T[] => {
    while (a.length && !a[a.length - 1]) a.pop();
    return a;
  };
  /** The function that reduces its argument modulo `b`, in place. It skips the zeros of both. */
  const reducer = (b: readonly T[]): ((a: T[]) => T[]) => {
    const terms = support(b);
    const scale = negatedInverse(b[b.length - 1]);
    return (a) => {
      for (let shift = a.length - b.length; shift >= 0; shift--) {
        const top = a[shift + b.length - 1];
        if (!top) continue;
        const quotient = mulAdd(zero, top, scale);
        for (const i of terms) a[shift + i] = mulAdd(a[shift + i], quotient, b[i]);
      }
      return trim(a);
    };
  };
  const addMultiple = (sum: T[], scale: T, a: readonly T[], shift: number): void => {
    if (scale) for (let i = 0; i < a.length; i++) sum[shift + i] = mulAdd(sum[shift + i], scale, a[i]);
  };

  const f = modulus.map(from).reverse();
  const m = f.length - 1;
  const x = [zero, one];
  const reduce = reducer(f);
  const multiply = (a: T[], b: T[]): T[] => {
    const product = zeros(a.length + b.length);
    for (let i = 0; i < a.length; i++) addMultiple(product, a[i], b, i);
    return reduce(product);
  };
  const spreads = Number(p) * support(f).length < 2 * m;
  // The powers of x^p, as far as they have been needed. Frobenius is linear, and these are its matrix.
  const rows = [[one]];

  return {
    x,
    frobenius(a) {
      if (spreads) {
        const image = zeros(a.length * Number(p));
        a.forEach((c, i) => (image[i * Number(p)] = c));
        return reduce(image);
      }
      const image = zeros(m);
      a.forEach((c, i) => {
        rows[i] ??= i === 1 ? power(x, p, [one], multiply) : multiply(rows[1], rows[i - 1]);
        addMultiple(image, c, rows[i], 0);
      });
      return trim(image);
    },
    sharedDegree(residue) {
      let a = f.slice();
      let b = [...residue, zero, zero];
      b[1] = mulAdd(b[1], one, minusOne);
      while (trim(b).length) [a, b] = [b, reducer(b)(a)];
      return a.length - 1;
    },
    orderDivides(exponent) {
      const result = power(x, exponent, [one], multiply);
      return result.length === 1 && result[0] === one;
    },
  };
}

/** GF(p)[x] / (f) for an odd prime p. `modulus` is f, highest degree first, of degree 2 or more. */
export function oddRing(p: bigint, modulus: readonly bigint[]): OddRing<unknown> {
  const negatedInverse = (a: bigint): bigint => p - (a === 1n ? a : (invModBig(a, p) ?? 0n));
  if (p >= 2 ** 26) {
    return ringOver<bigint>({ from: BigInt, mulAdd: (c, a, b) => (c + a * b) % p, negatedInverse }, p, modulus);
  }
  const prime = Number(p);
  const mulAdd = (c: number, a: number, b: number): number => {
    // The sum is below 2^52, so the quotient is exact.
    const sum = c + a * b;
    return (sum - Math.floor(sum / prime) * prime) | 0;
  };
  return ringOver({ from: Number, mulAdd, negatedInverse: (a) => Number(negatedInverse(BigInt(a))) }, p, modulus);
}
