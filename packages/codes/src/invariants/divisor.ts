import { specOf } from "@gf/core/toolkit";
import { isZeroRun, readBatch } from "../scheme/batch";
import type { Scheme } from "../scheme/scheme";

/** Whether every two codewords are orthogonal. */
export function isSelfOrthogonal(scheme: Scheme): boolean {
  if (2 * scheme.k > scheme.n) return false;
  const { field, generator, k } = scheme;
  return isZeroRun(field, readBatch(field, generator.matmul(generator.T), "row", "read").data, 0, k * k);
}

/** A divisor of every weight that the generator matrix shows: 2 or 4 over GF(2), 3 over GF(3), and otherwise 1. */
export function evidentDivisor(scheme: Scheme): number {
  const q = specOf(scheme.field).order;
  if (q !== 2n) return q === 3n && isSelfOrthogonal(scheme) ? 3 : 1;
  const { data, count, length } = readBatch(scheme.field, scheme.generator, "row", "read");
  let residues = 0;
  for (let row = 0; row < count; row++) {
    residues |= (data as Uint8Array).subarray(row * length, (row + 1) * length).reduce((sum, bit) => sum + bit, 0) % 4;
  }
  return residues & 1 ? 1 : residues === 0 && isSelfOrthogonal(scheme) ? 4 : 2;
}
