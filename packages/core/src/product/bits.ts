import type { Accumulation } from "../backend/kernels/arithmetic";
import type { PackedMatmul, PackedMatrix } from "../backend/kernels/elimination";
import type { StridedMatrix } from "../backend/operands";

/** Packs an m × n matrix over GF(2) into whole words, the last of each row filled with zeros. */
export function packBits(m: number, n: number, from: StridedMatrix, to: PackedMatrix): void {
  const { data, columnStride } = from;
  const view = new DataView(data.buffer, data.byteOffset, data.byteLength);
  for (let i = 0; i < m && n > 0; i++) {
    let at = from.offset + i * from.rowStride;
    for (let j = 0, o = to.offset + i * to.rowStride; j < n; j += 32) {
      const count = Math.min(32, n - j);
      let word = 0;
      let t = 0;
      // The product brings the low bits of four bytes together in its top nibble.
      for (; columnStride === 1 && t + 4 <= count; t += 4, at += 4) {
        word |= (Math.imul(view.getInt32(at, true) & 0x01010101, 0x10204080) >>> 28) << t;
      }
      for (; t < count; t++, at += columnStride) word |= ((data[at] as number) & 1) << t;
      to.data[o++] = word;
    }
  }
}

/** Undoes {@link packBits}. */
export function unpackBits(m: number, n: number, from: PackedMatrix, to: StridedMatrix): void {
  const { data, columnStride } = to;
  const view = new DataView(data.buffer, data.byteOffset, data.byteLength);
  for (let i = 0; i < m && n > 0; i++) {
    let at = to.offset + i * to.rowStride;
    for (let j = 0, o = from.offset + i * from.rowStride; j < n; j += 32) {
      const count = Math.min(32, n - j);
      const word = from.data[o++];
      let t = 0;
      for (; columnStride === 1 && t + 4 <= count; t += 4, at += 4) {
        view.setInt32(at, Math.imul((word >>> t) & 15, 0x204081) & 0x01010101, true);
      }
      for (; t < count; t++, at += columnStride) data[at] = (word >>> t) & 1;
    }
  }
}

/** The `matmul` kernel over GF(2), by a packed product on packed copies. */
export function multiplyAsBits(
  m: number,
  k: number,
  n: number,
  a: StridedMatrix,
  b: StridedMatrix,
  c: StridedMatrix,
  how: Accumulation,
  product: PackedMatmul,
): void {
  const packed = (rows: number, columns: number, source?: StridedMatrix): PackedMatrix => {
    const rowStride = Math.ceil(columns / 32);
    const matrix = { data: new Uint32Array(rows * rowStride), offset: 0, rowStride };
    if (source) packBits(rows, columns, source, matrix);
    return matrix;
  };
  const add = how !== "set";
  const bits = packed(m, n, add ? c : undefined);
  product(m, k, bits.rowStride, packed(m, k, a), packed(k, n, b), bits, add);
  unpackBits(m, n, bits, c);
}
