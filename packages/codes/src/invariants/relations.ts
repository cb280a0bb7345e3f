import type { ReadonlyFieldArray } from "@gf/core";
import { arithmeticOf, copyToStore } from "@gf/core/toolkit";
import { rank } from "@gf/linalg";
import { columnsOf, echelonOf, otherPositions, type Echelon } from "../scheme/matrix";
import type { Scheme } from "../scheme/scheme";

// Each question is put to the generator matrices or to the parity checks, whichever are smaller.

function liesIn(rows: ReadonlyFieldArray, { basis, pivots }: Echelon): boolean {
  return columnsOf(rows, pivots).matmul(basis).equals(rows);
}

export function isSubcode(a: Scheme, b: Scheme): boolean {
  if (a.n !== b.n || a.k > b.k || !a.field.equals(b.field)) return false;
  if (a === b) return true;
  return a.k + b.k <= a.n ? liesIn(a.generator, b.echelon) : liesIn(b.parityCheck, echelonOf(a.parityCheck));
}

/** Whether moving the symbols so turns the first code into the second, which has the same parameters. */
export function mapsTo(a: Scheme, permutation: ArrayLike<number>, b: Scheme): boolean {
  return 2 * a.k <= a.n
    ? liesIn(columnsOf(a.generator, permutation), b.echelon)
    : liesIn(columnsOf(a.parityCheck, permutation), echelonOf(b.parityCheck));
}

export function isInformationSet(scheme: Scheme, positions: readonly number[]): boolean {
  const { n, k } = scheme;
  if (positions.length !== k) return false;
  if (2 * k <= n) return rank(columnsOf(scheme.generator, positions)) === k;
  return rank(columnsOf(scheme.parityCheck, otherPositions(n, positions))) === n - k;
}

/** Whether no column of the generator matrix is zero or a multiple of another. */
export function isProjective({ field, n, k, generator }: Scheme): boolean {
  const arithmetic = arithmeticOf(field);
  const columns = copyToStore(generator.T);
  const points = new Set<string>();
  for (let start = 0; start < n * k; start += k) {
    let lead = start;
    while (lead < start + k && arithmetic.get(columns, lead) === arithmetic.zero) lead++;
    if (lead === start + k) return false;
    arithmetic.scaleRun(k, columns, start, columns, start, arithmetic.inv(arithmetic.get(columns, lead)));
    points.add(columns.subarray(start * arithmetic.limbs, (start + k) * arithmetic.limbs).join());
  }
  return points.size === n;
}
