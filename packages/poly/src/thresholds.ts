import type { FieldSpec } from "@gf/core/backend";

/** Where one algorithm hands over to the next. Lengths count coefficients. */
export interface Thresholds {
  /** The pairs of coefficients from which a product is a matrix product. */
  readonly toeplitz: number;
  /** The shorter length from which a product is Karatsuba's. */
  readonly karatsuba: number;
  /** The shorter length from which a field that has the roots multiplies by transforms. */
  readonly ntt: number;
  /** The shorter length from which any other field goes through primes that have them. */
  readonly lifting: number;
  /** The length of both divisor and quotient from which division multiplies by a reciprocal. */
  readonly newton: number;
  /** The length from which the half-gcd and Berlekamp-Massey split in two. */
  readonly halving: number;
  /** The length from which a gcd without cofactors uses the half-gcd. */
  readonly halfGcd: number;
  /** The points in a leaf of a subproduct tree. */
  readonly leaf: number;
  /** The number of both points and coefficients from which evaluation descends a subproduct tree. */
  readonly tree: number;
  /** The largest transform that one call of a kernel takes. */
  readonly largestKernel: number;
  /** The size up to which a transform is a matrix product. For a prime size it is four times this. */
  readonly directTransform: number;
  /** What a modular square costs in characteristic 2, in modular products. */
  readonly squaring: number;
  /** A polynomial is kept as terms where it has this many coefficients for each of them. */
  readonly sparsity: number;
}

/** The most bytes of a row that the contract of the transform kernels allows. */
const KERNEL_BYTES = 2 ** 25;

/** The crossovers for a field, measured on the "wasm" backend. */
export function thresholdsFor({ itemsize }: FieldSpec): Thresholds {
  const wide = itemsize > 4;
  return {
    toeplitz: wide ? 64 : 1024,
    karatsuba: 512,
    ntt: 48,
    lifting: 1024,
    newton: wide ? 16 : 64,
    halving: wide ? 16 : 64,
    halfGcd: wide ? 64 : 512,
    leaf: wide ? 8 : 32,
    tree: 1024,
    largestKernel: 2 ** Math.floor(Math.log2(KERNEL_BYTES / itemsize)),
    directTransform: 64,
    squaring: 1,
    sparsity: 64,
  };
}

/** The crossovers for GF(2)[x] in words. */
export function packedThresholds(spec: FieldSpec): Thresholds {
  return {
    ...thresholdsFor(spec),
    karatsuba: 2048,
    lifting: 32768,
    newton: 128,
    halving: 1024,
    halfGcd: 16384,
    squaring: 0.7,
  };
}
