import { getPrintOptions } from "@gf/core";
import { showShape } from "@gf/core/toolkit";
import type { BitBlock } from "./bit-block";

/** The entries that a shortened axis keeps at each end. */
const EDGE = 3;

/** Past this many entries the text is shortened whatever the threshold, as no string could hold it. */
const MOST_SHOWN = 2 ** 24;

/** The text of a matrix, laid out as that of an array. It reads only the bits that it shows. */
export function formatBits(block: BitBlock): string {
  const { rows, columns } = block;
  const shape = `shape=${showShape([rows, columns])}`;
  if (rows * columns === 0) return `BitMatrix([], ${shape})`;
  const shortened = rows * columns > Math.min(getPrintOptions().threshold, MOST_SHOWN);
  const list = (length: number, write: (i: number) => string | number, separator: string): string => {
    const part = (first: number, count: number): string =>
      Array.from({ length: count }, (_, i) => write(first + i)).join(separator);
    const parts =
      shortened && length > 2 * EDGE ? [part(0, EDGE), "...", part(length - EDGE, EDGE)] : [part(0, length)];
    return `[${parts.join(separator)}]`;
  };
  const body = list(rows, (i) => list(columns, (j) => block.get(i, j), ", "), ",\n".padEnd(2 + "BitMatrix([".length));
  return `BitMatrix(${body}${shortened ? `, ${shape}` : ""})`;
}
