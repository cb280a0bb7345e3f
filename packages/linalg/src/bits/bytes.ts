import { ParseError } from "@gf/core";
import { BitBlock } from "./bit-block";
import { lowBits, reverseInBytes } from "./words";

/** Row after row, each padded with zeros to whole bytes, and the first column in the highest bit. */
export function bitsToBytes(block: BitBlock): Uint8Array<ArrayBuffer> {
  const { rows, data } = block;
  const length = Math.ceil(block.columns / 8);
  const bytes = new Uint8Array(rows * length);
  for (let i = 0, o = 0; o < bytes.length; i++) {
    for (let t = 0, at = block.at(i); t < length; t++) bytes[o++] = reverseInBytes(data[at + (t >>> 2)] >>> (8 * t));
  }
  return bytes;
}

/** Undoes {@link bitsToBytes}. A set bit in the padding shows a wrong shape or bit order, and is refused. */
export function bitsFromBytes(bytes: Uint8Array, rows: number, columns: number): BitBlock {
  const length = Math.ceil(columns / 8);
  if (bytes.length !== rows * length) {
    throw new ParseError(
      `a ${rows} × ${columns} BitMatrix takes ${rows * length} bytes, ${length} for each row, got ${bytes.length}`,
    );
  }
  const block = BitBlock.zeros(rows, columns);
  const { data, words } = block;
  for (let i = 0, o = 0; o < bytes.length; i++) {
    const at = block.at(i);
    for (let t = 0; t < length; t++) data[at + (t >>> 2)] |= reverseInBytes(bytes[o++]) << (8 * t);
    if (data[at + words - 1] & ~lowBits(columns - 32 * (words - 1))) {
      throw new ParseError(
        `row ${i} has a bit set past its ${columns} columns; the first column is a byte's highest bit, and the padding is 0`,
      );
    }
  }
  return block;
}
