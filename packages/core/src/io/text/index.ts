import type { DtypeOptions } from "../../array/construct";
import type { FieldArray } from "../../array/field-array";
import { asArray } from "../../array/operand";
import { FieldMismatchError, ParseError } from "../../errors";
import { checkField, type Field } from "../../field/field";
import { parseErrorAt } from "../../text/place";
import { checkOptions, show, type Integer } from "../../toolkit/arguments";
import type { BytesLike } from "../bytes";
import { arrayFromJSON } from "../json";
import { readBrackets, type FoundList } from "./brackets";
import { Cells, type Found } from "./cells";
import { decodeText } from "./decode";
import { integerIn, isBareHex } from "./numbers";
import { skipPreamble } from "./preamble";
import { readTable } from "./table";

/** The options of {@link parseArray}. */
export interface ParseOptions extends DtypeOptions {
  /** The radix of digits without a prefix. By default they are decimal, unless they are plainly hexadecimal. */
  radix?: 10 | 16;
}

function checkOrder({ spec, name }: Field, { cells, order }: FoundList): void {
  const spellings = [`${spec.order}`, `${spec.characteristic}^${spec.degree}`];
  if (!order || spellings.includes(order.text)) return;
  const { line } = parseErrorAt(cells.text, order.index, "");
  throw new FieldMismatchError(
    `expected an array over ${name}, and line ${line ?? 1} has the order ${show(order.text)}`,
  );
}

/** Lines that are each one run of hexadecimal digits, such as `1b02ff`, as their bytes. */
function splitRuns({ cells, shape }: Found): Found {
  const width = cells.at(0).length;
  const bytes = new Cells(cells.text);
  for (let i = 0; i < cells.count; i++) {
    const start = cells.start(i);
    if (cells.at(i).length !== width || width % 2 === 1)
      throw cells.error(i, "expected lines of whole bytes, all of one length");
    for (let at = start; at < start + width; at += 2) bytes.add(at, at + 2);
  }
  return { cells: bytes, shape: shape.with(-1, width / 2) };
}

/** The element in cell i. Only a list may hold polynomials, since in a table a letter is more likely a label. */
function elementIn(field: Field, cells: Cells, i: number, hex: boolean, listed: boolean): Integer {
  const integer = integerIn(cells, i, hex, field.spec.order);
  const unread = (): ParseError => {
    const cure =
      i === 0 && !listed && /^\p{L}{4}/u.test(cells.at(i)) ? "; remove a title or a header, or put # before it" : "";
    return cells.error(i, `expected an element of ${field.name}, found ${show(cells.at(i))}${cure}`);
  };
  if (integer === undefined && !(listed && /\p{L}/u.test(cells.at(i)))) throw unread();
  try {
    return field.toRaw(integer ?? cells.at(i));
  } catch (error) {
    if (error instanceof RangeError) throw cells.error(i, error.message);
    throw error instanceof ParseError ? unread() : error;
  }
}

/**
 * Reads a vector or a matrix as people have it, from text or from the bytes of a file: JSON, `toString()`, what NumPy,
 * galois, Sage, MATLAB and GAP print, CSV or TSV as a spreadsheet saves it, and hexadecimal. One line is a vector.
 * What is ambiguous or outside the field is a `ParseError` with its line and column.
 *
 * @example
 * ```ts
 * import { GF, parseArray } from "@gf/core";
 *
 * console.log(parseArray(GF(7), "1;2\r\n3;4\r\n").toArray()); // → [ [ 1, 2 ], [ 3, 4 ] ]
 * console.log(parseArray(GF(256), "1b 02 ff")); // → GF([27, 2, 255], order=2^8)
 * ```
 */
export function parseArray<E extends Integer>(
  field: Field<E>,
  input: string | BytesLike,
  options: ParseOptions = {},
): FieldArray<E> {
  checkField(field, "parseArray");
  checkOptions(options, ["radix", "dtype"], "parseArray");
  const { radix, dtype } = options;
  if (![undefined, 10, 16].includes(radix)) throw new RangeError(`radix must be 10 or 16, got ${show(radix)}`);
  const text = decodeText(input, "parseArray");
  if (/^\s*\{/.test(text)) return field.array(asArray(field, arrayFromJSON(text)), { dtype });

  const { start, separator } = skipPreamble(text);
  const list = readBrackets(text, start);
  if (list) checkOrder(field, list);
  let found = list ?? readTable(text, start, separator);
  if (!list && found.cells.count === 0) throw parseErrorAt(text, 0, "expected a vector or a matrix, found no numbers");
  const hex = radix === undefined ? found.cells.count > 0 && isBareHex(found.cells) : radix === 16;
  const runs = hex && !list && field.spec.itemsize === 1 && found.shape.at(-1) === 1;
  if (runs && /^[\da-f]{3}/i.test(found.cells.at(0))) found = splitRuns(found);

  const { cells, shape } = found;
  const result = field.zeros(shape, { dtype });
  for (let i = 0; i < cells.count; i++) result.codec.write(result.store, i, elementIn(field, cells, i, hex, !!list));
  return result;
}
