import type { Words } from "../../../arithmetic/arithmetic";
import { fromDigits } from "../../../arithmetic/digits";
import type { FieldSpec } from "../../operands";
import type { Accumulate } from "./rows";

const COLUMNS = 4096;

/** Adds the products of two rows of bytes, whose tables start at 0 and 256. */
function gatherBytes(
  n: number,
  sums: Int32Array,
  table: Int32Array,
  x: Words,
  i: number,
  y: Words,
  j: number,
  step: number,
): void {
  for (let t = 0; t < n; t++, i += step, j += step) sums[t] ^= table[x[i]] ^ table[256 + y[j]];
}

/** Adds the products of a row of wider elements, which has a table for each of their bytes. */
function gatherWords(n: number, sums: Int32Array, table: Int32Array, row: Words, i: number, step: number): void {
  const wide = row.BYTES_PER_ELEMENT === 4;
  for (let t = 0; t < n; t++, i += step) {
    const x = row[i];
    const high = wide ? table[512 + ((x >> 16) & 255)] ^ table[768 + (x >>> 24)] : 0;
    sums[t] ^= table[x & 255] ^ table[256 + ((x >> 8) & 255)] ^ high;
  }
}

/**
 * GF(2^m) for m ≤ 32. A word holds as many entries of a column of A as fit, and a table has their products with every
 * value of one byte of an entry of B. So one look-up serves up to four rows of C.
 */
export function byPackedTables({ degree, itemsize, modulus }: FieldSpec): Accumulate {
  const height = 4 / itemsize;
  const lane = 8 * itemsize;
  const lowBits = itemsize === 1 ? 0x01010101 : itemsize === 2 ? 0x10001 : 1;
  /** x^m, reduced. */
  const tail = Number(fromDigits(modulus.slice(1), 2n)) | 0;

  /** A product is linear, so each bit doubles what is known. From bit to bit, every lane is multiplied by x. */
  const tabulate = (table: Int32Array, start: number, entries: number): void => {
    for (let k = 0; k < degree; k++) {
      const first = start + 256 * (k >> 3);
      const bit = 1 << (k & 7);
      for (let v = first; v < first + bit; v++) table[v + bit] = table[v] ^ entries;
      const carries = (entries >>> (degree - 1)) & lowBits;
      entries = ((entries ^ (carries << (degree - 1))) << 1) ^ Math.imul(carries, tail);
    }
  };

  return (m, k, n, a, b, c) => {
    const table = new Int32Array(1024);
    const sums = new Int32Array(Math.min(n, COLUMNS));
    const column = (i: number, l: number): number => {
      let entries = 0;
      for (let r = 0; r < height && i + r < m && l < k; r++) {
        entries |= (a.data(i + r) as Words)[a.at(i + r, l)] << (lane * r);
      }
      return entries;
    };
    for (let j = 0; j < n; j += COLUMNS) {
      const width = Math.min(COLUMNS, n - j);
      for (let i = 0; i < m; i += height) {
        sums.fill(0);
        for (let l = 0; l < k; l++) {
          const [row, at] = [b.data(l) as Words, b.at(l, j)];
          tabulate(table, 0, column(i, l));
          if (itemsize > 1) {
            gatherWords(width, sums, table, row, at, b.step);
            continue;
          }
          tabulate(table, 256, column(i, ++l));
          // Past the last row of B the table is zero, so any row serves.
          const next = Math.min(l, k - 1);
          gatherBytes(width, sums, table, row, at, b.data(next) as Words, b.at(next, j), b.step);
        }
        for (let r = 0; r < height && i + r < m; r++) {
          const out = c.data(i + r) as Words;
          for (let t = 0, o = c.at(i + r, j); t < width; t++, o += c.step) out[o] ^= sums[t] >>> (lane * r);
        }
      }
    }
  };
}
