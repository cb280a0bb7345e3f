import { GF, type Field, type FieldArray } from "@gf/core";

/** A table has a pixel for each pair of elements. */
const LARGEST_ORDER = 512;

export interface Table {
  readonly title: string;
  readonly values: FieldArray<number>;
  /** The entry in a column and a row, as an equation. */
  describe(column: number, row: number): string;
}

/** The field that a reader typed, such as `256` or `3^4`. */
export function readField(order: string, modulus: string): Field<number> {
  const [, base, exponent = "1"] = /^\s*(\d{1,9})\s*(?:(?:\^|\*\*)\s*(\d{1,9})\s*)?$/.exec(order) ?? [];
  if (!base) throw new RangeError(`write the order as 256 or 2^8, not as "${order}"`);
  const size = Number(base) ** Number(exponent);
  if (size > LARGEST_ORDER) throw new RangeError(`the pictures go up to order ${LARGEST_ORDER}`);
  return GF(size, { irreduciblePoly: modulus.trim() || undefined });
}

/** The four tables, with the elements ordered by their integers, or as 0 and then the powers of the primitive element. */
export function tablesOf(F: Field<number>, byPowers: boolean): Table[] {
  const exponents = Array.from({ length: F.order }, (_, e) => e);
  const elements = byPowers ? F.array(F.primitiveElement).pow(exponents).roll(1).put(0, 0) : F.elements();
  const column = elements.reshape([-1, 1]);
  const text = (x: number): string => (F.degree > 1 ? `(${F.format(x, { repr: "poly" })})` : String(x));
  const table = (title: string, values: FieldArray<number>, right: (j: number) => string): Table => ({
    title,
    values,
    describe: (j, i) => `${text(elements.get(i))}${right(j)} = ${text(values.get(i, j))}`,
  });
  return [
    table("a + b", column.add(elements), (j) => ` + ${text(elements.get(j))}`),
    table("a · b", column.mul(elements), (j) => ` · ${text(elements.get(j))}`),
    table("a / b, for b ≠ 0", column.div(elements.select("1:")), (j) => ` / ${text(elements.get(j + 1))}`),
    table("a to the power n", column.pow(exponents), (j) => `^${j}`),
  ];
}

/** A colour for each element, from dark blue to yellow. */
export function paletteOf(order: number): number[][] {
  const stops = [
    [23, 20, 70],
    [79, 70, 229],
    [56, 189, 248],
    [253, 224, 71],
  ];
  return Array.from({ length: order }, (_, x) => {
    const place = (x / (order - 1)) * (stops.length - 1);
    const low = Math.min(Math.floor(place), stops.length - 2);
    return stops[low].map((channel, k) => channel + (place - low) * (stops[low + 1][k] - channel));
  });
}
