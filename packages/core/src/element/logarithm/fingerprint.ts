import type { Raw } from "../../arithmetic/arithmetic";

/** 32 well-mixed bits of an element. They differ for different elements of a field of order up to 2^32. */
export function fingerprint(x: Raw): number {
  // The low bits alone would not tell the first powers of 2 apart.
  const word = Math.imul(typeof x === "number" ? x : Number(x % 4294967291n), 0x9e3779b1);
  return Math.imul(word ^ (word >>> 15), 0x85ebca6b);
}
