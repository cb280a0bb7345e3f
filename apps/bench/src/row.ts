import type { Output } from "./values";

type Awaitable<T> = T | Promise<T>;

/** A side of a row that is ready to be timed. */
export interface Runner {
  /** The software behind it, by name. */
  readonly versions?: Readonly<Record<string, string>>;
  /** Does the work `calls` times and gives the milliseconds that they took together. */
  time(calls: number): Awaitable<number>;
  /** What the last call computed. */
  result(): Awaitable<Output>;
  close?(): void;
}

/** What our side is compared with. */
export interface Peer {
  readonly name: string;
  /** Another way through gf itself. It runs under `--ours` too, and is never called the fastest peer. */
  readonly own?: boolean;
  /** Takes many seconds and has nothing to warm up, so it runs a single time. */
  readonly once?: boolean;
  /** What its result must be, where that rightly differs from ours. */
  readonly expected?: Output;
  /** @throws MissingPeer where the software is not installed. */
  start(): Awaitable<Runner>;
}

interface Labelled {
  readonly group: string;
  readonly title: string;
  /** Our backend. The harness registers "wasm"; a row on "parallel" or "gpu" registers that in its `setup`. */
  readonly backend: "js" | "wasm" | "parallel" | "gpu";
}

/** The sides of a timed row, all holding the same input. */
export interface Contest {
  readonly ours: Runner;
  readonly peers?: readonly Peer[];
  /** The right result, where it is known beforehand. */
  readonly expected?: Output;
  /** Shown under the row, such as the name of a GPU adapter. */
  readonly note?: string;
}

/** Our time beside that of peers. */
export interface TimedRow extends Labelled {
  readonly kind: "timed";
  /** The least ratio of a peer's time to ours, by the peer's name. */
  readonly targets?: Readonly<Record<string, number>>;
  /** Keeps slow sides in for every round, where a few samples leave the ratio to chance. */
  readonly allRounds?: boolean;
  /** How much one call does, to show a rate. */
  readonly work?: { readonly count: number; readonly unit: string };
  setup(): Awaitable<Contest>;
}

/** How many times as long the larger of two sizes takes. */
export interface GrowthRow extends Labelled {
  readonly kind: "growth";
  readonly sizes: readonly [number, number];
  readonly limit: number;
  setup(size: number): Awaitable<Runner>;
}

/** How far one call raises the memory of the process above what it held after `setup`. */
export interface MemoryRow extends Labelled {
  readonly kind: "memory";
  /** In megabytes of 10^6 bytes. */
  readonly limit: number;
  setup(): Awaitable<() => unknown>;
}

/** A file of src/rows/ exports an array of these as `rows`. */
export type Row = TimedRow | GrowthRow | MemoryRow;

/** A peer that cannot run here. The row goes on without it. Thrown from `setup`, it skips the row. */
export class MissingPeer extends Error {
  override readonly name = "MissingPeer";

  /** @param cure The command that installs it. */
  constructor(
    reason: string,
    readonly cure: string,
  ) {
    super(reason);
  }
}
