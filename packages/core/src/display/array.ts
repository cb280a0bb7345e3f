import { showShape } from "../array/layout";
import { checkListable } from "../array/nested";
import type { AnyArray } from "../array/storage";
import type { Integer } from "../toolkit/arguments";
import { getPrintOptions } from "./print-options";

/** The entries that a shortened axis keeps at each end. */
const EDGE = 3;

/** Shortening leaves every entry of a short axis, so an array of many axes may still have too many to show. */
const MOST_SHOWN = 10_000;

const GAP = "...";

type Cells = string | Cells[];

/** An array as `name([...], ...details)`, with the columns of matrices aligned. */
export function formatArray(
  { layout, codec, store }: AnyArray,
  name: string,
  write: (x: Integer) => string,
  details: string[] = [],
): string {
  const { shape, strides, size } = layout;
  const { threshold } = getPrintOptions();
  const shown = shape.map((length) => (size > threshold ? Math.min(length, 2 * EDGE) : length));
  const hidden = size > threshold && shown.reduce((count, length) => count * length, 1) > MOST_SHOWN;
  if (size === 0 || hidden) {
    const stated = hidden || shape.length > 1 ? [`shape=${showShape(shape)}`] : [];
    return `${name}(${[hidden ? `[${GAP}]` : "[]", ...stated, ...details].join(", ")})`;
  }
  // The first element stands for all, so that too long a text is refused before it is made.
  checkListable(shown, "toString", 3 * Math.max(3 * codec.itemsize, write(codec.peek(store, layout.offset)).length));

  let width = 0;
  const collect = (axis: number, at: number): Cells => {
    if (axis === shape.length) {
      const text = write(codec.peek(store, at));
      if (axis > 1) width = Math.max(width, text.length);
      return text;
    }
    const skipped = shape[axis] - shown[axis];
    const position = (i: number): number => at + (i < EDGE ? i : i + skipped) * strides[axis];
    const cells = Array.from({ length: shown[axis] }, (_, i) => collect(axis + 1, position(i)));
    return skipped > 0 ? cells.toSpliced(EDGE, 0, GAP) : cells;
  };
  const join = (cells: Cells, axis: number): string => {
    if (typeof cells === "string") return cells === GAP ? cells : cells.padStart(width);
    const breaks = "\n".repeat(shape.length - 1 - axis);
    const separator = breaks ? `,${breaks}${" ".repeat(name.length + axis + 2)}` : ", ";
    return `[${cells.map((cell) => join(cell, axis + 1)).join(separator)}]`;
  };
  return `${name}(${[join(collect(0, layout.offset), 0), ...details].join(", ")})`;
}
