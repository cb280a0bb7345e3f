import { readdirSync, readFileSync } from "node:fs";
import { FieldMismatchError, GF, LimitError, parseArray, ParseError, toNpy } from "@gf/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fields, forAll, scattered, seeds, shapes } from "../array/model";
import { fuzz } from "./mutate";

const F = GF(256);
const MATRIX = [
  [1, 0, 27],
  [100, 5, 64],
];
const CSV = "1,0,27\r\n100,5,64\r\n";
const utf16 = (text) => Buffer.from(text, "utf16le");
const printed = new URL("../samples/text/", import.meta.url);

const matrices = {
  ...Object.fromEntries(readdirSync(printed).map((name) => [name, readFileSync(new URL(name, printed))])),
  JSON: JSON.stringify(MATRIX, null, 2),
  "JSON with strings": '[["1","0","27"],["100","5","64"]]',
  toJSON: JSON.stringify(F.array(MATRIX)),
  Sage: "[  1   0  27]\n[100   5  64]",
  "Sage in blocks": "[  1   0| 27]\n[-------+---]\n[100   5| 64]\n",
  "Sage's rows()": "[(1, 0, 27), (100, 5, 64)]",
  GAP: "[ [ 1, 0, 27 ], \n  [ 100, 5, 64 ] ]",
  "GAP's Display": "   1  .  27\n 100  5  64",
  MATLAB: "\nG2 =\n\n  2×3 uint8 matrix\n\n     1     0    27\n   100     5    64\n\n",
  mat2str: "A = [1 0 27;100 5 64];",
  CSV,
  "CSV with a BOM": Buffer.from(`\uFEFF${CSV}`),
  "CSV of an old Mac": CSV.replaceAll("\n", ""),
  "CSV in a Markdown fence": `\`\`\`csv\n${CSV}\`\`\`\n`,
  "CSV in quotes": CSV.replace(/\d+/g, '"$&"'),
  "CSV with semicolons and decimal commas": "1,0;0,0;27,0\n100,0;5,0;64,0",
  "CSV with Excel's separator line": "sep=;\n1;0;27\n100;5;64",
  "CSV with empty rows and columns": ",,,,\n,1,0,27,\n\n,,,,\n,100,5,64,\n",
  "CSV with a title and a header in Windows-1252": Buffer.from(`Matrice génératrice,,\n\nx,y,z\n${CSV}`, "latin1"),
  "TSV in UTF-16": utf16(`\uFEFF${CSV.replaceAll(",", "\t")}`),
  "UTF-16 without a mark": utf16(CSV),
  "big-endian UTF-16": utf16(`\uFEFF${CSV}`).swap16(),
  "spaces that do not break": "1\u00A00\u00A027\n100\u00A05\u00A064",
  "hex with prefixes": "0x01, 0x00, 0x1B,\n0x64, 0x05, 0x40,",
  "hex bytes": "01 00 1b\n64 05 40",
  "hex runs": "01001b\n640540\n",
};

test.each(Object.entries(matrices))("reads %s", (_, input) => {
  expect(parseArray(F, input).toArray()).toEqual(MATRIX);
});

test.each(["1 0 27", "1;0;27\n", "(1, 0, 27)", "[ 1  0 27]", "01001B", "[1, 0, x^4 + x^3 + x + 1]"])(
  "%j is a vector",
  (text) => {
    expect(parseArray(F, text).toArray()).toEqual([1, 0, 27]);
  },
);

test("a vector that NumPy wrapped stays a vector", () => {
  const line = Array(18).fill("100").join(" ");
  expect(parseArray(F, `[${line}\n ${line}]`).shape).toEqual([36]);
});

test("radix settles what the digits leave open", () => {
  expect([10, 16].map((radix) => parseArray(F, "01 10", { radix }).toArray())).toEqual([
    [1, 10],
    [1, 16],
  ]);
});

test("toString comes back in every form", () => {
  forAll(fields, shapes(), seeds, fc.constantFrom("int", "poly", "power"), (F, shape, seed, repr) => {
    const a = scattered(F, shape, seed);
    const b = parseArray(F, a.toString({ repr: F.order < 2 ** 16 ? repr : "int" }));
    expect([b.shape, [...b]]).toEqual([shape, [...a]]);
  });
});

test.each([
  ["1,2\n3", /this row has 1 entries, and the first has 2/, 2, 1],
  ["1,,2\n3,4,5", /a cell is empty/, 1, 3],
  [",0,1\n0,5,6", /column of labels/, 1, 1],
  ["1,2\r\n3,65521", /65521 is not an element of GF\(65521\)/, 2, 3],
  ["1 -1", /-1 is not an element/, 1, 3],
  ["1 1.5", /expected an integer/, 1, 3],
  ["1;1.000", /separator of thousands/, 1, 3],
  ["1,1.2E+04", /lost digits/, 1, 3],
  ["01 10", /decimal or hexadecimal/, 1, 1],
  ["[1 2\n3 4]", /one vector or the rows of a matrix/, 1, 1],
  ["[1 000, 2 000]", /some by spaces/, 1, 9],
  ["[1, 2, ..., 9]", /shortened/, 1, 8],
  ["[[1, 2], [3]]", /shape \[1\], and the first has \[2\]/, 1, 10],
  ["[[1, 2], [3, 4]", /found the end/, 1, 16],
  ["[1, 2] [3, 4]", /expected the end/, 1, 8],
  ["Table 2: results\n1 2 3", /remove a title/, 1, 1],
  ["Table 2\n1,2,3", /looks like a title/, 1, 1],
  ["#N/A,#N/A\n1,2", /found "#N\/A"/, 1, 1],
  ["nan nan\n1 2", /found "nan"/, 1, 1],
  ["1,2\ntotal,3", /found "total"/, 2, 1],
  [" Columns 1 through 2\n1 2\n Column 3\n3", /mat2str/, 1, 1],
  ["\n\n", /no numbers/, 1, 1],
])("%j is refused at its place", (text, message, line, column) => {
  const read = () => parseArray(GF(65521), text);
  expect(read).toThrow(message);
  expect(read).toThrow(expect.objectContaining({ name: "ParseError", line, column }));
});

test("files of other kinds and fields are named", () => {
  expect(() => parseArray(F, toNpy(F.ones(1)))).toThrow(/fromNpy/);
  expect(() => parseArray(F, Buffer.from("PK\x03\x04"))).toThrow(/save the sheet as CSV/);
  expect(() => parseArray(F, utf16(CSV).toString())).toThrow(ParseError);
  expect(() => parseArray(F, "GF([1], order=7)")).toThrow(FieldMismatchError);
});

test("deep, long and repetitive texts end in one of our errors", () => {
  for (const text of ["[".repeat(1e6), "9".repeat(1e6), " ".repeat(2 ** 26 + 1)]) {
    expect(() => parseArray(F, text)).toThrow(LimitError);
  }
  for (const piece of [" ", "\t", ";", "a", "a ", "x + ", '"', "\n", "ab", "1\t", "; "]) {
    for (const head of ["", "[", "1,2\n"]) {
      expect(() => parseArray(F, `${head}${piece.repeat(2e5)}?`)).toThrow(/at line|digits/);
    }
  }
});

test("damaged texts give a value or one of our errors", () => {
  const samples = Object.values(matrices).map((input) => Buffer.from(input));
  fuzz(samples, 10000, (bytes) => {
    const a = parseArray(F, bytes);
    expect(parseArray(F, String(a)).equals(a)).toBe(true);
  });
});
