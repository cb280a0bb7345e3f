// Lists in brackets: JSON, our own toString(), and what NumPy, galois, Sage, GAP and MATLAB's mat2str print.
import { product } from "../../array/lanes";
import { checkDimensions, sameShape, showShape } from "../../array/layout";
import { parseErrorAt } from "../../text/place";
import { Cells, type Found } from "./cells";

/** Perhaps `A =`, then perhaps a call such as `GF(` or `np.array(`, or else a bracket. */
const OPENING = /\s*(?:[A-Za-z_]\w*\s*:?=\s*)?(?:([A-Za-z_][\w.]*\()|(?=[[(]))/y;
/** What separates entries: spaces, and the bar of a subdivided Sage matrix. */
const SPACE = /[\s|]*/y;
/** A word or a quoted text. Spaces around an operator do not end it, so that x^2 + 1 is one entry. */
const ENTRY = /"[^"\n]*"|[^\s|,;()[\]]+(?:(?: +[-+*] +| *\+ *)[^\s|,;()[\]]+){0,9999}/y;
const DETAIL = /,\s*(order|dtype|shape)\s*=\s*([[(][\d\s,]*[\])]|[\w.^'"]+)\s*/y;
/** The rule between the blocks of a Sage matrix. */
const RULE = /\[-[-+]*\]/y;
/** The width at which NumPy wraps a vector. */
const NUMPY_WIDTH = 75;

/** {@link Found}, with the order that the text names and where it does. */
export interface FoundList extends Found {
  readonly order?: { readonly text: string; readonly index: number };
}

class ListReader {
  readonly cells: Cells;
  readonly #text: string;
  index: number;

  constructor(text: string, start: number) {
    this.cells = new Cells(text);
    this.#text = text;
    this.index = start;
  }

  take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.index;
    const match = pattern.exec(this.#text);
    if (match) this.index = pattern.lastIndex;
    return match;
  }

  fail(problem: string, index = this.index): never {
    throw parseErrorAt(this.#text, index, problem);
  }

  expect(what: string): never {
    const found = this.index < this.#text.length ? JSON.stringify(this.#text[this.index]) : "the end";
    this.fail(`expected ${what}, found ${found}`);
  }

  /** Reads an entry or a list, and gives its shape. */
  value(depth = 0): number[] {
    const start = this.index;
    const bracket = this.take(/[[(]/y)?.[0];
    if (bracket) return this.#list(bracket === "[" ? /\]/y : /\)/y, start, depth + 1);
    const entry = this.take(ENTRY)?.[0] ?? this.expect("an entry");
    if (/^(\.\.\.?|…)$/.test(entry)) this.fail("the array was shortened when it was printed; print it whole", start);
    const quote = Number(entry.length > 1 && entry.startsWith('"') && entry.endsWith('"'));
    this.cells.add(start + quote, this.index - quote);
    return [];
  }

  /** Reads one more item of a list, which must have the shape of those before. */
  sibling(shape: number[] | undefined, depth: number): number[] {
    const start = this.index;
    const found = this.value(depth);
    if (!shape || sameShape(found, shape)) return found;
    this.fail(`this item has shape ${showShape(found)}, and the first has ${showShape(shape)}`, start);
  }

  #list(closing: RegExp, start: number, depth: number): number[] {
    checkDimensions(depth);
    let inner: number[] | undefined;
    const rows = [0];
    const lines = [0];
    const separators = new Set<string>();
    for (let separator = ""; ;) {
      const wrapped = this.take(SPACE)?.[0].includes("\n");
      if (this.take(closing)) break;
      if (this.index === this.#text.length) this.expect("a closing bracket");
      if (rows[rows.length - 1]++ > 0 && separators.add(separator).size > 1) {
        this.fail("some entries are parted by commas and some by spaces");
      }
      if (wrapped && inner) lines.push(0);
      lines[lines.length - 1]++;
      inner = this.sibling(inner, depth);
      separator = this.take(/\s*([,;])/y)?.[1] ?? "";
      if (separator === ";") rows.push(0);
    }
    if (rows.length > 1) {
      if (rows.at(-1) === 0) rows.pop();
      const odd = rows.findIndex((count) => count !== rows[0]);
      if (odd > 0) this.fail(`row ${odd + 1} has ${rows[odd]} entries, and the first has ${rows[0]}`, start);
      return [rows.length, rows[0], ...(inner ?? [])];
    }
    if (depth === 1 && inner?.length === 0 && separators.has("") && lines.length > 1) this.#checkWrapped(start, lines);
    return [rows[0], ...(inner ?? [])];
  }

  /** Lines of equal length in one bracket are a matrix to MATLAB. They are a vector only where NumPy had to wrap. */
  #checkWrapped(start: number, counts: readonly number[]): void {
    const width = this.#text.indexOf("\n", start) - start;
    const full = width <= NUMPY_WIDTH && width + width / counts[0] >= NUMPY_WIDTH - 1;
    if (!full && counts.every((count) => count === counts[0])) {
      this.fail(
        "these lines may be one vector or the rows of a matrix; put ; between rows, or , between entries",
        start,
      );
    }
  }
}

/** The list that begins at `start`, or `undefined` if the text has no bracket there. */
export function readBrackets(text: string, start: number): FoundList | undefined {
  const reader = new ListReader(text, start);
  const opening = reader.take(OPENING);
  if (!opening) return undefined;
  reader.take(SPACE);
  let shape = reader.value();
  let order: FoundList["order"];
  if (opening[1]) {
    reader.take(SPACE);
    for (let detail; (detail = reader.take(DETAIL));) {
      if (detail[1] === "order") order = { text: detail[2], index: detail.index + 1 };
      if (detail[1] !== "shape") continue;
      const stated = detail[2].match(/\d+/g)?.map(Number) ?? [];
      if (product(stated) !== product(shape) || !stated.every(Number.isSafeInteger)) {
        reader.fail(`the entries have shape ${showShape(shape)}`, detail.index);
      }
      shape = stated;
    }
    if (!reader.take(/\)/y)) reader.expect("a closing bracket");
  } else if (shape.length === 1) {
    // Sage prints each row of a matrix in brackets of its own.
    let rows = 1;
    while (reader.take(/[ \t]*\n\s*(?=[[(])/y)) {
      if (reader.take(RULE)) continue;
      reader.sibling(shape, 0);
      rows++;
    }
    if (rows > 1) shape = [rows, ...shape];
  }
  reader.take(/[\s;]*/y);
  if (reader.index < text.length) reader.expect("the end of the array");
  return { cells: reader.cells, shape, order };
}
