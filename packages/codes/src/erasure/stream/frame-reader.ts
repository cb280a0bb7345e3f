import { checkBytes } from "@gf/core/toolkit";
import type { Coder } from "../coder";
import { FIRST_BYTE, HEADER_BYTES, longestPayload, readHeader, type Header } from "./frame";
import { ignore } from "./locks";
import { xxh32 } from "./xxh32";

/** A frame whose checksums hold. Its payload lasts until its reader is asked again. */
export interface Frame extends Header {
  readonly payload: Uint8Array;
}

/** The search for one frame stops after this many of the longest, so that endless noise holds up no other stream. */
const PATIENCE = 4;

/** Picks the sound frames out of one shard's stream. */
export class FrameReader {
  /** Why the last frame that was asked for did not come. */
  fault: string | undefined;
  /** What the stream failed with, if it did. */
  cause: unknown;
  readonly #coder: Coder;
  readonly #reader: ReadableStreamDefaultReader<Uint8Array>;
  /** The last chunk, and the first of its bytes that has not been taken. */
  #chunk: Uint8Array = new Uint8Array(0);
  #at = 0;
  /** The bytes taken in all. */
  #position = 0;
  /** How the stream came to its end. */
  #end: string | undefined;
  readonly #header = new Uint8Array(HEADER_BYTES);
  #headerBytes = 0;
  #payload = new Uint8Array(0);
  #frame: Frame | undefined;

  constructor(coder: Coder, stream: ReadableStream<Uint8Array>) {
    this.#coder = coder;
    this.#reader = stream.getReader();
  }

  /** The frame of this stripe. Earlier ones are passed over, and a later one waits for its turn. */
  async frameOf(stripe: number): Promise<Frame | undefined> {
    const limit = this.#limit();
    this.fault = undefined;
    while (!this.#frame || this.#frame.stripe < stripe) {
      this.#frame = undefined;
      const header = await this.#nextHeader(limit);
      if (!header) break;
      const payload = await this.#nextPayload(this.#coder.shardLength(header.length));
      if (payload && xxh32(payload) === header.checksum) this.#frame = { ...header, payload };
      else if (payload) this.fault ??= "has a frame whose checksum is wrong";
    }
    if (this.#frame?.stripe === stripe) return this.#frame;
    this.fault ??= this.#end ?? "lacks the frame";
    return undefined;
  }

  /** Lets the stream end by itself, as cancelling would fail a writer that is about to close it. */
  async finish(): Promise<void> {
    for (const limit = this.#limit(); this.#position < limit && (await this.#refill());) this.#take(Infinity);
    await this.cancel();
  }

  async cancel(reason?: unknown): Promise<void> {
    await this.#reader.cancel(reason).catch(ignore);
    this.#reader.releaseLock();
  }

  #limit(): number {
    return this.#position + PATIENCE * (HEADER_BYTES + longestPayload(this.#coder));
  }

  /** Waits until there are bytes to take, or says that there will be no more. */
  async #refill(): Promise<boolean> {
    while (this.#at === this.#chunk.length && !this.#end) {
      const result = await this.#reader.read().catch((cause: unknown) => {
        this.cause = cause;
      });
      if (!result) this.#end = `failed with ${String(this.cause)}`;
      else if (result.done) this.#end = "has ended";
      else [this.#chunk, this.#at] = [checkBytes(result.value, "decodeStream"), 0];
    }
    return !this.#end;
  }

  #take(most: number): Uint8Array {
    const piece = this.#chunk.subarray(this.#at, this.#at + most);
    this.#at += piece.length;
    this.#position += piece.length;
    return piece;
  }

  async #nextHeader(limit: number): Promise<Header | undefined> {
    const bytes = this.#header;
    while (this.#position < limit && (this.#at < this.#chunk.length || (await this.#refill()))) {
      const piece = this.#take(HEADER_BYTES - this.#headerBytes);
      bytes.set(piece, this.#headerBytes);
      if ((this.#headerBytes += piece.length) < HEADER_BYTES) continue;
      const header = readHeader(this.#coder, bytes);
      // A first frame anywhere but at the start is data: a shard that was itself encoded. Later ones fail their digest.
      if (typeof header === "object" && (header.stripe > 0 || this.#position === HEADER_BYTES)) {
        this.#headerBytes = 0;
        return header;
      }
      this.fault ??= typeof header === "string" ? header : "has bytes that are not a frame";
      const next = bytes.indexOf(FIRST_BYTE, 1);
      this.#headerBytes = next < 0 ? 0 : HEADER_BYTES - next;
      if (next > 0) bytes.copyWithin(0, next);
    }
    return undefined;
  }

  /** The buffer grows with the bytes that arrive, and never by what a header claims. */
  async #nextPayload(length: number): Promise<Uint8Array | undefined> {
    for (let filled = 0; filled < length;) {
      if (this.#at === this.#chunk.length && !(await this.#refill())) return undefined;
      const piece = this.#take(length - filled);
      if (filled + piece.length > this.#payload.length) {
        const larger = new Uint8Array(Math.min(length, 2 * (filled + piece.length)));
        larger.set(this.#payload);
        this.#payload = larger;
      }
      this.#payload.set(piece, filled);
      filled += piece.length;
    }
    return this.#payload.subarray(0, length);
  }
}
