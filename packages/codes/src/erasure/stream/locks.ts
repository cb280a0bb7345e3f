import { show } from "@gf/core/toolkit";

/** For a promise whose failure has been reported another way, or no longer matters. */
export function ignore(): void {
  // Handling a rejection is all that is needed.
}

/** Refuses what is not a Web Stream with this method, or is in use. Checking all first leaves none locked by a bad call. */
export function checkStreams(
  streams: readonly unknown[],
  method: "getReader" | "getWriter",
  name: (i: number) => string,
): void {
  const [kind, adapter] = method === "getReader" ? ["ReadableStream", "Readable"] : ["WritableStream", "Writable"];
  const seen = new Set<unknown>();
  for (const [i, stream] of streams.entries()) {
    if (stream === undefined) continue;
    const given = Object(stream) as Record<string, unknown>;
    if (typeof given[method] !== "function") {
      const cure = typeof given.pipe === "function" ? `; ${adapter}.toWeb converts a stream of Node's` : "";
      throw new TypeError(`${name(i)} must be a ${kind}, got ${show(stream)}${cure}`);
    }
    if (given.locked) throw new TypeError(`${name(i)} is locked: something else is using it`);
    if (seen.has(stream)) throw new TypeError(`${name(i)} is the same stream as an earlier one`);
    seen.add(stream);
  }
}
