// A row to a line: CSV, TSV, and what MATLAB, GAP and numpy.savetxt print.
import { parseErrorAt } from "../../text/place";
import { Cells, type Found } from "./cells";

/** A cell's bounds, without the spaces and quotes around it. */
type Bounds = [start: number, end: number];

function trimmed(text: string, start: number, end: number): Bounds {
  while (start < end && text[start] <= " ") start++;
  while (start < end && text[end - 1] <= " ") end--;
  const quoted = end - start > 1 && text[start] === '"' && text[end - 1] === '"';
  return quoted && text[start + 1] !== '"'
    ? trimmed(text, start + 1, end - 1)
    : [start, quoted && end - start === 2 ? start : end];
}

/** Calls `visit` for each cell of the line that begins at `start`. Without a separator, spaces part them. */
function splitLine(
  text: string,
  line: string,
  start: number,
  separator: string | undefined,
  visit: (cell: Bounds) => void,
): void {
  if (!separator) {
    for (const { 0: word, index } of line.matchAll(/\S+/g))
      visit(trimmed(text, start + index, start + index + word.length));
    return;
  }
  for (let i = 0, from = 0, quoted = false; i <= line.length; i++) {
    if (line[i] === '"') quoted = !quoted;
    if (i < line.length && (quoted || line[i] !== separator)) continue;
    visit(trimmed(text, start + from, start + i));
    from = i + 1;
  }
}

/** A comma comes last, since beside another separator it is a decimal comma. A tab or semicolon may only end a line. */
function findSeparator(body: string): string | undefined {
  const parts = (mark: string): boolean => new RegExp(`${mark} *[^\\s,;]`).test(body);
  if (parts(";")) return ";";
  if (/[^\s,] *\t+ *\S/.test(body) && !/\w +\w/.test(body)) return "\t";
  return [",", "|", ";"].find((mark) => body.includes(mark));
}

export function readTable(text: string, start: number, named: string | undefined): Found {
  const body = text.slice(start);
  const separator = named ?? findSeparator(body);
  const cells = new Cells(text);
  // A sheet may have empty columns on either side of its data, but every row must fill the same ones.
  let columns: { first: number; count: number } | undefined;
  let rows = 0;
  for (const { 0: line, index } of body.matchAll(/[^\n]+/g)) {
    const at = start + index;
    if (/^\s*[#%](\s|$)/.test(line)) continue;
    if (/^\s*Columns? \d/.test(line)) {
      throw parseErrorAt(text, at, "MATLAB has printed the columns in groups; copy the output of mat2str instead");
    }
    let [column, first, count, gap] = [0, 0, 0, -1];
    splitLine(text, line, at, separator, ([from, to]) => {
      column++;
      if (from === to) {
        if (count > 0 && gap < 0) gap = from;
        return;
      }
      if (gap >= 0) throw parseErrorAt(text, gap, "a cell is empty");
      if (count++ === 0) first = column;
      cells.add(from, to);
    });
    if (count === 0) continue;
    columns ??= { first, count };
    if (first !== columns.first) {
      throw parseErrorAt(text, first > columns.first ? at : start, "a cell is empty, as beside a column of labels");
    }
    if (count !== columns.count) {
      const titled = rows === 1 && /[g-wyz]/i.test(cells.at(0));
      if (titled) throw cells.error(0, "expected a row, found what looks like a title; remove it or put # before it");
      throw parseErrorAt(text, at, `this row has ${count} entries, and the first has ${columns.count}`);
    }
    rows++;
  }
  return { cells, shape: rows > 1 ? [rows, cells.count / rows] : [cells.count] };
}
