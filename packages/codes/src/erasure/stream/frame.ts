import { MAX_STRIPE_BYTES } from "../../limits";
import { MATRICES, type Coder } from "../coder";
import { xxh32 } from "./xxh32";

/** The bytes before a frame's payload. The guide to erasure coding specifies them. */
export const HEADER_BYTES = 40;

/** The first byte of a frame. */
export const FIRST_BYTE = 0x47;

/** "GFEC". */
const MAGIC = 0x43454647;
const VERSION = 1;

/** What the frames of one stripe have in common. */
export interface Stripe {
  /** Its place in the stream, from 0. */
  readonly stripe: number;
  /** The bytes of the source that it holds. */
  readonly length: number;
  readonly last: boolean;
  /** A hash of its data and of all data before it. */
  readonly digest: number;
}

/** What a frame says of itself. */
export interface Header extends Stripe {
  readonly shard: number;
  /** The hash of the payload. */
  readonly checksum: number;
}

/** The longest payload that a frame of this code may have. */
export function longestPayload({ n }: Coder): number {
  return Math.floor(MAX_STRIPE_BYTES / n);
}

/** A stripe's digest, from that of the stripe before it and the checksums of its data shards. */
export function digestOf(previous: number, checksums: readonly number[], length: number, last: boolean): number {
  const view = new DataView(new ArrayBuffer(4 * checksums.length + 8));
  for (const [i, word] of [...checksums, length, Number(last)].entries()) view.setUint32(4 * i, word, true);
  return xxh32(new Uint8Array(view.buffer), previous);
}

/** Fills the start of a frame. */
export function writeHeader({ k, n, matrix }: Coder, frame: Uint8Array, header: Header): void {
  const view = new DataView(frame.buffer, frame.byteOffset, HEADER_BYTES);
  view.setUint32(0, MAGIC, true);
  view.setUint8(4, VERSION);
  view.setUint8(5, MATRICES.indexOf(matrix));
  view.setUint16(6, k, true);
  view.setUint16(8, n - k, true);
  view.setUint16(10, header.shard, true);
  view.setBigUint64(12, BigInt(header.stripe), true);
  view.setUint32(20, header.length, true);
  view.setUint32(24, Number(header.last), true);
  view.setUint32(28, header.digest, true);
  view.setUint32(32, header.checksum, true);
  view.setUint32(36, xxh32(frame.subarray(0, 36)), true);
}

/** The header in these bytes. If they hold one that is not for this code, why not; if they hold none, `undefined`. */
export function readHeader(coder: Coder, bytes: Uint8Array): Header | string | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, HEADER_BYTES);
  if (view.getUint32(0, true) !== MAGIC || view.getUint32(36, true) !== xxh32(bytes.subarray(0, 36))) return undefined;
  if (bytes[4] !== VERSION) return `has format version ${bytes[4]}, and this release reads version ${VERSION}`;
  const [k, parity, shard] = [6, 8, 10].map((at) => view.getUint16(at, true));
  const matrix = MATRICES.at(bytes[5]) ?? "unknown";
  if (k !== coder.k || k + parity !== coder.n || matrix !== coder.matrix) {
    return `is of a ${k} + ${parity} code with the ${matrix} matrix`;
  }
  const [length, last, digest, checksum] = [20, 24, 28, 32].map((at) => view.getUint32(at, true));
  if (shard >= coder.n || last > 1 || length + last === 0 || coder.shardLength(length) > longestPayload(coder)) {
    return "has a frame whose header is out of range";
  }
  return { stripe: Number(view.getBigUint64(12, true)), length, last: last === 1, digest, shard, checksum };
}
