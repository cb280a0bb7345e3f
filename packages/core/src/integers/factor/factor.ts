import type { Integer } from "../../toolkit/arguments";

/** A prime and the number of times that it divides an integer. */
export interface PrimeFactor<T extends Integer = bigint> {
  readonly factor: T;
  readonly multiplicity: number;
}

/** The prime power that an entry of a factorisation stands for. */
export function primePower({ factor, multiplicity }: PrimeFactor): bigint {
  return factor ** BigInt(multiplicity);
}
