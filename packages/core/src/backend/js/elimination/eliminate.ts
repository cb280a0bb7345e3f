import { arithmeticOf } from "../../../arithmetic";
import { copyElements } from "../../../arithmetic/copy";
import type { Kernel } from "../../kernel";
import type { Eliminate } from "../../kernels/elimination";
import type { FieldSpec } from "../../operands";

export function eliminate(field: FieldSpec): Kernel<Eliminate> {
  const arithmetic = arithmeticOf(field);
  const { limbs, zero, one } = arithmetic;
  const run: Eliminate = (m, n, { data, offset, rowStride }, pivots, swaps) => {
    const spare = arithmetic.allocate(n);
    let rank = 0;
    for (let j = 0; j < n && rank < m; j++) {
      let found = rank;
      while (found < m && arithmetic.get(data, offset + found * rowStride + j) === zero) found++;
      if (found === m) continue;
      const top = offset + rank * rowStride;
      if (found > rank) {
        const other = offset + found * rowStride;
        copyElements(limbs, n, spare, 0, 1, data, top, 1);
        copyElements(limbs, n, data, top, 1, data, other, 1);
        copyElements(limbs, n, data, other, 1, spare, 0, 1);
      }
      pivots[rank] = j;
      swaps[rank++] = found;
      const [tail, length] = [top + j + 1, n - j - 1];
      const pivot = arithmetic.get(data, top + j);
      if (pivot !== one) arithmetic.scaleRun(length, data, tail, data, tail, arithmetic.inv(pivot));
      for (let i = rank, at = top + rowStride + j; i < m; i++, at += rowStride) {
        const multiplier = arithmetic.get(data, at);
        if (multiplier !== zero) arithmetic.axpyRun(length, data, at + 1, data, tail, arithmetic.neg(multiplier));
      }
    }
    return rank;
  };
  return { algorithm: `row operations by ${arithmetic.algorithm}`, run };
}
