// The header of NumPy's .npy format, versions 1.0 to 3.0: a magic string, a length, and a Python dict.
import { checkDimensions } from "../../array/layout";
import { ParseError } from "../../errors";
import { show } from "../../toolkit/arguments";

/** What a header says. */
export interface Header {
  /** A type such as `<u2`. */
  readonly type: string;
  /** How many of that type make one element, as the record `[('limbs', '<u8', (n,))]` does. */
  readonly limbs: number;
  readonly fortranOrder: boolean;
  readonly shape: readonly number[];
}

const MAGIC = "\x93NUMPY";
const ALIGNMENT = 64;
/** NumPy refuses a longer header too. */
const MAX_HEADER = 10_000;

function ascii(bytes: Uint8Array): string {
  return String.fromCharCode(...bytes);
}

export function isNpy(bytes: Uint8Array): boolean {
  return ascii(bytes.subarray(0, MAGIC.length)) === MAGIC;
}

/** A header of version 1.0, which has room for any shape. */
export function writeHeader({ type, limbs, fortranOrder, shape }: Header): Uint8Array {
  const descr = limbs > 1 ? `[('limbs', '${type}', (${limbs},))]` : `'${type}'`;
  const tuple = `(${shape.join(", ")}${shape.length === 1 ? "," : ""})`;
  const dict = `{'descr': ${descr}, 'fortran_order': ${fortranOrder ? "True" : "False"}, 'shape': ${tuple}, }`;
  const length = Math.ceil((10 + dict.length + 1) / ALIGNMENT) * ALIGNMENT - 10;
  const text = `${MAGIC}\x01\x00${String.fromCharCode(length & 255, length >> 8)}${dict.padEnd(length - 1)}\n`;
  return Uint8Array.from(text, (character) => character.charCodeAt(0));
}

function parseDict(text: string): Header {
  // Without spaces and with one kind of quote, each of the three entries has one spelling. Python 2 wrote 3L for 3.
  const dict = text.replace(/\s+(?!\s|\d)|(?<=[^\d\s])\s+/g, "").replaceAll('"', "'");
  const entry = /'(descr|fortran_order|shape)':('[^']*'|\[.*\]|\([^()]*\)|\w+)(?:,|(?=\}$))/g;
  const entries = new Map(Array.from(dict.matchAll(entry), ([, key, value]) => [key, value]));
  const [descr = "", order = "", tuple = ""] = ["descr", "fortran_order", "shape"].map((key) => entries.get(key));
  const isTuple = /^\(((\d+L?,)+(\d+L?)?)?\)$/.test(tuple);
  if (dict.replace(entry, "") !== "{}" || !descr || !/^(True|False)$/.test(order) || !isTuple) {
    throw new ParseError(`the .npy header is not a dict of descr, fortran_order and shape: ${show(text.trim())}`);
  }
  const shape = tuple.match(/\d+/g)?.map(Number) ?? [];
  checkDimensions(shape.length);
  if (!shape.every(Number.isSafeInteger)) throw new ParseError(`the .npy header has the shape ${show(tuple)}`);
  const [, type = descr.replace(/^'|'$/g, ""), limbs = "1"] =
    /^\[\('limbs','([<>]u8)',\(([1-9]\d{0,2}),\)\)\]$/.exec(descr) ?? [];
  return { type, limbs: Number(limbs), fortranOrder: order === "True", shape };
}

/** The header of a file, and the bytes after it. */
export function readHeader(bytes: Uint8Array): [Header, Uint8Array] {
  if (!isNpy(bytes)) {
    const zip = ascii(bytes.subarray(0, 2)) === "PK";
    throw new ParseError(
      zip
        ? "this is a zip archive, such as .npz, and not a .npy file; unzip it, or save one array with numpy.save"
        : "this is not a .npy file, which begins with \\x93NUMPY; parseArray reads text",
    );
  }
  const cutShort = new ParseError(`the .npy file ends within its header, after ${bytes.length} bytes`);
  if (bytes.length < 12) throw cutShort;
  const [major, minor] = bytes.subarray(6);
  if (major < 1 || major > 3 || minor > 0) {
    throw new ParseError(`the .npy file has version ${major}.${minor}, and 1.0, 2.0 and 3.0 can be read`);
  }
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  const [start, length] = major === 1 ? [10, view.getUint16(8, true)] : [12, view.getUint32(8, true)];
  if (start + length > bytes.length) throw cutShort;
  if (length > MAX_HEADER) throw new ParseError(`a .npy header has at most ${MAX_HEADER} bytes, got ${length}`);
  return [parseDict(ascii(bytes.subarray(start, start + length))), bytes.subarray(start + length)];
}
