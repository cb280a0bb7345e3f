import type { Arithmetic, Words } from "../../../arithmetic/arithmetic";
import type { Accumulate } from "./rows";

const COLUMNS = 4096;

/** Entry 256 k + v of `table` becomes c · v · x^(8k). A product is linear, so each bit of v doubles what is known. */
function tabulate(table: Int32Array, F: Arithmetic<number>, c: number): void {
  for (let k = 0; k < F.spec.degree; k++) {
    const [first, bit] = [256 * (k >> 3), 1 << (k & 7)];
    for (let v = first; v < first + bit; v++) table[v + bit] = table[v] ^ c;
    c = F.mul(c, 2);
  }
}

function gather(n: number, sums: Int32Array, table: Int32Array, row: Words, i: number, step: number): void {
  const wide = row.BYTES_PER_ELEMENT === 4;
  for (let t = 0; t < n; t++, i += step) {
    const x = row[i];
    const high = wide ? table[512 + ((x >> 16) & 255)] ^ table[768 + (x >>> 24)] : 0;
    sums[t] ^= table[x & 255] ^ table[256 + ((x >> 8) & 255)] ^ high;
  }
}

/** GF(2^m) for 8 < m ≤ 32: an entry of A multiplies a row of B through a small table for each byte of an element. */
export function byByteTables(F: Arithmetic<number>): Accumulate {
  return (m, k, n, a, b, c) => {
    const table = new Int32Array(1024);
    const sums = new Int32Array(Math.min(n, COLUMNS));
    for (let j = 0; j < n; j += COLUMNS) {
      const width = Math.min(COLUMNS, n - j);
      for (let i = 0; i < m; i++) {
        sums.fill(0);
        for (let l = 0; l < k; l++) {
          tabulate(table, F, F.get(a.data(i), a.at(i, l)));
          gather(width, sums, table, b.data(l) as Words, b.at(l, j), b.step);
        }
        const out = c.data(i) as Words;
        for (let t = 0, o = c.at(i, j); t < width; t++, o += c.step) out[o] ^= sums[t];
      }
    }
  };
}
