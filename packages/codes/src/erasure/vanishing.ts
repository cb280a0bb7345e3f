import type { LogTables } from "@gf/core/backend";
import { walshHadamard } from "../walsh-hadamard";

/**
 * In a binary field, for each x below `bound`, the logarithm of the product of x - p over the points p other than x.
 * A difference is an exclusive or, so this is a dyadic convolution of the points with the table of logarithms.
 */
export function vanishingLogs({ log }: LogTables, points: readonly number[], bound: number): Int32Array {
  const size = 2 ** Math.ceil(Math.log2(bound));
  const sums = new Float64Array(size);
  for (const point of points) sums[point] = 1;
  // The table has log 0 = 0, which leaves out p = x. By Cauchy and Schwarz no partial sum passes 2^48.
  const spectrum = walshHadamard(new Float64Array(log.subarray(0, size)));
  walshHadamard(sums);
  for (let i = 0; i < size; i++) sums[i] *= spectrum[i];
  walshHadamard(sums);
  return new Int32Array(bound).map((_, x) => (sums[x] / size) % (log.length - 1));
}
