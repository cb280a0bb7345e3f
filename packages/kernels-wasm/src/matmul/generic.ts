import { advance, forRange, i32, local, min, unroll } from "../assembler";
import { type Arithmetic, assign } from "../families/arithmetic";
import { accumulate } from "./accumulate";
import type { BlockProduct } from "./product";

/** The product that every family gets: sums of rows of B, each sum reduced as seldom as the family allows. */
export function genericProduct(lanes: Arithmetic, m: number): BlockProduct {
  const { delayed } = lanes;
  const { itemsize } = lanes.field;
  const rows = itemsize <= 4 && m > 1 ? 2 : 1;
  return {
    algorithm: `${rows} × ${lanes.lanes} tiles, ${lanes.algorithm}`,
    rows,
    columns: lanes.lanes,
    depth: Infinity,
    emit({ m, k, n, a, aPitch, b, bPitch, c, cPitch, how }) {
      const run = Math.min(delayed.terms, 1 << 16) * itemsize;
      const width = local(i32.mul(k, itemsize));
      forRange(0, i32.mul(n, itemsize), lanes.bytes, (column) => {
        forRange(0, m, rows, (i) => {
          const starts = unroll(rows, (r) => local(i32.add(a, i32.mul(i32.add(i, r), aPitch))));
          const from = local(i32.add(b, column));
          const totals = unroll(rows, () => lanes.constant(0n));
          forRange(0, width, run, (first) => {
            const sums = unroll(rows, () => delayed.zero());
            forRange(first, min(i32.add(first, run), width), itemsize, (at) => {
              const y = lanes.load(from, 0);
              sums.forEach((sum, r) => {
                assign(sum, delayed.mulAdd(sum, lanes.splat(i32.add(starts[r], at), 0), y));
              });
              advance(from, bPitch);
            });
            totals.forEach((total, r) => {
              assign(total, lanes.add(total, delayed.reduce(sums[r])));
            });
          });
          totals.forEach((total, r) => {
            accumulate(lanes, how, local(i32.add(i32.add(c, column), i32.mul(i32.add(i, r), cPitch))), total);
          });
        });
      });
    },
  };
}
