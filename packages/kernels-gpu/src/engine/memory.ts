import type { Created, Outcome } from "./outcome";

/** The flags of `GPUBufferUsage`, which is no global in Node. */
export const USAGE = { mapRead: 1, copySource: 4, copyTarget: 8, uniform: 64, storage: 128 } as const;

/** A buffer. */
export type Block = Created<GPUBuffer>;

/** An array on the device, laid out as on the host, so narrow elements share words. It is written once. */
export interface Memory {
  readonly block: Block;
  readonly length: number;
  readonly itemsize: number;
  /** Of every call that its contents depend on. */
  outcome: Outcome;
  /** One word with the first arithmetic fault among those calls, where there can be one. Arrays share it. */
  fault?: Memory;
  users: number;
}

/** Consecutive elements of an array, which are all that a dispatch sees of it. */
export interface Window {
  readonly memory: Memory;
  readonly start: number;
  readonly length: number;
}

/** The window on all of an array. */
export function whole(memory: Memory): Window {
  return { memory, start: 0, length: memory.length };
}

/** WebGPU copies and binds whole words. */
export function wordAligned(bytes: number): number {
  return Math.ceil(bytes / 4) * 4;
}
