import type { Words } from "./arithmetic";

/** From this many bytes a run repays the views through which it moves four bytes at a time, at any alignment. */
const LEAST_BYTES = 256;

/** How many elements at the start of a run of n are moved four bytes at a time. */
export function packedLength(n: number, { BYTES_PER_ELEMENT }: Words): number {
  return n * BYTES_PER_ELEMENT < LEAST_BYTES ? 0 : n & ~3;
}

/** The bytes of a store, from element `offset` on. */
export function bytesFrom(data: Words, offset: number): DataView {
  return new DataView(data.buffer, data.byteOffset + offset * data.BYTES_PER_ELEMENT);
}

/** Exclusive ors of `length` bytes, a multiple of 4. */
export function xorBytes(length: number, out: DataView, a: DataView, b: DataView): void {
  for (let t = 0; t < length; t += 4) out.setInt32(t, a.getInt32(t, true) ^ b.getInt32(t, true), true);
}

/** Entry 256 a + b of a table, for each of `length` pairs of bytes. */
export function lookUpPairs(length: number, table: Uint8Array, out: DataView, a: DataView, b: DataView): void {
  for (let t = 0; t < length; t += 4) {
    const x = a.getInt32(t, true);
    const y = b.getInt32(t, true);
    const even = ((x << 8) & 0xff00ff00) | (y & 0xff00ff);
    const odd = (x & 0xff00ff00) | ((y >>> 8) & 0xff00ff);
    const low = table[even & 0xffff] | (table[odd & 0xffff] << 8);
    out.setInt32(t, low | (table[even >>> 16] << 16) | (table[odd >>> 16] << 24), true);
  }
}

/** The entry of `row` for each of `length` bytes, written over `out` if `keep` is 0, and added to it if `keep` is -1. */
export function lookUpBytes(length: number, row: Uint8Array, out: DataView, a: DataView, keep: 0 | -1): void {
  for (let t = 0; t < length; t += 4) {
    const x = a.getInt32(t, true);
    const word = row[x & 255] | (row[(x >> 8) & 255] << 8) | (row[(x >> 16) & 255] << 16) | (row[x >>> 24] << 24);
    out.setInt32(t, word ^ (out.getInt32(t, true) & keep), true);
  }
}
