// The integers in cells, however a program has dressed them. Nothing is rounded, and nothing is guessed.
import { parseDigits } from "../../text/terms";
import { show, type Integer } from "../../toolkit/arguments";
import type { Cells } from "./cells";

const HEX = /^[\da-f]+$/i;
const FLOAT = /^\+?(\d+)(?:[.,](\d*))?(?:e\+?(\d{1,4}))?$/i;

/** Whether the cells are hexadecimal without `0x`: whole bytes, all of one width, and with a letter to show it. */
export function isBareHex(cells: Cells): boolean {
  const width = cells.at(0).length;
  let [letters, padded, twoDigits] = [false, -1, false];
  for (let i = 0; i < cells.count; i++) {
    const cell = cells.at(i);
    if (cell.length !== width || width % 2 === 1 || !HEX.test(cell)) return false;
    letters ||= /[a-f]/i.test(cell) && !/^\d+e\d+$/i.test(cell);
    if (padded < 0 && cell.startsWith("0")) padded = i;
    twoDigits ||= /[^0]./.test(cell);
  }
  if (letters || padded < 0 || !twoDigits) return letters;
  throw cells.error(
    padded,
    "these digits may be decimal or hexadecimal; say which with { radix: 10 } or { radix: 16 }",
  );
}

/** A whole number that was written as 1.0, 1,0 or 1.00e+00. */
function wholeNumber(cells: Cells, i: number, order: bigint): bigint | undefined {
  const cell = cells.at(i);
  const match: (string | undefined)[] | null = FLOAT.exec(cell);
  if (!match) return undefined;
  const [, whole = "", fraction = "", exponent] = match;
  if (exponent === undefined && /^[1-9]\d{0,2}[.,]\d{3}$/.test(cell) && BigInt(whole + fraction) < order) {
    throw cells.error(i, `${show(cell)} may have a separator of thousands or of decimals; write plain digits`);
  }
  const shift = Number(exponent ?? 0);
  if (/[1-9]/.test(fraction.slice(shift))) throw cells.error(i, `expected an integer, found ${show(cell)}`);
  const x = parseDigits(whole + fraction.slice(0, shift));
  if (shift > fraction.length || x > Number.MAX_SAFE_INTEGER) {
    throw cells.error(i, `${show(cell)} may have lost digits by rounding; save it with all of them, as text`);
  }
  return x;
}

/** The integer in cell i, or `undefined` if it holds something else. */
export function integerIn(cells: Cells, i: number, hex: boolean, order: bigint): Integer | undefined {
  const cell = cells.at(i);
  if (hex && HEX.test(cell)) return parseDigits(`0x${cell}`);
  if (/^\d{1,15}$/.test(cell)) return Number(cell);
  if (/^(\d+|0x[\da-f]+|0b[01]+|0o[0-7]+)$/i.test(cell)) return parseDigits(cell);
  if (/^[-−–]\d+$/.test(cell)) return -parseDigits(cell.slice(1));
  // GAP's Display writes a dot for zero.
  return cell === "." ? 0 : hex ? undefined : wholeNumber(cells, i, order);
}
