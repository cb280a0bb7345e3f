/** What `piece` gives for 0 to count - 1, joined: a loop unrolled as the code is generated. */
export function repeat(count: number, piece: (i: number) => string, separator = "\n"): string {
  return Array.from({ length: count }, (_, i) => piece(i)).join(separator);
}

/** The lowest 32-bit words of an integer, the least significant first. */
export function wordsOf(x: bigint, count: number): number[] {
  return Array.from({ length: count }, (_, i) => Number(BigInt.asUintN(32, x >> BigInt(32 * i))));
}

/** The words that an element lies in. */
export function wordCount({ itemsize }: { itemsize: number }): number {
  return Math.ceil(itemsize / 4);
}

/** An integer as a literal of the type W. */
export function literal(x: bigint, field: { itemsize: number }): string {
  return `W(${wordsOf(x, wordCount(field)).join("u, ")}u)`;
}

/** The word with a 1 in each of its first `lanes` lanes of `itemsize` bytes. */
export function laneOnes(lanes: number, itemsize: number): number {
  return lanes === 1 ? 1 : itemsize === 1 ? 0x01010101 : 0x00010001;
}
