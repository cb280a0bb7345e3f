import type { ByteTableArithmetic } from "../../../arithmetic/byte-table";
import type { Accumulate } from "./rows";

const COLUMNS = 4096;

/** Fills `table` from `first` on with the products of every byte and four entries of A, one in each byte of a word. */
function tabulate(table: Int32Array, first: number, products: Uint8Array, entries: number): void {
  for (let bit = 1; bit < 256; bit *= 2) {
    let word = 0;
    for (let shift = 0; shift < 32; shift += 8) word |= products[(bit << 8) | ((entries >>> shift) & 255)] << shift;
    for (let v = 0; v < bit; v++) table[first + bit + v] = table[first + v] ^ word;
  }
}

function gather(
  n: number,
  sums: Int32Array,
  table: Int32Array,
  x: Uint8Array,
  i: number,
  y: Uint8Array,
  j: number,
  step: number,
): void {
  for (let t = 0; t < n; t++, i += step, j += step) sums[t] ^= table[x[i]] ^ table[256 + y[j]];
}

/** GF(2^m) for m ≤ 8: one look-up serves four rows of C, and one pass takes two rows of B. */
export function byPackedTables(arithmetic: ByteTableArithmetic): Accumulate {
  return (m, k, n, a, b, c) => {
    const { products } = arithmetic;
    const table = new Int32Array(512);
    const sums = new Int32Array(Math.min(n, COLUMNS));
    const column = (i: number, l: number): number => {
      let entries = 0;
      for (let r = 0; r < 4 && i + r < m && l < k; r++) {
        entries |= (a.data(i + r) as Uint8Array)[a.at(i + r, l)] << (8 * r);
      }
      return entries;
    };
    for (let j = 0; j < n; j += COLUMNS) {
      const width = Math.min(COLUMNS, n - j);
      for (let i = 0; i < m; i += 4) {
        sums.fill(0);
        for (let l = 0; l < k; l += 2) {
          // Past the last row of B the table is zero, so any row serves.
          const next = Math.min(l + 1, k - 1);
          tabulate(table, 0, products, column(i, l));
          tabulate(table, 256, products, column(i, l + 1));
          const [x, y] = [b.data(l), b.data(next)] as Uint8Array[];
          gather(width, sums, table, x, b.at(l, j), y, b.at(next, j), b.step);
        }
        for (let r = 0; r < 4 && i + r < m; r++) {
          const out = c.data(i + r) as Uint8Array;
          for (let t = 0, o = c.at(i + r, j); t < width; t++, o += c.step) out[o] ^= sums[t] >>> (8 * r);
        }
      }
    }
  };
}
