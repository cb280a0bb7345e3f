import { readFileSync, writeFileSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import type { MemoryRow } from "../row";
import type { MemoryFigures } from "./figures";

/** Makes glibc return freed arrays to the system, so that the call cannot reuse them unseen. */
export const MEMORY_ENVIRONMENT = { MALLOC_MMAP_THRESHOLD_: "65536" };

/**
 * Starts to watch the resident size, and gives a function that reads its peak in bytes.
 * Only Linux can forget an earlier peak; elsewhere the figure is an upper bound.
 */
function watchPeak(): () => number {
  try {
    writeFileSync("/proc/self/clear_refs", "5");
    return () => 1024 * Number(/VmHWM:\s*(\d+)/.exec(readFileSync("/proc/self/status", "utf8"))?.[1]);
  } catch {
    return () => 1024 * process.resourceUsage().maxRSS;
  }
}

/** Measures how far `run` raises the resident size, which counts WebAssembly memory and uncollected garbage too. */
export async function measureMemory({ limit }: MemoryRow, run: () => unknown): Promise<MemoryFigures> {
  globalThis.gc?.();
  // Dead arrays are freed on another thread.
  await setTimeout(200);
  const peak = watchPeak();
  const before = process.memoryUsage.rss();
  await run();
  const megabytes = Math.max(peak() - before, 0) / 1e6;
  return { kind: "memory", megabytes, limit, reached: megabytes < limit };
}
