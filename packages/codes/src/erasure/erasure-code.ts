import { LimitError, type BytesLike } from "@gf/core";
import { checkBytes, checkChoice, checkCount, checkOptions, isList, show } from "@gf/core/toolkit";
import { MAX_SHARDS } from "../limits";
import { Coder, indices, MATRICES, type ErasureMatrix } from "./coder";
import { isConsistent, locateCorruption } from "./consistency";
import { blankShards, checkEnough, overlaps, readEveryShard, readShards } from "./shards";
import { decodeStream, type DecodeStreamOptions } from "./stream/decode";
import { encodeStream, type EncodeStreamOptions } from "./stream/encode";

/** The options of an {@link ErasureCode}. */
export interface ErasureOptions {
  /** `"vandermonde"` (the default) gives the shards of Backblaze and klauspost, and `"cauchy"` those of ISA-L. */
  matrix?: ErasureMatrix;
}

/** Every shard of a set in its place, data first, with `null` or `undefined` for each that is missing. */
export type ShardList = readonly (Uint8Array | null | undefined)[];

/**
 * Spreads data over shards so that any `dataShards` of them bring it back.
 * Up to 256 shards the code is over GF(2^8). Past that, up to 65,536, it is over GF(2^16) and costs n log n.
 *
 * @example
 * ```ts
 * import { ErasureCode } from "@gf/codes";
 *
 * const code = new ErasureCode(4, 2);
 * const bytes = new TextEncoder().encode("any four of six");
 * const damaged = code.split(bytes).map((shard, i) => (i === 0 || i === 3 ? null : shard));
 * console.log(new TextDecoder().decode(code.join(damaged, bytes.length))); // → any four of six
 * ```
 */
export class ErasureCode {
  /** The shards that hold the data as it is. They come first. */
  readonly dataShards: number;
  /** The shards that are computed, which is how many may be lost. */
  readonly parityShards: number;
  /** `dataShards + parityShards`. */
  readonly totalShards: number;
  /** Which parity it computes. */
  readonly matrix: ErasureMatrix;
  readonly #coder: Coder;

  constructor(dataShards: number, parityShards: number, options: ErasureOptions = {}) {
    checkOptions(options, ["matrix"], "ErasureCode");
    this.dataShards = checkCount(dataShards, "the number of data shards", 1);
    this.parityShards = checkCount(parityShards, "the number of parity shards", 1);
    this.totalShards = this.dataShards + this.parityShards;
    if (this.totalShards > MAX_SHARDS) {
      throw new LimitError(`an erasure code has at most ${MAX_SHARDS} shards, and this would have ${this.totalShards}`);
    }
    const { matrix = "vandermonde" } = options;
    this.matrix = checkChoice(matrix, "matrix", MATRICES);
    this.#coder = new Coder(this.dataShards, this.totalShards, this.matrix);
    if (new.target === ErasureCode) Object.freeze(this);
  }

  /** The length of each shard that `split` makes of this many bytes. */
  shardLength(byteLength: number): number {
    return this.#coder.shardLength(checkCount(byteLength, "the length"));
  }

  /** All shards of these bytes, parity included. The data is filled up with zeros, so keep its length for `join`. */
  split(bytes: BytesLike): Uint8Array<ArrayBuffer>[] {
    const coder = this.#coder;
    const source = checkBytes(bytes, "split");
    const shards = blankShards(coder.n, coder.shardLength(source.length));
    coder.fill(shards, source);
    return shards;
  }

  /** The parity shards of the data shards. With `out` it writes them there and returns it. */
  encode<Out extends readonly Uint8Array[] = Uint8Array<ArrayBuffer>[]>(
    data: readonly Uint8Array[],
    options: { out?: Out } = {},
  ): Out {
    checkOptions(options, ["out"], "encode");
    const coder = this.#coder;
    const { list, length } = readEveryShard(coder, data, coder.k, "data shard");
    const { out = blankShards(this.parityShards, length) } = options;
    const targets = readEveryShard(coder, out, this.parityShards, "out shard", length).list;
    coder.run(
      coder.encoder,
      options.out && overlaps(list, targets) ? list.map((shard) => shard.slice()) : list,
      targets,
    );
    return out as Out;
  }

  /** Whether all shards are there and the parity is that of the data. */
  verify(shards: ShardList): boolean {
    const given = readShards(this.#coder, shards, this.totalShards, "shard");
    return !given.list.includes(undefined) && isConsistent(this.#coder, given);
  }

  /**
   * A new list with the missing shards rebuilt, or `DecodingError` if too few are there. It trusts the others, and
   * passes them on as they are. With `only`, it rebuilds the shards of those indices, and other missing ones are `null`.
   */
  reconstruct(shards: ShardList, options?: { only?: undefined }): Uint8Array[];
  reconstruct(shards: ShardList, options: { only?: ArrayLike<number> }): (Uint8Array | null)[];
  reconstruct(shards: ShardList, options: { only?: ArrayLike<number> } = {}): (Uint8Array | null)[] {
    checkOptions(options, ["only"], "reconstruct");
    const coder = this.#coder;
    const given = readShards(coder, shards, coder.n, "shard");
    const { only = indices(0, coder.n) } = options;
    if (!isList(only)) throw new TypeError(`only must be a list of indices, got ${show(only)}`);
    const asked = new Set(
      Array.from(only as ArrayLike<unknown>, (i) => checkCount(i, "an index in only", 0, coder.n - 1)),
    );
    const wanted = [...asked].filter((i) => !given.list[i]).sort((a, b) => a - b);
    if (wanted.length > 0) checkEnough(coder, given);
    const rebuilt = blankShards(wanted.length, given.length);
    coder.rebuild(given.list, wanted, rebuilt);
    const result = Array.from(shards, (shard) => shard ?? null);
    for (const [j, i] of wanted.entries()) result[i] = rebuilt[j];
    return result;
  }

  /**
   * The indices of the shards whose bytes are wrong, ascending. It finds up to half as many as there are shards to
   * spare, and throws `DecodingError` when it sees more, or has no shard to spare.
   */
  locateCorruption(shards: ShardList): number[] {
    const given = readShards(this.#coder, shards, this.totalShards, "shard");
    checkEnough(this.#coder, given);
    return locateCorruption(this.#coder, given);
  }

  /** The first `byteLength` bytes of the data, undoing `split`. Missing data shards are rebuilt on the way. */
  join(shards: ShardList, byteLength: number): Uint8Array<ArrayBuffer> {
    const coder = this.#coder;
    const given = readShards(coder, shards, coder.n, "shard");
    checkEnough(coder, given);
    const length = checkCount(byteLength, "the length of the data", 0, coder.k * given.length);
    return coder.join(given.list, given.length, length);
  }

  /**
   * Writes shard i of a stream of bytes to `sinks[i]`, in frames that check themselves, and closes the sinks.
   * A `null` leaves that shard out. It reads only as fast as the slowest sink writes. If anything fails, it cancels the
   * source, aborts the sinks and rejects.
   */
  encodeStream(
    source: ReadableStream<Uint8Array>,
    sinks: readonly (WritableStream<Uint8Array> | null | undefined)[],
    options?: EncodeStreamOptions,
  ): Promise<void> {
    return encodeStream(this.#coder, source, sinks, options);
  }

  /**
   * The bytes that `encodeStream` spread, from its shards in any order. A stream that is missing, fails, ends early
   * or is damaged counts as lost where it does so. Where too few are left, the result errors with `DecodingError`.
   */
  decodeStream(
    sources: readonly (ReadableStream<Uint8Array> | null | undefined)[],
    options?: DecodeStreamOptions,
  ): ReadableStream<Uint8Array<ArrayBuffer>> {
    return decodeStream(this.#coder, sources, options);
  }

  /** Such as `"10 + 4 erasure code (vandermonde) over GF(2^8)"`. */
  toString(): string {
    return `${this.dataShards} + ${this.parityShards} erasure code (${this.matrix}) over ${this.#coder.field.name}`;
  }
}
