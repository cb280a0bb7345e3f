import type { Words } from "../../../arithmetic/arithmetic";
import type { Accumulate } from "./rows";

const DEPTH = 120;
const COLUMNS = 128;
/** Below this prime whole entries of A are small enough. From it on they go in as two halves. */
const SPLIT_FROM = 2 ** 24;

/** The eight dot products of two interleaved rows with four interleaved columns. */
function tile(depth: number, rows: Float64Array, columns: Float64Array, j: number, sums: Float64Array): void {
  // prettier-ignore
  let s0 = 0, s1 = 0, s2 = 0, s3 = 0, s4 = 0, s5 = 0, s6 = 0, s7 = 0;
  for (let i = 0; i < 2 * depth; i += 2, j += 4) {
    const x = rows[i];
    const y = rows[i + 1];
    // prettier-ignore
    const b0 = columns[j], b1 = columns[j + 1], b2 = columns[j + 2], b3 = columns[j + 3];
    s0 += x * b0;
    s1 += x * b1;
    s2 += x * b2;
    s3 += x * b3;
    s4 += y * b0;
    s5 += y * b1;
    s6 += y * b2;
    s7 += y * b3;
  }
  sums[0] = s0;
  sums[1] = s1;
  sums[2] = s2;
  sums[3] = s3;
  sums[4] = s4;
  sums[5] = s5;
  sums[6] = s6;
  sums[7] = s7;
}

/**
 * Primes below 2^32, in doubles, with one reduction for every `DEPTH` products.
 * Entries are centred on 0, so a product is at most 2^23 · 2^23 or 2^15 · 2^31, and a sum stays below 2^53.
 */
export function byDelayedReduction(p: number): Accumulate {
  const split = p >= SPLIT_FROM;
  const centre = (x: number): number => x - Math.floor(x / p + 0.5) * p;
  return (m, k, n, a, b, c, negate) => {
    const rows = new Float64Array(2 * DEPTH);
    const panel = new Float64Array(Math.min(k, DEPTH) * Math.min(n + 3, COLUMNS));
    const sums = new Float64Array(8);
    const sign = negate ? -1 : 1;
    const height = split ? 1 : 2;
    for (let j = 0; j < n; j += COLUMNS) {
      const width = Math.min(COLUMNS, n - j);
      for (let first = 0; first < k; first += DEPTH) {
        const depth = Math.min(DEPTH, k - first);
        for (let l = 0; l < depth; l++) {
          const from = b.data(first + l) as Words;
          for (let t = 0, at = b.at(first + l, j); t < width; t++, at += b.step) {
            panel[(t & ~3) * depth + 4 * l + (t & 3)] = centre(from[at]);
          }
        }
        for (let i = 0; i < m; i += height) {
          const count = Math.min(height, m - i);
          for (let r = 0; r < count; r++) {
            const from = a.data(i + r) as Words;
            for (let l = 0, at = a.at(i + r, first); l < depth; l++, at += a.step) {
              const x = sign * centre(from[at]);
              const high = split ? Math.floor(x / 0x10000 + 0.5) : 0;
              rows[2 * l + r] = x - high * 0x10000;
              if (split) rows[2 * l + 1] = high;
            }
          }
          for (let t = 0; t < width; t += 4) {
            tile(depth, rows, panel, t * depth, sums);
            for (let r = 0; r < count; r++) {
              const out = c.data(i + r) as Words;
              for (let u = 0, o = c.at(i + r, j + t); u < 4 && t + u < width; u++, o += c.step) {
                const x = centre(out[o] + sums[4 * r + u] + (split ? centre(sums[4 + u]) * 0x10000 : 0));
                out[o] = x + (-Number(x < 0) & p);
              }
            }
          }
        }
      }
    }
  };
}
