import { ErasureCode } from "@gf/codes";
import { own } from "../backends";
import { call } from "../call";
import { BYTE } from "../fields";
import { randomArrays } from "../inputs";
import { isal } from "../peers/native";
import { byteRows, erasureWasm } from "../peers/npm";
import { ronomon } from "../peers/ronomon";
import type { Row } from "../row";

const group = "erasure coding";
const MIB = 2 ** 20;

const megabytes = (bytes: number): { count: number; unit: string } => ({ count: bytes / 1e6, unit: "MB" });

function randomBytes(length: number): Uint8Array {
  return BYTE.build().random([length], { seed: 1 }).toBytes();
}

/** The shards of random data, and a copy from which as many are missing as can be, evenly spread. */
function damage(code: ErasureCode, length: number): { shards: Uint8Array[]; left: (Uint8Array | null)[] } {
  const shards = code.split(randomBytes(code.dataShards * length));
  const lostBefore = (i: number): number => Math.ceil((i * code.parityShards) / code.totalShards);
  return { shards, left: shards.map((shard, i) => (lostBefore(i + 1) > lostBefore(i) ? null : shard)) };
}

function rebuilding(k: number, m: number, length: number, size: string): Row {
  return {
    kind: "timed",
    group,
    title: `erasure ${k} + ${m}, rebuild ${m} lost ${size} shards`,
    backend: "wasm",
    work: megabytes(k * length),
    setup() {
      const code = new ErasureCode(k, m);
      const { shards, left } = damage(code, length);
      return { ours: call(() => code.reconstruct(left)), expected: shards };
    },
  };
}

/** Pipes `times` copies of a chunk through `encodeStream` and, without the first shards, `decodeStream`. */
async function throughStreams(code: ErasureCode, chunk: Uint8Array, times: number): Promise<number> {
  let sent = 0;
  const source = new ReadableStream<Uint8Array>({
    pull(controller) {
      if (sent++ < times) controller.enqueue(chunk);
      else controller.close();
    },
  });
  const links = Array.from({ length: code.totalShards }, () => new TransformStream<Uint8Array, Uint8Array>());
  const sinks = links.map(({ writable }, i) => (i < code.parityShards ? new WritableStream<Uint8Array>() : writable));
  const output = code.decodeStream(links.slice(code.parityShards).map(({ readable }) => readable));
  let received = 0;
  const count = new WritableStream<Uint8Array>({ write: (bytes) => void (received += bytes.length) });
  await Promise.all([code.encodeStream(source, sinks), output.pipeTo(count)]);
  return received;
}

export const rows: Row[] = [
  {
    kind: "timed",
    group,
    title: "erasure 10 + 4, encode 1 MiB shards into out",
    backend: "wasm",
    targets: { "ISA-L, SSE path": 0.55, "@digitaldefiance/reed-solomon-erasure.wasm": 3 },
    work: megabytes(10 * MIB),
    setup() {
      const code = new ErasureCode(10, 4);
      const [matrix] = randomArrays(BYTE.build(), [10, MIB], 1);
      const data = byteRows(matrix);
      const encoder = (out = code.encode(data).map((shard) => shard.fill(0))): ReturnType<typeof call> =>
        call(() => code.encode(data, { out }));
      const natives = [isal("SSE", matrix, 4), isal("best", matrix, 4)];
      return {
        ours: encoder(),
        peers: [...natives, erasureWasm(matrix, 4), ronomon(matrix, 4), own('"js"', "js", encoder())],
      };
    },
  },
  rebuilding(10, 4, MIB, "1 MiB"),
  rebuilding(1000, 200, 4096, "4 KiB"),
  rebuilding(32768, 32768, 128, "128-byte"),
  {
    kind: "growth",
    group,
    title: "erasure 1,000 + 1,000 and 10,000 + 10,000, encode 512-byte shards",
    backend: "wasm",
    sizes: [1000, 10_000],
    limit: 20,
    setup(k) {
      const code = new ErasureCode(k, k);
      const shards = code.split(randomBytes(512 * k));
      const [data, out] = [shards.slice(0, k), shards.slice(k)];
      return call(() => code.encode(data, { out }));
    },
  },
  {
    kind: "timed",
    group,
    title: "erasure 10 + 4, 16 MiB through encodeStream and decodeStream, 4 shards lost",
    backend: "wasm",
    work: megabytes(16 * MIB),
    setup() {
      const [code, chunk] = [new ErasureCode(10, 4), randomBytes(MIB)];
      return {
        ours: call(() => throughStreams(code, chunk, 16)),
        expected: 16 * MIB,
        note: "only the length is compared",
      };
    },
  },
  {
    kind: "growth",
    group,
    title: "erasure 10 + 4, 16 MiB and 160 MiB through both streams",
    backend: "wasm",
    sizes: [16, 160],
    limit: 13,
    setup(times) {
      const [code, chunk] = [new ErasureCode(10, 4), randomBytes(MIB)];
      return call(() => throughStreams(code, chunk, times));
    },
  },
  {
    kind: "memory",
    group,
    title: "erasure 10 + 4, 1 GiB through both streams",
    backend: "wasm",
    limit: 64,
    setup() {
      const [code, chunk] = [new ErasureCode(10, 4), randomBytes(MIB)];
      return () => throughStreams(code, chunk, 1024);
    },
  },
];
