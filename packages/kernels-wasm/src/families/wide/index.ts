import type { FieldSpec } from "@gf/core/backend";
import type { Family } from "../family";

/** The family of GF(2^m) for m > 16, of a prime above 2^32, or of GF(p^m) for odd p. */
export const wideFamily: (field: FieldSpec) => Family | undefined = () => undefined;
