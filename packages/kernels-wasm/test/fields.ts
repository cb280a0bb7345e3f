import { referenceField } from "./reference";

const binary = [0b111, 0b1011, 0x13, 0x25, 0x83, 0x11d, 0x11b, 0x1f9];
const primes = [2, 3, 127, 131, 251, 257, 32749, 32771, 65521, 65537, 94906297, 2013265921, 2147483647];

/** Fields at both ends of every narrow family. */
export const fields = [
  ...binary.map((modulus) => referenceField(2, 31 - Math.clz32(modulus), modulus)),
  ...primes.map((p) => referenceField(p)),
];
