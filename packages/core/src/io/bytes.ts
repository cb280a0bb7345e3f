import type { DtypeOptions } from "../array/construct";
import type { FieldArray } from "../array/field-array";
import { Layout, type ShapeLike } from "../array/layout";
import { copyOf, type AnyArray } from "../array/storage";
import { ParseError } from "../errors";
import type { Field } from "../field/field";
import { checkFlag, checkOptions, show, type Integer } from "../toolkit/arguments";

/** Bytes in any of their containers. */
export type BytesLike = ArrayBufferLike | ArrayBufferView;

/** The byte order of each element. */
export interface ByteOrderOptions {
  /** Whether its least significant byte comes first (true). */
  littleEndian?: boolean;
}

/** The options of `F.fromBytes`. The dtype is the one that the bytes were written in. */
export interface FromBytesOptions extends ByteOrderOptions, DtypeOptions {
  /** The default is a vector. */
  shape?: ShapeLike;
}

/** A plain view of the bytes, not a copy. */
export function checkBytes(bytes: unknown, caller: string, what = "bytes"): Uint8Array {
  if (ArrayBuffer.isView(bytes)) return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  if (Object.prototype.toString.call(bytes).endsWith("ArrayBuffer]")) return new Uint8Array(bytes as ArrayBuffer);
  throw new TypeError(`${caller} takes ${what}, such as a Uint8Array, got ${show(bytes)}`);
}

/** Reverses each group of `size` bytes in place. */
export function swapBytes(bytes: Uint8Array, size: number): void {
  for (let first = 0; size > 1 && first < bytes.length; first += size) {
    for (let i = first, j = first + size - 1; i < j; i++, j--) {
      const byte = bytes[i];
      bytes[i] = bytes[j];
      bytes[j] = byte;
    }
  }
}

// Typed arrays are little-endian on every platform that has WebAssembly, and gf assumes it throughout.
export function toBytes(a: AnyArray, options: ByteOrderOptions = {}): Uint8Array<ArrayBuffer> {
  checkOptions(options, ["littleEndian"], "toBytes");
  const littleEndian = checkFlag(options.littleEndian, "littleEndian", true);
  const bytes = new Uint8Array(copyOf(a).store.buffer as ArrayBuffer);
  if (!littleEndian) swapBytes(bytes, a.itemsize);
  return bytes;
}

export function fromBytes<E extends Integer>(
  field: Field<E>,
  input: unknown,
  options: FromBytesOptions = {},
): FieldArray<E> {
  checkOptions(options, ["littleEndian", "dtype", "shape"], "fromBytes");
  const littleEndian = checkFlag(options.littleEndian, "littleEndian", true);
  const codec = field.codecFor(options.dtype);
  const bytes = checkBytes(input, "fromBytes");
  if (bytes.length % codec.itemsize !== 0) {
    throw new ParseError(
      `${bytes.length} bytes are not whole elements of ${field.name}, which take ${codec.itemsize} each`,
    );
  }
  const store = codec.allocate(Layout.dense([bytes.length / codec.itemsize]));
  const target = new Uint8Array(store.buffer);
  target.set(bytes);
  if (!littleEndian) swapBytes(target, codec.itemsize);
  return field.view(store, options.shape);
}
