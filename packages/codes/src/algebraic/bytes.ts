import { DecodingError, type BytesLike } from "@gf/core";
import { allocate, checkBytes, checkOptions, specOf } from "@gf/core/toolkit";
import { decodingError } from "../decoders/decode";
import { readErasures, readReach } from "../decoders/options";
import type { Batch } from "../scheme/batch";
import type { Scheme } from "../scheme/scheme";
import { DECODING_BLOCK_SYMBOLS } from "../thresholds";

/** The options of `decodeBytes`. */
export interface DecodeBytesOptions {
  /** The positions of the bytes whose values are unknown, counted over the whole input. */
  erasures?: ArrayLike<number>;
  /** Fails a block that needs more corrections than this. */
  maxErrors?: number;
}

function readBytes({ field }: Scheme, bytes: BytesLike, caller: string): Uint8Array {
  if (specOf(field).order !== 256n) throw new TypeError(`${caller} needs a code over GF(256), not ${field.name}`);
  return checkBytes(bytes, caller);
}

/** Cuts bytes into batches of blocks of `size`, and one for a short last block. Each comes with its first block's index. */
function* batchesOf(bytes: Uint8Array, size: number): Generator<[number, Batch]> {
  const whole = Math.floor(bytes.length / size);
  const most = Math.ceil(DECODING_BLOCK_SYMBOLS / size);
  for (let first = 0; first < whole; first += most) {
    const count = Math.min(most, whole - first);
    yield [first, { data: bytes.subarray(first * size, (first + count) * size), count, length: size }];
  }
  if (bytes.length % size > 0)
    yield [whole, { data: bytes.subarray(whole * size), count: 1, length: bytes.length % size }];
}

export function encodeBytes(scheme: Scheme, given: BytesLike): Uint8Array<ArrayBuffer> {
  const { field, n, k } = scheme;
  const bytes = readBytes(scheme, given, "encodeBytes");
  const encoded = allocate(field, [bytes.length + Math.ceil(bytes.length / k) * (n - k)]) as Uint8Array<ArrayBuffer>;
  for (const [first, messages] of batchesOf(bytes, k)) encoded.set(scheme.encode(messages) as Uint8Array, first * n);
  return encoded;
}

export function decodeBytes(
  scheme: Scheme,
  given: BytesLike,
  options: DecodeBytesOptions = {},
): Uint8Array<ArrayBuffer> {
  checkOptions(options, ["erasures", "maxErrors"], "decodeBytes");
  const { n, k } = scheme;
  const bytes = readBytes(scheme, given, "decodeBytes");
  const blocks = Math.ceil(bytes.length / n);
  const rest = bytes.length % n;
  if (rest > 0 && rest <= n - k) {
    const problem = `the last block has ${rest} bytes, no more than its ${n - k} of parity`;
    throw new DecodingError(`${problem}: the input is cut short, or is not of this code`, { rows: [blocks - 1] });
  }
  const mask = readErasures(options.erasures, { data: bytes, count: 1, length: bytes.length, single: true });
  const corrector = scheme.corrector();
  const { maxErrors } = readReach({ maxErrors: options.maxErrors }, corrector);
  const errors = new Int32Array(blocks);
  const decoded = new Uint8Array(bytes.length - blocks * (n - k));
  for (const [first, { data, count, length }] of batchesOf(bytes, n)) {
    const words = { data: data.slice(), count, length };
    const erased = mask?.subarray(first * n, first * n + data.length);
    corrector.correct({ words, erased, maxErrors, errors: errors.subarray(first, first + count), budget: undefined });
    decoded.set(scheme.messages(words) as Uint8Array, first * k);
  }
  if (errors.includes(-1)) throw decodingError({ errors, erased: mask, maxErrors }, corrector, "block");
  return decoded;
}
