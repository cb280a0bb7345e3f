import { referenceField } from "./reference";

const binary = [0b111, 0b1011, 0x13, 0x25, 0x83, 0x11d, 0x11b, 0x1f9, 0x211, 0x1053, 0x201b, 0x8003, 0x1100b];

/** Both sides of every size at which a family, its sums of products or its limbs change. */
// prettier-ignore
export const primes = [
  2, 3, 89, 97, 127, 131, 251, 257, 5791, 5801, 32749, 32771, 46337, 46349, 65521, 65537, 8388593, 8388617, 2013265921,
  2147483647, 2147483659, 4294967291,
];

/** Fields at both ends of every narrow family. */
export const fields = [
  ...binary.map((modulus) => referenceField(2, 31 - Math.clz32(modulus), modulus)),
  ...primes.map((p) => referenceField(p)),
  referenceField(3, 5, 250),
  referenceField(251, 2, 251 ** 2 + 1),
  ...[2, 251, 65537].map((p) => referenceField(p, 1, p, "lookup")),
  referenceField(2, 8, 0x11b, "lookup"),
  referenceField(2, 20, 0x100009, "lookup"),
  referenceField(263, 2, 263 ** 2 + 1, "lookup"),
];
