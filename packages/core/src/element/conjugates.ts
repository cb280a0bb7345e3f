import type { Arithmetic, Raw } from "../arithmetic/arithmetic";
import { toDigits } from "../arithmetic/digits";
import type { FieldSpec } from "../backend/operands";
import { mod } from "../integers/bits";
import { checkInteger, type Integer } from "../toolkit/arguments";
import { perField } from "./per-field";

/** The exponent of the k-th power of the Frobenius automorphism, for any integer k. */
export function frobeniusExponent({ characteristic, degree }: FieldSpec, k: Integer): bigint {
  return characteristic ** mod(checkInteger(k, "k"), BigInt(degree));
}

/** The exponent that gives the norm, the product of an element's conjugates. */
export function normExponent({ characteristic, order }: FieldSpec): bigint {
  return (order - 1n) / (characteristic - 1n);
}

/** Tr(x^i) for each i < m. These are the power sums of the modulus's roots, which Newton's identities give. */
function traceForm({ characteristic: p, degree, modulus }: FieldSpec): bigint[] {
  const terms = modulus.flatMap((c, j) => (c && j ? [j] : []));
  const sums = [BigInt(degree) % p];
  for (let i = 1; i < degree; i++) {
    let sum = BigInt(i) * modulus[i];
    for (const j of terms) if (j < i) sum += modulus[j] * sums[i - j];
    sums.push(mod(-sum, p));
  }
  return sums;
}

/** The trace to GF(p), the sum of an element's conjugates. It is linear, so it takes no product in the field. */
export const traceOf = /* @__PURE__ */ perField(({ spec }: Arithmetic): ((x: Raw) => Raw) => {
  if (spec.degree === 1) return (x) => x;
  const form = traceForm(spec);
  if (spec.itemsize > 4) {
    const { characteristic: p, degree } = spec;
    return (x) => toDigits(BigInt(x), p, degree).reduce((sum, c, i) => sum + c * form[degree - 1 - i], 0n) % p;
  }
  const p = Number(spec.characteristic);
  const weights = form.map(Number);
  return (x) => {
    let [sum, rest] = [0, Number(x)];
    for (const weight of weights) {
      const higher = Math.floor(rest / p);
      sum += weight * (rest - higher * p);
      rest = higher;
    }
    return sum % p;
  };
});
