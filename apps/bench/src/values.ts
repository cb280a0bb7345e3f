type Integers = ArrayLike<number | bigint>;

/** An array that can give its elements as little-endian bytes of one width, as a `FieldArray` does. */
export interface Operand {
  readonly shape: readonly number[];
  toBytes(): Uint8Array;
}

/** What a side may compute. Outputs are compared as the flat list of their integers. */
export type Output = number | bigint | Integers | Operand | readonly Output[];

export function elementCount({ shape }: Operand): number {
  return shape.reduce((count, length) => count * length, 1);
}

/** Reads unsigned little-endian integers of `width` bytes each. */
export function unpack(bytes: Uint8Array, width: number): Integers {
  if (width === 1) return bytes;
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const length = bytes.length / width;
  if (width <= 4) return Uint32Array.from({ length }, (_, i) => buffer.readUIntLE(i * width, width));
  return Array.from({ length }, (_, i) =>
    buffer.subarray(i * width, (i + 1) * width).reduceRight((x, byte) => (x << 8n) | BigInt(byte), 0n),
  );
}

export function flatten(output: Output): Integers {
  if (typeof output !== "object") return [output];
  if ("toBytes" in output) {
    const bytes = output.toBytes();
    return bytes.length === 0 ? [] : unpack(bytes, bytes.length / elementCount(output));
  }
  if (!Array.isArray(output)) return output as Integers;
  return (output as Output[]).flatMap((part) => (typeof part === "object" ? Array.from(flatten(part)) : part));
}

/** Throws at the first place where two outputs differ. `names` says whose they are. */
export function checkSame(left: Output, right: Output, names: readonly [string, string]): void {
  const [a, b] = [flatten(left), flatten(right)];
  const mismatch = (x: number | bigint, y: number | bigint, what: string): Error =>
    new Error(`results differ in ${what}: ${x} (${names[0]}) and ${y} (${names[1]})`);
  if (a.length !== b.length) throw mismatch(a.length, b.length, "length");
  if (a.length === 0) throw new Error(`${names[0]} and ${names[1]} computed nothing`);
  for (let i = 0; i < a.length; i++) {
    if (a[i] !== b[i] && BigInt(a[i]) !== BigInt(b[i])) throw mismatch(a[i], b[i], `element ${i}`);
  }
}
