import { ParseError } from "../errors";

const CONTEXT = 30;

/** A `ParseError` that names the line and column of `index` in `text`, and points at it. */
export function parseErrorAt(text: string, index: number, problem: string): ParseError {
  let [line, lineStart] = [1, 0];
  for (const lineEnd of text.slice(0, index).matchAll(/\r\n?|\n/g)) {
    line++;
    lineStart = lineEnd.index + lineEnd[0].length;
  }
  const from = Math.max(lineStart, index - CONTEXT);
  const excerpt = text.slice(from, index) + text.slice(index, index + CONTEXT).split(/[\r\n]/)[0];
  const column = index - lineStart + 1;
  const pointer = `${excerpt.replace(/\p{Cc}/gu, " ")}\n  ${" ".repeat(index - from)}^`;
  return new ParseError(`${problem}, at line ${line}, column ${column}\n  ${pointer}`, { line, column });
}
