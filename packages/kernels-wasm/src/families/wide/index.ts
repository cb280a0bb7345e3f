import type { FieldSpec } from "@gf/core/backend";
import { MAX_WIDE_VECTORS } from "../../limits";
import type { Family } from "../family";
import { binaryScheme } from "./binary";
import { digitScheme } from "./digits";
import { limbScheme } from "./limbs";
import { prime64Scheme } from "./prime64";
import { familyOf, type Scheme } from "./scheme";

function chooseScheme(field: FieldSpec): Scheme | undefined {
  const { characteristic: p, degree: m, itemsize } = field;
  const within = (most: number, scheme?: Scheme): Scheme | undefined =>
    scheme && scheme.width <= most ? scheme : undefined;
  if (p === 2n) return within(MAX_WIDE_VECTORS.words, binaryScheme(field));
  if (m === 1 && itemsize === 8) return prime64Scheme(field);
  return within(MAX_WIDE_VECTORS.digits, digitScheme(field)) ?? within(MAX_WIDE_VECTORS.limbs, limbScheme(field));
}

/** The family of GF(2^m) for m > 16, of a prime above 2^32, or of GF(p^m) for odd p, unless its code would be too long. */
export function wideFamily(field: FieldSpec): Family | undefined {
  const scheme = chooseScheme(field);
  return scheme && familyOf(field, scheme);
}
