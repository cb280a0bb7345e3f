import type { Arithmetic, Raw } from "../arithmetic/arithmetic";
import { mod } from "../integers/bits";
import type { Integer } from "../toolkit/arguments";

/** x^e for any integer e. */
export function power(arithmetic: Arithmetic, x: Raw, e: Integer): Raw {
  const [base, size] = e < 0 ? [arithmetic.inv(x), -e] : [x, e];
  const { order } = arithmetic.spec;
  // Into 1 to q - 1 and not 0 to q - 2, so that zero stays zero.
  return arithmetic.pow(base, size < order ? size : ((BigInt(size) - 1n) % (order - 1n)) + 1n);
}

/** The element 1 + 1 + ... + 1, of n terms, for any integer n. */
export function multipleOfOne(arithmetic: Arithmetic, n: bigint): Raw {
  return arithmetic.from(mod(n, arithmetic.spec.characteristic));
}
