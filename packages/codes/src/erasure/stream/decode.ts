import { DecodingError, ShapeError } from "@gf/core";
import { checkOptions, show } from "@gf/core/toolkit";
import { indices, type Coder } from "../coder";
import { digestOf, type Stripe } from "./frame";
import { FrameReader, type Frame } from "./frame-reader";
import { checkStreams, ignore } from "./locks";
import { xxh32 } from "./xxh32";

/** The options of `decodeStream`. */
export interface DecodeStreamOptions {
  /** Called for each stripe that was decoded without some of its shards, with their indices: those need repair. */
  onDamage?: (damage: { readonly stripe: number; readonly shards: number[] }) => void;
}

/** The frames that claim to be one stripe, by shard. */
interface Group extends Stripe {
  readonly frames: Map<number, Frame>;
}

const FAULTS_SHOWN = 6;

/** Shards of other data say other things of a stripe. The largest group comes first. */
function groupsOf(frames: readonly (Frame | undefined)[]): Group[] {
  const groups = new Map<string, Group>();
  for (const frame of frames) {
    if (!frame) continue;
    const { stripe, length, last, digest } = frame;
    const key = [length, last, digest].join();
    if (!groups.has(key)) groups.set(key, { stripe, length, last, digest, frames: new Map() });
    groups.get(key)?.frames.set(frame.shard, frame);
  }
  return [...groups.values()].sort((a, b) => b.frames.size - a.frames.size);
}

/** The data of at least k frames, if it is what their digest says follows the digest `previous`. */
function rebuild(coder: Coder, group: Group, previous: number): Uint8Array<ArrayBuffer> | undefined {
  const { frames, length, last, digest } = group;
  const size = coder.shardLength(length);
  const shards = indices(0, coder.n).map((i) => frames.get(i)?.payload);
  const data = coder.join(shards, size, coder.k * size);
  const checksums = indices(0, coder.k).map(
    (i) => frames.get(i)?.checksum ?? xxh32(data.subarray(i * size, (i + 1) * size)),
  );
  if (digestOf(previous, checksums, length, last) !== digest) return undefined;
  return length < data.length ? data.slice(0, length) : data;
}

/** Turns the frames of each stripe in turn back into bytes. */
class StripeDecoder {
  readonly #coder: Coder;
  readonly #readers: Map<number, FrameReader>;
  #stripe = 0;
  #digest = 0;
  #written = 0;

  constructor(coder: Coder, readers: Map<number, FrameReader>) {
    this.#coder = coder;
    this.#readers = readers;
  }

  async next(): Promise<{ group: Group; bytes: Uint8Array<ArrayBuffer> }> {
    const coder = this.#coder;
    const frames = await Promise.all([...this.#readers.values()].map((reader) => reader.frameOf(this.#stripe)));
    const groups = groupsOf(frames);
    const enough = groups.filter((group) => group.frames.size >= coder.k);
    const sound = enough.flatMap((group) => {
      const bytes = rebuild(coder, group, this.#digest);
      return bytes ? [{ group, bytes }] : [];
    });
    if (sound.length > 1) throw this.#failure("the streams hold enough shards of each of several different sources");
    if (sound.length === 0) {
      const count = `${groups.at(0)?.frames.size ?? 0} of ${coder.n} shards are sound, and ${coder.k} are needed`;
      const mixed = groups.length > 1 ? "; some streams are shards of other data" : "";
      throw this.#failure(enough.length > 0 ? "its data does not match its digest" : count + mixed, frames);
    }
    this.#stripe++;
    this.#digest = sound[0].group.digest;
    this.#written += sound[0].bytes.length;
    return sound[0];
  }

  #failure(problem: string, frames?: readonly (Frame | undefined)[]): DecodingError {
    const lost = [...this.#readers].filter((_, i) => frames && !frames[i]);
    const faults = lost.slice(0, FAULTS_SHOWN).map(([i, { fault = "" }]) => `; stream ${i} ${fault}`);
    const more = lost.length > FAULTS_SHOWN ? `; and ${lost.length - FAULTS_SHOWN} more` : "";
    const cause = lost.find(([, reader]) => reader.cause !== undefined)?.[1].cause;
    return new DecodingError(
      `cannot decode stripe ${this.#stripe}, from byte ${this.#written} on: ${problem}${faults.join("")}${more}`,
      cause === undefined ? {} : { cause },
    );
  }
}

export function decodeStream(
  coder: Coder,
  sources: unknown,
  options: DecodeStreamOptions = {},
): ReadableStream<Uint8Array<ArrayBuffer>> {
  checkOptions(options, ["onDamage"], "decodeStream");
  const { onDamage } = options;
  if (onDamage !== undefined && typeof onDamage !== "function") {
    throw new TypeError(`onDamage must be a function, got ${show(onDamage)}`);
  }
  if (!Array.isArray(sources)) throw new TypeError(`decodeStream takes a list of streams, got ${show(sources)}`);
  if (sources.length > coder.n) throw new ShapeError(`expected at most ${coder.n} streams, got ${sources.length}`);
  const streams = Array.from(sources as (ReadableStream<Uint8Array> | null | undefined)[]);
  checkStreams(streams, "getReader", "stream");

  const readers = new Map(
    streams.flatMap((stream, i) => (stream ? [[i, new FrameReader(coder, stream)] as const] : [])),
  );
  const decoder = new StripeDecoder(coder, readers);
  let cancelled = false;
  const cancel = async (reason: unknown): Promise<void> => {
    cancelled = true;
    await Promise.all([...readers.values()].map((reader) => reader.cancel(reason)));
  };
  const pull = async (controller: ReadableStreamDefaultController<Uint8Array<ArrayBuffer>>): Promise<void> => {
    try {
      const { group, bytes } = await decoder.next();
      if (cancelled) return;
      if (onDamage && group.frames.size < coder.n) {
        onDamage({ stripe: group.stripe, shards: indices(0, coder.n).filter((i) => !group.frames.has(i)) });
      }
      if (bytes.length > 0) controller.enqueue(bytes);
      if (!group.last) return;
      controller.close();
      for (const reader of readers.values()) reader.finish().catch(ignore);
    } catch (error) {
      void cancel(error);
      throw error;
    }
  };
  // With no queue, an error cannot discard bytes that were decoded before it.
  return new ReadableStream({ pull, cancel }, { highWaterMark: 0 });
}
