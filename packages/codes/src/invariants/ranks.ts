import type { ReadonlyFieldArray } from "@gf/core";
import { specOf } from "@gf/core/toolkit";
import { ColumnWalk, walkSteps } from "../search/columns";
import { chooseUpTo, type Meter } from "../search/effort";

/** The steps of `weightsByRanks`. */
export function rankSteps(n: number, k: number): number {
  return walkSteps(chooseUpTo(n, k), 1 + n / (k + 1), k);
}

/**
 * The weight distribution of the span of independent rows, for a short code over a field of any size.
 *
 * q^(k - rank S) codewords vanish on a set S of positions, which by Greene's theorem fixes the weights. Each S is its
 * greedy basis I with any of the z columns that earlier ones of I span, so Σ A_w x^(n-w) = Σ q^(k-|I|) (x-1)^|I| x^z.
 */
export function weightsByRanks(matrix: ReadonlyFieldArray, meter: Meter): bigint[] {
  const [k, n] = matrix.shape;
  const q = specOf(matrix.field).order;
  const walk = new ColumnWalk(matrix, meter);
  const bases = Array.from({ length: k + 1 }, () => new Float64Array(n + 1));
  const visit = (rank: number, first: number, spanned: number): void => {
    for (let j = first; j < n; j++) {
      if (walk.isSpanned(rank, j)) {
        spanned++;
      } else if (rank + 1 === k) {
        bases[k][spanned + n - 1 - j]++;
      } else {
        walk.choose(rank, j, j + 1);
        visit(rank + 1, j + 1, spanned);
      }
    }
    bases[rank][spanned]++;
  };
  visit(0, 0, 0);
  let sum = new Array<bigint>(n + 1).fill(0n);
  for (let rank = k, words = 1n; rank >= 0; rank--, words *= q) {
    sum = sum.map((c, z, old) => (z > 0 ? old[z - 1] : 0n) - c + words * BigInt(bases[rank][z]));
  }
  return sum.reverse();
}
