// What stands above the data. A line is passed over only where it cannot be a row, even a damaged one.

/** A comment, or the lines that MATLAB writes above a matrix. */
const REMARK = /^(?:[#%](?:\s.*)?|[A-Za-z_][\w ]*=|\d+[×x]\d+ \w+ (?:matrix|array|row vector|column vector))$/;
/** What spreadsheets and NumPy write in place of a number, and hexadecimal bytes that happen to have no digit. */
const VALUE = /(?<![\p{L}/])(?:nan|inf|n\/?a|null|none|true|false)(?!\p{L})|#|^(?:(?:[a-f]{2})+(?:[\s,;]+|$))+$/iu;

function isTitle(line: string): boolean {
  return line.length < 2 ** 16 && /\p{L}/u.test(line) && !/[\d[{]|^\w*\(/.test(line) && !VALUE.test(line);
}

/** The index of the first line that may hold data, and the separator that a line `sep=;` of Excel names. */
export function skipPreamble(text: string): { start: number; separator: string | undefined } {
  let separator: string | undefined;
  for (const { 0: whole, index } of text.matchAll(/[^\n]+/g)) {
    const line = whole.trim();
    const named = /^"?sep=([,;\t|])"?$/.exec(whole)?.[1];
    separator ??= named;
    if (!named && /[^\s,;"]/.test(line) && !REMARK.test(line) && !isTitle(line)) return { start: index, separator };
  }
  return { start: text.length, separator };
}
