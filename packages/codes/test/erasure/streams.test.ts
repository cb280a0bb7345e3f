import { DecodingError, LimitError, ShapeError } from "@gf/core";
import { Random } from "@gf/core/toolkit";
import { Readable } from "node:stream";
import { describe, expect, test } from "vitest";
import { ErasureCode } from "../../src";
import { xxh32 } from "../../src/erasure/stream/xxh32";
import sample from "../samples/erasure.json";
import { hex, randomBytes } from "./shards";

const settle = () => new Promise((resolve) => setImmediate(resolve));

/** Bytes in chunks of `size`, and then the end or an error. */
function streamOf(bytes, size = 1000, error = undefined) {
  let at = 0;
  const pull = (controller) => {
    if (at < bytes.length) controller.enqueue(bytes.subarray(at, (at += size)));
    else if (error) controller.error(error);
    else controller.close();
  };
  return new ReadableStream({ pull }, { highWaterMark: 0 });
}

function sink(overrides = {}) {
  const state = { chunks: [], closed: false, aborted: undefined };
  const stream = new WritableStream({
    write: (chunk) => void state.chunks.push(chunk),
    close: () => void (state.closed = true),
    abort: (reason) => void (state.aborted = reason),
    ...overrides,
  });
  return Object.assign(stream, { state });
}

async function encode(code, bytes, options) {
  const sinks = Array.from({ length: code.totalShards }, () => sink());
  await code.encodeStream(streamOf(bytes, 37), sinks, options);
  expect(sinks.every(({ state, locked }) => state.closed && !locked)).toBe(true);
  return sinks.map(({ state }) => Buffer.concat(state.chunks));
}

/** What came out, and the error that ended it. */
async function attempt(code, shards, options = {}, size = 1000) {
  const chunks = [];
  const streams = shards.map((shard) => (shard instanceof Uint8Array ? streamOf(shard, size) : shard));
  try {
    for await (const chunk of code.decodeStream(streams, options)) chunks.push(chunk);
    return { output: hex(Buffer.concat(chunks)) };
  } catch (error) {
    return { output: hex(Buffer.concat(chunks)), error };
  }
}

/** A copy with header fields of the frame at `at` changed, and the header's checksum mended. */
function forged(shard, at, change) {
  const copy = Buffer.from(shard);
  change(copy.subarray(at));
  copy.writeUInt32LE(xxh32(copy.subarray(at, at + 36)), at + 36);
  return copy;
}

const code = new ErasureCode(3, 2);
const bytes = randomBytes(500, 1);
const FRAME = 40 + 32;
const shards = await encode(code, bytes, { frameBytes: 32 });
const flipped = (shard, ...places) => Buffer.from(shard.map((x, i) => (places.includes(i) ? x ^ 4 : x)));

test("XXH32 gives its published values", () => {
  const texts = ["", "a", "abc", "Nobody inspects the spammish repetition"];
  expect(texts.map((text) => xxh32(Buffer.from(text)))).toEqual([0x02cc5d05, 0x550d7456, 0x32d153ff, 0xe2293b2f]);
});

test.each(["vandermonde", "cauchy"])("stored %s frames are written the same, and open", async (matrix) => {
  const code = new ErasureCode(3, 2, { matrix });
  const text = Buffer.from(sample.text);
  expect(hex(await encode(code, text, { frameBytes: 20 }))).toEqual(sample.streams[matrix]);
  const stored = sample.streams[matrix].slice(2).map((shard) => Buffer.from(shard, "hex"));
  expect(await attempt(code, stored, {}, 1)).toEqual({ output: hex(text) });
});

test("the default frames keep their size", async () => {
  const sizes = async (k, m, length) =>
    (await encode(new ErasureCode(k, m), new Uint8Array(length)))[0].readUInt32LE(20);
  expect([await sizes(1, 1, 70_000), await sizes(1, 299, 20_000)]).toEqual([65_536, 3494]);
});

test.each([3, 300])("every length around a stripe of %i shards comes back, from shards in any order", async (k) => {
  const code = new ErasureCode(k, 2);
  for (const length of [0, 1, 4 * k - 1, 4 * k, 4 * k + 1, 8 * k]) {
    const bytes = randomBytes(length, length);
    const shards = await encode(code, bytes, { frameBytes: 4 });
    expect(await attempt(code, shards.slice(2).reverse())).toEqual({ output: hex(bytes) });
  }
});

describe("a damaged shard counts as lost", async () => {
  const other = await encode(code, flipped(bytes, 0), { frameBytes: 32 });
  const [head, rest] = [shards[0].subarray(0, FRAME), shards[0].subarray(FRAME)];
  const cases = {
    missing: [() => null, /2 of 5 shards are sound, and 3 are needed/],
    empty: [() => new Uint8Array(0), /stream 0 has ended/],
    "cut within a frame": [() => shards[0].subarray(0, 200), /stripe 2, from byte 192 on/],
    "cut between frames": [() => shards[0].subarray(0, 5 * FRAME), /stripe 5.*has ended/],
    "corrupt in a payload": [() => flipped(shards[0], FRAME + 50), /checksum is wrong/],
    "corrupt in a header": [() => flipped(shards[0], FRAME + 10), /bytes that are not a frame/],
    reordered: [
      () => Buffer.concat([head, rest.subarray(FRAME), rest.subarray(0, FRAME)]),
      /stripe 1.*lacks the frame/,
    ],
    "a copy of another": [() => shards[1], /2 of 5/],
    "of other data": [() => other[0], /shards of other data/],
    "of another code": [() => forged(shards[0], 0, (frame) => (frame[5] = 1)), /3 \+ 2 code with the cauchy matrix/],
    "of a later version": [() => forged(shards[0], 0, (frame) => (frame[4] = 2)), /format version 2/],
    "claiming 4 GB": [() => forged(shards[0], 0, (frame) => frame.fill(255, 20, 24)), /out of range/],
    failing: [() => streamOf(head, 50, new Error("disk gone")), /stream 0 failed with Error: disk gone/],
  };
  test.each(Object.keys(cases))("when it is %s", async (name) => {
    const [damage, message] = cases[name];
    const reported = new Set();
    const onDamage = ({ shards }) => reported.add(shards.join());
    expect(await attempt(code, [damage(), ...shards.slice(1)], { onDamage })).toEqual({ output: hex(bytes) });
    expect([...reported]).toEqual(["0"]);
    const { output, error } = await attempt(code, [damage(), shards[1], shards[4]]);
    expect(error).toBeInstanceOf(DecodingError);
    expect(error.message).toMatch(message);
    expect(hex(bytes).startsWith(output)).toBe(true);
  });

  test("only where it is damaged, so that every shard may be", async () => {
    const cut = (shard, at) => Buffer.concat([shard.subarray(0, at), shard.subarray(at + 3)]);
    const padded = (shard, at) => Buffer.concat([shard.subarray(0, at), Buffer.from("GFEC G"), shard.subarray(at)]);
    const [a, b, c, d, e] = shards;
    const damaged = [
      flipped(a, 0),
      flipped(b, FRAME + 41),
      cut(c, 2 * FRAME + 50),
      padded(d, FRAME),
      flipped(e, 4 * FRAME),
    ];
    expect(await attempt(code, damaged, {}, 7)).toEqual({ output: hex(bytes) });
  });

  test("and stripes of two sources are never spliced", async () => {
    const spliced = shards.map((shard, i) => Buffer.concat([shard.subarray(0, FRAME), other[i].subarray(FRAME)]));
    expect((await attempt(code, spliced)).error.message).toMatch(/stripe 1.*does not match its digest/);
  });

  test("and one of endless noise holds nothing up", async () => {
    const wide = new ErasureCode(250, 6);
    const noise = new ReadableStream({ pull: (controller) => controller.enqueue(new Uint8Array(4096)) });
    expect(await attempt(wide, (await encode(wide, bytes)).with(0, noise))).toEqual({ output: hex(bytes) });
  });
});

test("a forged payload with its own checksum mended fails the digest", async () => {
  const wrong = forged(flipped(shards[3], 41), 0, (frame) => frame.writeUInt32LE(xxh32(frame.subarray(40, FRAME)), 32));
  expect((await attempt(code, [shards[0], shards[1], wrong])).error.message).toMatch(/digest/);
});

test("mirrors of two sources are an error, and a shard inside a shard is never taken for the data", async () => {
  const mirror = new ErasureCode(1, 1);
  const inner = await encode(mirror, bytes);
  const outer = await encode(mirror, inner[0]);
  expect((await attempt(mirror, [inner[0], outer[1]])).error.message).toMatch(/several different sources/);
  expect((await attempt(mirror, [flipped(outer[0], 7)])).error).toBeInstanceOf(DecodingError);
});

test("fuzzed frames give the right bytes, or a part of them and a DecodingError", async () => {
  const random = new Random(2);
  const mutations = [
    (shard, at) => flipped(shard, at),
    (shard, at) => shard.subarray(0, at),
    (shard, at) => Buffer.concat([shard.subarray(0, at), shard.subarray(random.below(shard.length))]),
    (shard, at) => Buffer.concat([shard.subarray(0, at), randomBytes(random.below(90), at), shard.subarray(at)]),
    (shard, at) => Buffer.concat([shard.subarray(0, at), shards[random.below(5)].subarray(at)]),
    (shard) => forged(shard, FRAME * random.below(6), (frame) => (frame[4 + random.below(32)] = random.below(256))),
    (shard) => forged(shard, FRAME * random.below(6), (frame) => (frame[4 + random.below(32)] ^= 1)),
  ];
  let decoded = 0;
  for (let trial = 0; trial < 600; trial++) {
    const mutate = (shard) => mutations[random.below(mutations.length)](shard, random.below(shard.length));
    const { output, error } = await attempt(code, shards.slice(trial % 3).map(mutate), {}, 1 + random.below(300));
    if (error) expect(error).toBeInstanceOf(DecodingError);
    expect(output).toBe(error ? hex(bytes).slice(0, output.length) : hex(bytes));
    decoded += error ? 0 : 1;
  }
  expect(decoded).toBeGreaterThan(100);
  expect(decoded).toBeLessThan(500);
});

test("a length that a header only claims is not allocated", async () => {
  const mirror = new ErasureCode(1, 1);
  const claim = forged((await encode(mirror, bytes))[0], 0, (frame) => frame.writeUInt32LE(2 ** 22, 20));
  const before = process.memoryUsage().arrayBuffers;
  const stalled = () => new ReadableStream({ start: (controller) => controller.enqueue(claim) });
  const readers = Array.from({ length: 50 }, () => mirror.decodeStream([stalled()]).getReader());
  const reads = readers.map((reader) => reader.read());
  await settle();
  expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(2 ** 22);
  await Promise.all([...readers.map((reader) => reader.cancel()), ...reads]);
});

describe("the contract of Web Streams", () => {
  function endless() {
    const state = { pulls: 0, cancelled: undefined };
    const source = {
      pull: (controller) => controller.enqueue(new Uint8Array(96).fill(++state.pulls)),
      cancel: (reason) => void (state.cancelled = reason),
    };
    return Object.assign(new ReadableStream(source, { highWaterMark: 0 }), { state });
  }
  const pipes = () => Array.from({ length: 5 }, () => new TransformStream());

  test("encoding pipes straight into decoding", async () => {
    const links = pipes();
    const encoding = code.encodeStream(
      streamOf(bytes),
      links.map((link) => link.writable),
      { frameBytes: 8 },
    );
    expect(
      await attempt(
        code,
        links.map((link) => link.readable),
      ),
    ).toEqual({ output: hex(bytes) });
    await encoding;
  });

  test("a reader that pauses holds back the source, and one that cancels cancels it", async () => {
    const [source, links] = [endless(), pipes()];
    const encoding = code.encodeStream(
      source,
      links.map((link) => link.writable),
      { frameBytes: 32 },
    );
    const reader = code.decodeStream(links.map((link) => link.readable)).getReader();
    for (let i = 1; i <= 3; i++) expect((await reader.read()).value[0]).toBe(i);
    await settle();
    expect(source.state.pulls).toBeLessThan(7);
    await Promise.all([reader.cancel("enough"), expect(encoding).rejects.toBe("enough")]);
    expect([source.state.cancelled, source.locked, links[0].readable.locked]).toEqual(["enough", false, false]);
  });

  test("a stalled sink holds back the source, however long its queue may be", async () => {
    const [source, stop] = [endless(), new AbortController()];
    const stalled = new WritableStream({ write: () => new Promise(() => {}) }, { highWaterMark: 16_384 });
    const encoding = code.encodeStream(source, [stalled, null, null, null, null], {
      frameBytes: 32,
      signal: stop.signal,
    });
    await settle();
    expect(source.state.pulls).toBe(2);
    stop.abort("enough");
    await expect(encoding).rejects.toBe("enough");
  });

  test("a failing sink cancels the source and aborts the others, while one of them stalls", async () => {
    const [source, full] = [endless(), new Error("disk full")];
    const sinks = [
      sink({ write: () => new Promise(() => {}) }),
      sink({ write: () => Promise.reject(full) }),
      sink(),
      null,
      null,
    ];
    await expect(code.encodeStream(source, sinks, { frameBytes: 32 })).rejects.toBe(full);
    await settle();
    expect([source.state.cancelled, sinks[2].state.aborted, sinks[2].state.closed]).toEqual([full, full, false]);
  });

  test("a source that fails or is stopped by the signal leaves shards that never pass for whole", async () => {
    const stop = new AbortController();
    const stalled = new ReadableStream({ start: (controller) => controller.enqueue(bytes) });
    for (const source of [streamOf(bytes, 100, "gone"), stalled]) {
      const sinks = Array.from({ length: 5 }, () => sink());
      const encoding = code.encodeStream(source, sinks, { frameBytes: 32, signal: stop.signal });
      if (source === stalled) void settle().then(() => stop.abort("gone"));
      await expect(encoding).rejects.toBe("gone");
      await settle();
      expect(sinks.map(({ state }) => state.aborted)).toEqual(Array(5).fill("gone"));
      const written = sinks.map(({ state }) => Buffer.concat(state.chunks));
      expect((await attempt(code, written)).error).toBeInstanceOf(DecodingError);
    }
    await expect(code.encodeStream(endless(), Array(5).fill(null), { signal: stop.signal })).rejects.toBe("gone");
  });

  test("one shard is written again alone", async () => {
    const only = sink();
    const source = code.decodeStream(shards.slice(2).map((shard) => streamOf(shard)));
    await code.encodeStream(source, [null, only, null, null, null], { frameBytes: 32 });
    expect(hex(Buffer.concat(only.state.chunks))).toBe(hex(shards[1]));
  });

  test("a bad call names its fault and locks nothing", async () => {
    const [source, sinks] = [endless(), Array.from({ length: 5 }, () => sink())];
    await expect(code.encodeStream(source, sinks.slice(1))).rejects.toThrow(ShapeError);
    await expect(code.encodeStream(source, sinks.with(4, sinks[0]))).rejects.toThrow("sink 4 is the same stream");
    await expect(code.encodeStream(Readable.from([]), sinks)).rejects.toThrow("ReadableStream.from");
    await expect(code.encodeStream(undefined, sinks)).rejects.toThrow("the source must be a ReadableStream");
    await expect(code.encodeStream(source, sinks, { frameBytes: 2 ** 23 })).rejects.toThrow(LimitError);
    const locked = endless();
    locked.getReader();
    expect(() => code.decodeStream([source, locked])).toThrow("stream 1 is locked");
    expect(() => code.decodeStream(Array(6).fill(null))).toThrow(ShapeError);
    expect([source, ...sinks].some((stream) => stream.locked)).toBe(false);
    const text = () => new ReadableStream({ start: (controller) => controller.enqueue("text") });
    await expect(code.encodeStream(text(), sinks)).rejects.toThrow("takes bytes");
    expect((await attempt(code, [text()])).error).toBeInstanceOf(TypeError);
  });
});
