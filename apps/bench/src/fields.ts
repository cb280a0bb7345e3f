import { type Field, GF } from "@gf/core";

/** A field by the name that titles give it. It is built in its row's process, not when rows are listed. */
export interface NamedField<E extends number | bigint = number> {
  readonly name: string;
  readonly build: () => Field<E>;
}

function small(name: string, p: number, m = 1): NamedField {
  return { name, build: () => GF(p, m) };
}

function largePrime(name: string, p: bigint): NamedField<bigint> {
  return { name, build: () => GF(p) };
}

export const BIT = small("GF(2)", 2);
export const BYTE = small("GF(2^8)", 2, 8);
export const BINARY_16 = small("GF(2^16)", 2, 16);
export const BINARY_32 = small("GF(2^32)", 2, 32);
export const TERNARY_5 = small("GF(3^5)", 3, 5);
export const PRIME_16 = small("GF(65521)", 65521);
export const BABY_BEAR = small("BabyBear", 2013265921);

export const MERSENNE_61 = largePrime("GF(2^61 - 1)", 2n ** 61n - 1n);
export const GOLDILOCKS = largePrime("Goldilocks", 2n ** 64n - 2n ** 32n + 1n);
export const CURVE_25519 = largePrime("GF(2^255 - 19)", 2n ** 255n - 19n);
export const BN254 = largePrime("BN254 scalars", 0x30644e72e131a029b85045b68181585d2833e84879b9709143e1f593f0000001n);
export const BLS12_381 = largePrime(
  "BLS12-381 scalars",
  0x73eda753299d7d483339d80809a1d80553bda402fffe5bfeffffffff00000001n,
);

export const BINARY_128: NamedField<bigint> = {
  name: "GF(2^128)",
  build: () => GF(2n, 128, { irreduciblePoly: "x^128 + x^7 + x^2 + x + 1" }),
};
