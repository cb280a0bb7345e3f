import type { Field } from "../field/field";
import { GF } from "../field/gf";

/** The primes next to 2^8, 2^15, 2^16, 2^26.5, 2^31 and 2^32, on both sides, and those that transforms use. */
// prettier-ignore
const WORD_PRIMES = [
  3, 127, 251, 257, 32749, 32771, 65521, 65537, 94906249, 94906297, 2013265921, 2147483647, 2147483659, 4294967291,
];

/** The primes next to 2^32, 2^53, 2^63 and 2^64, those of special forms, and the scalar field of BN254. */
// prettier-ignore
const WIDE_PRIMES = (): bigint[] => [
  2n ** 32n + 15n, 2n ** 53n - 111n, 2n ** 53n + 5n, 2n ** 61n - 1n, 2n ** 63n - 25n, 2n ** 63n + 29n,
  2n ** 64n - 2n ** 32n + 1n, 2n ** 64n - 59n, 2n ** 64n + 13n, 2n ** 128n - 159n, 2n ** 255n - 19n,
  0x30644e72e131a029b85045b68181585d2833e84879b9709143e1f593f0000001n, 2n ** 256n - 189n, 2n ** 521n - 1n,
];

/** Fields of every family, on both sides of every word size, with sparse and dense moduli, and in both modes. */
export function sampleFields(): Field[] {
  const calculate = { mode: "calculate" } as const;
  const lookup = { mode: "lookup" } as const;
  return [
    ...[1, 2, 4, 7, 8, 9, 16, 17, 31, 32].map((m) => GF(2, m)),
    ...[33, 63, 64, 65, 163].map((m) => GF(2n, m)),
    GF(2, 8, { irreduciblePoly: 0x11b, ...calculate }),
    GF(2, 8, lookup),
    GF(2, 16, calculate),
    GF(2, 12, lookup),
    GF(2n, 128, { irreduciblePoly: "x^128 + x^7 + x^2 + x + 1" }),
    ...WORD_PRIMES.map((p) => GF(p)),
    GF(929, lookup),
    ...WIDE_PRIMES().map((p) => GF(p)),
    ...[3 ** 2, 3 ** 5, 7 ** 3, 251 ** 2, 5 ** 9, 65521 ** 2].map((q) => GF(q)),
    GF(3, 5, calculate),
    GF(7, 3, lookup),
    GF(3n, 21),
    GF(2013265921n, 4),
    GF(2n ** 61n - 1n, 2),
  ];
}
