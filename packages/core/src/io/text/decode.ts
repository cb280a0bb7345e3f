import { LimitError, ParseError } from "../../errors";
import { MAX_TEXT } from "../../limits";
import { checkBytes } from "../bytes";
import { isNpy } from "../npy/header";

/** UTF-16 shows by its byte order mark, or by the zero byte beside the first character. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return "utf-16le";
  return (first === 0xfe && second === 0xff) || (first === 0 && second > 0) ? "utf-16be" : "utf-8";
}

function decodeBytes(bytes: Uint8Array): string {
  if (isNpy(bytes)) throw new ParseError("this is a .npy file and not text; fromNpy reads it");
  if (/^(80,75,3,4|208,207,17,224)$/.test(bytes.subarray(0, 4).join())) {
    throw new ParseError("this is a workbook or an archive, such as .xlsx, and not text; save the sheet as CSV");
  }
  // A copy, since browsers do not decode shared memory.
  const copy = bytes.slice();
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(copy);
  } catch {
    if (encoding !== "utf-8") throw new ParseError("the text begins as UTF-16, but is cut short or damaged");
    // What Windows calls ANSI. Digits and separators are the same in every such code page.
    return new TextDecoder("windows-1252").decode(copy);
  }
}

/** A user's text or file as a string with `\n` for line ends, plain spaces and no Markdown fence. Lines and columns stay. */
export function decodeText(input: unknown, caller: string): string {
  const source = typeof input === "string" ? input : checkBytes(input, caller, "text or bytes");
  if (source.length > MAX_TEXT) {
    throw new LimitError(`${caller} reads at most 2^26 characters or bytes, got ${source.length}; use fromNpy`);
  }
  const text = typeof source === "string" ? source : decodeBytes(source);
  if (text.includes("\0")) {
    throw new ParseError("the input has zero bytes: it is binary, UTF-32, or UTF-16 that was read as UTF-8");
  }
  return text
    .replace(/^\uFEFF+/, "")
    .replace(/\r\n?/g, "\n")
    .replace(/^```\w*$/gm, "")
    .replace(/[\u00A0\u2000-\u200A\u202F\u3000]/g, " ");
}
