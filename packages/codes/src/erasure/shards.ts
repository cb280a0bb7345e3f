import { DecodingError, LimitError, ShapeError } from "@gf/core";
import { checkBytes, show } from "@gf/core/toolkit";
import { MAX_SHARDS_BYTES } from "../limits";
import { presentOf, type Coder } from "./coder";

/** A user's shards, checked. */
export interface Shards<Shard = Uint8Array | undefined> {
  /** Plain views, with `undefined` for a shard that is missing. */
  readonly list: readonly Shard[];
  /** The bytes of each. */
  readonly length: number;
}

/** A list of `count` shards of one length, of which any may be missing. `what` names them in an error. */
export function readShards({ itemsize }: Coder, given: unknown, count: number, what: string): Shards {
  if (!Array.isArray(given)) throw new TypeError(`expected a list of ${count} ${what}s, got ${show(given)}`);
  if (given.length !== count) {
    const cure = what === "shard" && given.length < count ? "; put null in the place of each missing one" : "";
    throw new ShapeError(`expected ${count} ${what}s, got ${given.length}${cure}`);
  }
  const list = Array.from(given, (shard: unknown, i) => {
    if (shard === null || shard === undefined) return undefined;
    const kind = ArrayBuffer.isView(shard) && (shard as Uint8Array)[Symbol.toStringTag];
    if (kind !== "Uint8Array") throw new TypeError(`${what} ${i} must be a Uint8Array, got ${show(shard)}`);
    return checkBytes(shard, what);
  });
  const first = list.findIndex((shard) => shard);
  const length = list[first]?.length ?? 0;
  const odd = list.findIndex((shard) => shard && shard.length !== length);
  if (odd >= 0) {
    const lengths = `${what} ${first} has ${length} bytes and ${what} ${odd} has ${list[odd]?.length ?? 0}`;
    throw new ShapeError(`shards must be of one length, but ${lengths}`);
  }
  if (length % itemsize !== 0) {
    throw new ShapeError(`past 256 shards a symbol has two bytes, so a shard's length must be even, got ${length}`);
  }
  return { list, length };
}

/** As `readShards`, with none missing, and of the length of the data where that is given. */
export function readEveryShard(
  coder: Coder,
  given: unknown,
  count: number,
  what: string,
  length?: number,
): Shards<Uint8Array> {
  const shards = readShards(coder, given, count, what);
  const missing = shards.list.indexOf(undefined);
  if (missing >= 0) throw new TypeError(`all ${count} ${what}s are needed, and ${what} ${missing} is missing`);
  if (length !== undefined && shards.length !== length) {
    throw new ShapeError(`each ${what} must have the ${length} bytes of a data shard, got ${shards.length}`);
  }
  return shards as Shards<Uint8Array>;
}

/** Refuses fewer shards than the data takes. */
export function checkEnough({ k, n }: Coder, { list }: Shards): void {
  const { length } = presentOf(list);
  if (length < k) throw new DecodingError(`too few shards: ${length} of ${n} are there, and ${k} are needed`);
}

/** Shards of zeros, each in a buffer of its own, or `LimitError`. */
export function blankShards(count: number, length: number): Uint8Array<ArrayBuffer>[] {
  if (count * length > MAX_SHARDS_BYTES) {
    throw new LimitError(`${count} shards of ${length} bytes are more than the 8 GiB of one call; use encodeStream`);
  }
  return Array.from({ length: count }, () => new Uint8Array(length));
}

/** Whether a target shares bytes with a source. Targets that share bytes with each other are refused. */
export function overlaps(sources: readonly Uint8Array[], targets: readonly Uint8Array[]): boolean {
  const byBuffer = new Map<ArrayBufferLike, { start: number; target: boolean }[]>();
  for (const { buffer, byteOffset } of targets) {
    if (!byBuffer.has(buffer)) byBuffer.set(buffer, []);
    byBuffer.get(buffer)?.push({ start: byteOffset, target: true });
  }
  for (const { buffer, byteOffset } of sources) byBuffer.get(buffer)?.push({ start: byteOffset, target: false });
  const { length } = targets[0];
  let found = false;
  for (const places of byBuffer.values()) {
    let [sourceEnd, targetEnd] = [0, 0];
    for (const { start, target } of places.sort((a, b) => a.start - b.start)) {
      if (target && start < targetEnd) throw new RangeError("the shards of out overlap each other");
      found ||= start < (target ? sourceEnd : targetEnd);
      if (target) targetEnd = start + length;
      else sourceEnd = start + length;
    }
  }
  return found;
}
