import type { FieldSpec } from "@gf/core/backend";
import { MAX_TRANSFORM_BYTES } from "@gf/core/toolkit";

/** Where one algorithm hands over to the next. Lengths count coefficients. */
export interface Thresholds {
  /** The length from which a sum of vectors is worth a call of a kernel. */
  readonly kernelSum: number;
  /** The same for a multiple of a vector. */
  readonly kernelMultiple: number;
  /** The pairs of coefficients from which a product is a matrix product. */
  readonly toeplitz: number;
  /** The shorter length from which a product is cut into pieces. Packed bits go to GF(2^8) for that. */
  readonly karatsuba: number;
  /** The most pieces of one such cut. */
  readonly pieces: number;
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
  /** The length from which the values of a polynomial come from its remainders in a subproduct tree. */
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

function liftingFor({ characteristic, degree, itemsize }: FieldSpec): number {
  // Past about 50 primes, their compiled kernels no longer all stay loaded.
  if (degree === 1) return itemsize > 96 ? 2 ** 13 : itemsize > 8 ? 192 : 320;
  if (characteristic > 2n || degree < 5) return itemsize > 4 ? 64 * degree : 80 * degree;
  // Binary fields have long slots and fast matrix products: in the small ones Toom and Cook stay ahead up to the limit.
  return degree <= 16 ? Infinity : itemsize > 4 ? 2 ** 13 : 2 ** 17;
}

/** The crossovers for a field, measured on the "wasm" backend. */
export function thresholdsFor(spec: FieldSpec): Thresholds {
  const { characteristic, degree, itemsize } = spec;
  const wide = itemsize > 4;
  // Whether a product of two scalars costs much more than a look-up.
  const slow = wide || (degree > 1 && spec.order > 2 ** 20);
  const nibbles = characteristic === 2n && itemsize <= 2;
  return {
    kernelSum: wide ? 32 : 256,
    kernelMultiple: slow ? 16 : 160,
    toeplitz: slow ? 64 : 600,
    karatsuba: nibbles ? 1024 / itemsize : slow ? 192 : 384,
    pieces: nibbles ? 64 / itemsize : 32,
    ntt: slow ? 8 : 24,
    lifting: liftingFor(spec),
    newton: slow ? 16 : 64,
    halving: slow ? 32 : 128,
    halfGcd: slow ? 128 : 1024,
    leaf: slow ? 8 : 32,
    tree: 1024,
    largestKernel: 2 ** Math.floor(Math.log2(MAX_TRANSFORM_BYTES / itemsize)),
    directTransform: 64,
    squaring: 0.7,
    sparsity: 64,
  };
}

/** The crossovers for GF(2)[x] in words. */
export function packedThresholds(spec: FieldSpec): Thresholds {
  const products = { karatsuba: 2048, lifting: 2 ** 20 };
  return { ...thresholdsFor(spec), ...products, newton: 128, halving: 1024, halfGcd: 8192 };
}
