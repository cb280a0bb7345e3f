/** Bytes, nested so that joining them copies nothing. A string is a vector constant: its bytes, with commas between. */
export type Code = number | string | readonly Code[];

/** The type of a WebAssembly value. */
export type Type = "i32" | "i64" | "f32" | "f64" | "v128";

export const TYPE_CODES = { i32: 0x7f, i64: 0x7e, f32: 0x7d, f64: 0x7c, v128: 0x7b } as const;

/** Opcodes behind a prefix byte are written as `prefix << 12 | number`. */
export const BULK = 0xfc000;
export const SIMD = 0xfd000;

export function opcode(op: number): Code {
  return op < 0x100 ? op : [op >> 12, unsigned(op & 0xfff)];
}

/** Unsigned LEB128. */
export function unsigned(n: number): Code {
  return n < 0x80 ? n : [(n & 0x7f) | 0x80, unsigned(n >>> 7)];
}

/** Signed LEB128. */
export function signed(n: bigint): Code {
  const low = Number(n & 0x7fn);
  return n >= -64n && n < 64n ? low : [low | 0x80, signed(n >> 7n)];
}

export function vectorConstant(text: string): Code {
  return [opcode(SIMD + 0x0c), text.split(",").map(Number)];
}

/** The bytes of `code`, where `constant` gives those that push a vector constant. */
export function flatten(code: Code, constant = vectorConstant, bytes: number[] = []): number[] {
  if (typeof code === "number") bytes.push(code);
  else if (typeof code === "string") flatten(constant(code), constant, bytes);
  else for (let i = 0; i < code.length; i++) flatten(code[i], constant, bytes);
  return bytes;
}

/** Items after their count. */
export function vector(items: readonly Code[]): Code {
  return [unsigned(items.length), items];
}

/** Code after its length in bytes. */
export function sized(code: Code): Code {
  return vector(flatten(code));
}

export function ascii(text: string): Code {
  return vector(Array.from(text, (letter) => letter.charCodeAt(0)));
}
