import { GF, type Field } from "@gf/core";
import { logTables } from "@gf/core/backend";
import { BoundedCache, specOf } from "@gf/core/toolkit";
import { PLAN_CACHE_BYTES } from "../limits";
import { NETWORK_COST } from "../thresholds";
import { planCauchy, type Plan } from "./cauchy";
import { vanishingLogs } from "./vanishing";

/** The matrices of an erasure code, in the order of their numbers in a stream's frames. */
export const MATRICES = ["vandermonde", "cauchy"] as const;

/** Which parity an erasure code computes: that of Backblaze and klauspost, or that of ISA-L's Cauchy matrix. */
export type ErasureMatrix = (typeof MATRICES)[number];

/** A shard as elements of the code's field. */
export type Symbols = Uint8Array | Uint16Array;

/** What a cached plan takes beyond its arrays and its key. */
const PLAN_OVERHEAD = 2048;

/** The integers from `start` up to `end`. */
export function indices(start: number, end: number): number[] {
  return Array.from({ length: end - start }, (_, i) => start + i);
}

/**
 * The mathematics of an erasure code, unchecked.
 *
 * Each column holds v_i f(i) in shard i, for a polynomial f of degree below k. With the Vandermonde matrix v_i = 1, and
 * with the Cauchy matrix 1 / v_i is the product of i - j over the other data shards j. So by Lagrange's formula any k
 * shards give any others through a scaled Cauchy matrix, and no matrix is ever inverted by elimination.
 */
export class Coder {
  readonly k: number;
  readonly n: number;
  readonly matrix: ErasureMatrix;
  readonly field: Field<number>;
  /** The bytes of a symbol. */
  readonly itemsize: number;
  readonly plans = new BoundedCache<string, Plan>(PLAN_CACHE_BYTES, {
    weigh: ({ bytes }) => bytes + this.n + PLAN_OVERHEAD,
  });
  readonly #networkCost: number;
  #encoder: Plan | undefined;

  constructor(k: number, n: number, matrix: ErasureMatrix, networkCost = NETWORK_COST) {
    this.k = k;
    this.n = n;
    this.matrix = matrix;
    this.itemsize = n > 256 ? 2 : 1;
    this.field = GF(2, 8 * this.itemsize, { irreduciblePoly: n > 256 ? 0x1002d : 0x11d });
    this.#networkCost = networkCost;
  }

  /** The length of the shards that hold this many bytes of data. */
  shardLength(bytes: number): number {
    return Math.ceil(bytes / (this.k * this.itemsize)) * this.itemsize;
  }

  /** For each shard i, the logarithm of v_i times the product of i - p over the other `points`. */
  weights(points: readonly number[]): Int32Array {
    const tables = logTables(specOf(this.field));
    const logs = vanishingLogs(tables, points, this.n);
    if (this.matrix === "vandermonde") return logs;
    const units = tables.log.length - 1;
    return vanishingLogs(tables, indices(0, this.k), this.n).map((ofData, i) => (logs[i] + units - ofData) % units);
  }

  #build(sources: readonly number[], targets: readonly number[]): Plan {
    return planCauchy(this.field, { sources, targets, weights: this.weights(sources) }, this.#networkCost);
  }

  /** From the data shards to the parity shards. */
  get encoder(): Plan {
    return (this.#encoder ??= this.#build(indices(0, this.k), indices(this.k, this.n)));
  }

  /** From k shards to at least one other. Both lists ascend. */
  plan(sources: readonly number[], targets: readonly number[]): Plan {
    if (sources[this.k - 1] < this.k && targets.length === this.n - this.k) return this.encoder;
    const roles = new Uint8Array(this.n);
    for (const i of sources) roles[i] = 1;
    for (const i of targets) roles[i] = 2;
    return this.plans.get(roles.join(""), () => this.#build(sources, targets));
  }

  /** A shard's symbols: a view, or a copy where 16-bit symbols would start at an odd address. As core does, it takes the host to be little-endian. */
  symbols(shard: Uint8Array): Symbols {
    if (this.itemsize === 1) return shard;
    const { buffer, byteOffset, length } = shard.byteOffset % 2 === 0 ? shard : shard.slice();
    return new Uint16Array(buffer, byteOffset, length / 2);
  }

  /** Runs a plan on whole shards. No target overlaps another shard. */
  run(plan: Plan, sources: readonly Uint8Array[], targets: readonly Uint8Array[]): void {
    const [from, to] = [sources, targets].map((shards) => shards.map((shard) => this.symbols(shard)));
    if (from[0].length > 0) plan.run(from[0].length, { rows: from, offset: 0 }, { rows: to, offset: 0 });
    for (let i = 0; this.itemsize > 1 && i < to.length; i++) {
      if (targets[i].byteOffset % 2 === 1) targets[i].set(new Uint8Array(to[i].buffer));
    }
  }

  /** Spreads bytes over the data shards, which start as zeros, and computes the parity shards. */
  fill(shards: readonly Uint8Array[], bytes: Uint8Array): void {
    const { length } = shards[0];
    for (let i = 0; i < this.k; i++) shards[i].set(bytes.subarray(i * length, (i + 1) * length));
    this.run(this.encoder, shards.slice(0, this.k), shards.slice(this.k));
  }

  /** Computes the shards `wanted`, which ascend, into `targets`, from the first k that are there. */
  rebuild(
    shards: readonly (Uint8Array | undefined)[],
    wanted: readonly number[],
    targets: readonly Uint8Array[],
  ): void {
    if (wanted.length === 0) return;
    const sources = presentOf(shards).slice(0, this.k);
    const given = sources.map((i) => shards[i] as Uint8Array);
    this.run(this.plan(sources, wanted), given, targets);
  }

  /** The bytes of the data shards one after another, rebuilding those that are missing. */
  join(shards: readonly (Uint8Array | undefined)[], shardLength: number, length: number): Uint8Array<ArrayBuffer> {
    const bytes = new Uint8Array(length);
    const needed = indices(0, length && Math.ceil(length / shardLength));
    const missing = needed.filter((i) => !shards[i]);
    const placeOf = (i: number): Uint8Array => bytes.subarray(i * shardLength, (i + 1) * shardLength);
    const rebuilt = missing.map((i) => ((i + 1) * shardLength > length ? new Uint8Array(shardLength) : placeOf(i)));
    this.rebuild(shards, missing, rebuilt);
    for (const i of needed) {
      const shard = shards[i] ?? ((i + 1) * shardLength > length ? rebuilt.at(-1) : undefined);
      if (shard) bytes.set(shard.subarray(0, length - i * shardLength), i * shardLength);
    }
    return bytes;
  }
}

/** The indices of the shards that are there. */
export function presentOf(shards: readonly unknown[]): number[] {
  return indices(0, shards.length).filter((i) => shards[i]);
}
