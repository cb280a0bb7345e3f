import { show } from "@gf/core/toolkit";

/** For a promise whose failure has been reported another way, or no longer matters. */
export function ignore(): void {
  // Handling a rejection is all that is needed.
}

type Lock = "getReader" | "getWriter";

/** Refuses what is not a Web Stream with this method, or is in use. */
export function checkStream(stream: unknown, lock: Lock, name: string): void {
  const given = Object(stream) as Record<string, unknown>;
  if (typeof given[lock] !== "function") {
    const [kind, adapter] =
      lock === "getReader" ? ["ReadableStream", "ReadableStream.from"] : ["WritableStream", "Writable.toWeb"];
    const cure = typeof given.pipe === "function" ? `; ${adapter} converts a stream of Node's` : "";
    throw new TypeError(`${name} must be a ${kind}, got ${show(stream)}${cure}`);
  }
  if (given.locked) throw new TypeError(`${name} is locked: something else is using it`);
}

/** The same for a list with gaps. Checking all before locking any leaves none locked by a bad call. */
export function checkStreams(streams: readonly unknown[], lock: Lock, what: string): void {
  const seen = new Set<unknown>();
  for (const [i, stream] of streams.entries()) {
    if (stream === undefined || stream === null) continue;
    checkStream(stream, lock, `${what} ${i}`);
    if (seen.has(stream)) throw new TypeError(`${what} ${i} is the same stream as an earlier one`);
    seen.add(stream);
  }
}
