import type { Kernel } from "../../kernel";
import type { PackedMatmul, PackedMatrix } from "../../kernels/elimination";

/** The words of each row that one pass takes: the four tables then fill 128 kB. */
const STRIP = 32;
/** With fewer rows of A than this, tables cost more than they save. */
const TABLES_FROM = 64;

let scratch: Int32Array | undefined;

/** For each byte of a word of A, every sum of the rows of B that it can pick. There are `depth` ≤ 32 rows from `at` on. */
function tabulate(tables: Int32Array, { data, rowStride }: PackedMatrix, at: number, depth: number, n: number): void {
  for (let l = 0; l < depth; l++, at += rowStride) {
    const first = (l >> 3) * 256 * STRIP;
    const known = STRIP << (l & 7);
    for (let from = first; from < first + known; from += STRIP) {
      for (let t = 0; t < n; t++) tables[from + known + t] = tables[from + t] ^ data[at + t];
    }
  }
}

function addSums(n: number, out: Uint32Array, o: number, tables: Int32Array, bits: number): void {
  const w = (bits & 255) * STRIP;
  const x = (256 + ((bits >>> 8) & 255)) * STRIP;
  const y = (512 + ((bits >>> 16) & 255)) * STRIP;
  const z = (768 + (bits >>> 24)) * STRIP;
  for (let t = 0; t < n; t++) out[o + t] ^= tables[w + t] ^ tables[x + t] ^ tables[y + t] ^ tables[z + t];
}

function addRows(
  n: number,
  out: Uint32Array,
  o: number,
  { data, rowStride }: PackedMatrix,
  at: number,
  bits: number,
): void {
  for (; bits !== 0; bits &= bits - 1) {
    const from = at + (31 - Math.clz32(bits & -bits)) * rowStride;
    for (let t = 0; t < n; t++) out[o + t] ^= data[from + t];
  }
}

const run: PackedMatmul = (m, k, words, a, b, c, add) => {
  const tables = m < TABLES_FROM ? undefined : (scratch ??= new Int32Array(1024 * STRIP));
  for (let i = 0, o = c.offset; !add && i < m; i++, o += c.rowStride) c.data.fill(0, o, o + words);
  for (let j = 0; j < words; j += STRIP) {
    const n = Math.min(STRIP, words - j);
    for (let l = 0; l < k; l += 32) {
      const depth = Math.min(32, k - l);
      const from = b.offset + l * b.rowStride + j;
      if (tables) tabulate(tables, b, from, depth, n);
      for (let i = 0; i < m; i++) {
        const bits = a.data[a.offset + i * a.rowStride + (l >> 5)] & (-1 >>> (32 - depth));
        const o = c.offset + i * c.rowStride + j;
        if (!tables) addRows(n, c.data, o, b, from, bits);
        else if (bits !== 0) addSums(n, c.data, o, tables, bits);
      }
    }
  }
};

export function packedMatmul(): Kernel<PackedMatmul> {
  return { algorithm: "the Method of Four Russians on 32-bit words", run };
}
