import { LimitError, ShapeError } from "@gf/core";
import { checkBytes, checkCount, checkOptions, show } from "@gf/core/toolkit";
import { MAX_STRIPE_BYTES } from "../../limits";
import type { Coder } from "../coder";
import { blankShards } from "../shards";
import { digestOf, HEADER_BYTES, longestPayload, writeHeader } from "./frame";
import { checkStream, checkStreams, ignore } from "./locks";
import { xxh32 } from "./xxh32";

/** The options of `encodeStream`. */
export interface EncodeStreamOptions {
  /** The bytes of a shard in each frame. Damage costs whole frames. The default is 65,536, or less past 16 shards. */
  frameBytes?: number;
  /** Stops the encoding, which then rejects with the signal's reason. */
  signal?: AbortSignal;
}

/** Shards that are encoded again must match the stored ones, so this never changes. */
function defaultFrameBytes({ n }: Coder): number {
  return Math.min(2 ** 16, Math.max(64, 2 * Math.floor(2 ** 19 / n)));
}

function checkFrameBytes(coder: Coder, given: unknown): number {
  const bytes = checkCount(given, "frameBytes", 1);
  if (bytes > longestPayload(coder)) {
    const limit = `a stripe has at most ${MAX_STRIPE_BYTES} bytes, so with ${coder.n} shards`;
    throw new LimitError(`${limit} frameBytes is at most ${longestPayload(coder)}, got ${bytes}`);
  }
  if (bytes % coder.itemsize !== 0) throw new RangeError(`past 256 shards frameBytes must be even, got ${bytes}`);
  return bytes;
}

/** Gives the frames of each stripe in turn. */
function framer(coder: Coder): (data: Uint8Array, last: boolean) => Uint8Array[] {
  let [stripe, digest] = [0, 0];
  return (data, last) => {
    const { k, n } = coder;
    const { length } = data;
    const size = coder.shardLength(length);
    const frames = blankShards(n, HEADER_BYTES + size);
    const payloads = frames.map((frame) => frame.subarray(HEADER_BYTES));
    coder.fill(payloads, data);
    const checksums = payloads.map((payload) => xxh32(payload));
    digest = digestOf(digest, checksums.slice(0, k), length, last);
    for (const [shard, frame] of frames.entries()) {
      writeHeader(coder, frame, { stripe, length, last, digest, shard, checksum: checksums[shard] });
    }
    stripe++;
    return frames;
  };
}

/** Cuts a stream into pieces of `size` bytes and a shorter last one, which may be empty. Each lasts until the next. */
async function* piecesOf(reader: ReadableStreamDefaultReader<Uint8Array>, size: number): AsyncGenerator<Uint8Array> {
  const piece = new Uint8Array(size);
  let filled = 0;
  for (let result = await reader.read(); !result.done; result = await reader.read()) {
    for (let rest = checkBytes(result.value, "encodeStream"); rest.length > 0;) {
      const part = rest.subarray(0, size - filled);
      piece.set(part, filled);
      rest = rest.subarray(part.length);
      filled = (filled + part.length) % size;
      if (filled === 0) yield piece;
    }
  }
  yield piece.subarray(0, filled);
}

export async function encodeStream(
  coder: Coder,
  source: ReadableStream<Uint8Array>,
  sinks: unknown,
  options: EncodeStreamOptions = {},
): Promise<void> {
  checkOptions(options, ["frameBytes", "signal"], "encodeStream");
  const { frameBytes = defaultFrameBytes(coder), signal } = options;
  const stripeBytes = coder.k * checkFrameBytes(coder, frameBytes);
  if (signal !== undefined && !(signal instanceof AbortSignal)) {
    throw new TypeError(`signal must be an AbortSignal, got ${show(signal)}`);
  }
  if (!Array.isArray(sinks)) throw new TypeError(`encodeStream takes a list of ${coder.n} sinks, got ${show(sinks)}`);
  if (sinks.length !== coder.n) throw new ShapeError(`expected ${coder.n} sinks, got ${sinks.length}`);
  const streams = Array.from(sinks as (WritableStream<Uint8Array> | null | undefined)[]);
  checkStream(source, "getReader", "the source");
  checkStreams(streams, "getWriter", "sink");

  const reader = source.getReader();
  const writers = new Map(streams.flatMap((sink, shard) => (sink ? [[sink.getWriter(), shard] as const] : [])));
  // Whatever fails first ends the call at once, even while another stream stalls.
  let fail: (reason: unknown) => void = ignore;
  let stopped = false;
  const failure = new Promise<never>((_, reject) => {
    fail = (reason) => {
      stopped = true;
      // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- a stream fails with any value
      reject(reason);
    };
  });
  const abort = (): void => {
    fail(signal?.reason);
  };
  const pump = async (): Promise<void> => {
    signal?.throwIfAborted();
    const framesOf = framer(coder);
    let written: Promise<unknown> | undefined;
    for await (const piece of piecesOf(reader, stripeBytes)) {
      // Waiting for `ready` would not bound the memory: a file of Node's queues 16,384 chunks of any size.
      await written;
      // A cancelled source looks finished, and must not get a last frame.
      if (stopped) return;
      const frames = framesOf(piece, piece.length < stripeBytes);
      written = Promise.all([...writers].map(([writer, shard]) => writer.write(frames[shard]))).catch(fail);
    }
    await Promise.all([...writers.keys()].map((writer) => writer.close()));
  };
  signal?.addEventListener("abort", abort);
  for (const { closed } of [reader, ...writers.keys()]) closed.catch(fail);
  try {
    await Promise.race([failure, pump()]);
  } catch (error) {
    reader.cancel(error).catch(ignore);
    for (const writer of writers.keys()) writer.abort(error).catch(ignore);
    throw error;
  } finally {
    signal?.removeEventListener("abort", abort);
    for (const lock of [reader, ...writers.keys()]) lock.releaseLock();
  }
}
