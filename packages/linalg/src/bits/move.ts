import type { PackedMatrix } from "@gf/core/backend";
import { lowBits } from "./words";

/** From this many words on, the engine's own copy beats a loop. */
const BULK = 32;

/** The rows and columns that are transposed together, so that each cache line is used up before it is dropped. */
const TILE = 256;

/** Copies the first `words` words of each row. */
export function copyWords(rows: number, words: number, to: PackedMatrix, from: PackedMatrix): void {
  if (rows > 1 && to.rowStride === words && from.rowStride === words) {
    copyWords(1, rows * words, to, from);
    return;
  }
  const [target, source] = [to.data, from.data];
  for (let o = to.offset, i = from.offset; rows > 0; rows--, o += to.rowStride, i += from.rowStride) {
    if (words >= BULK) target.set(source.subarray(i, i + words), o);
    else for (let t = 0; t < words; t++) target[o + t] = source[i + t];
  }
}

/** Copies `length` columns, from column `source` of `from` on to column `target` of `to` on. */
export function copyBits(
  rows: number,
  length: number,
  to: PackedMatrix,
  target: number,
  from: PackedMatrix,
  source: number,
): void {
  for (let o = to.offset, i = from.offset; rows > 0; rows--, o += to.rowStride, i += from.rowStride) {
    for (let done = 0, count; done < length; done += count) {
      const shift = (target + done) & 31;
      const skip = (source + done) & 31;
      count = Math.min(length - done, 32 - shift);
      const at = i + ((source + done) >>> 5);
      const bits = (from.data[at] >>> skip) | (skip + count > 32 ? from.data[at + 1] << (32 - skip) : 0);
      const word = o + ((target + done) >>> 5);
      to.data[word] ^= (to.data[word] ^ (bits << shift)) & (lowBits(count) << shift);
    }
  }
}

/** Transposes 32 words as a square of bits, by exchanging the off-diagonal quarters of ever smaller squares. */
function transposeSquare(square: Int32Array): void {
  for (let size = 16, mask = 0xffff; size > 0; size >>= 1, mask ^= mask << size) {
    for (let i = 0; i < 32; i = (i + size + 1) & ~size) {
      const x = square[i];
      const y = square[i + size];
      const difference = ((x >>> size) ^ y) & mask;
      square[i] = x ^ (difference << size);
      square[i + size] = y ^ difference;
    }
  }
}

/** Writes the transpose of a matrix of this shape over whole words of `to`. */
export function transposeBits(rows: number, columns: number, from: PackedMatrix, to: PackedMatrix): void {
  const square = new Int32Array(32);
  for (let first = 0; columns > 0 && first < rows; first += TILE) {
    for (let j = 0; j < columns; j += 32) {
      for (let i = first; i < Math.min(rows, first + TILE); i += 32) {
        const height = Math.min(32, rows - i);
        const width = Math.min(32, columns - j);
        if (height < 32) square.fill(0);
        for (let t = 0, at = from.offset + i * from.rowStride + (j >>> 5); t < height; t++, at += from.rowStride) {
          square[t] = from.data[at];
        }
        transposeSquare(square);
        for (let t = 0, at = to.offset + j * to.rowStride + (i >>> 5); t < width; t++, at += to.rowStride) {
          to.data[at] = square[t];
        }
      }
    }
  }
}
