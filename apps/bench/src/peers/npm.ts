import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { call } from "../call";
import { home } from "../paths";
import type { Peer, Runner } from "../row";
import { flatten, type Operand } from "../values";

/** A dependency of this package. `start` imports it, so that only its own rows load it. */
function dependency(name: string, start: () => Promise<Runner>): Peer {
  return {
    name,
    async start() {
      const manifest = readFileSync(join(home, "node_modules", name, "package.json"), "utf8");
      const { version } = JSON.parse(manifest) as { version: string };
      return { ...(await start()), versions: { [name]: version } };
    },
  };
}

/** A loop of products modulo the prime p. */
export function nobleProducts(p: bigint, a: Operand, b: Operand): Peer {
  return dependency("@noble/curves", async () => {
    const field = (await import("@noble/curves/abstract/modular.js")).Field(p);
    const [xs, ys] = [a, b].map((operand) => Array.from(flatten(operand), BigInt));
    const out = xs.slice();
    return call(() => {
      for (let i = 0; i < out.length; i++) out[i] = field.mul(xs[i], ys[i]);
      return out;
    });
  });
}

type ZXing = typeof import("@zxing/library");

function zxing(start: (library: ZXing) => Runner): Peer {
  return dependency("@zxing/library", async () => start(await import("@zxing/library")));
}

/** A loop of products in GF(2^8) with the modulus 0x11D. */
export function zxingProducts(xs: Uint8Array, ys: Uint8Array): Peer {
  return zxing(({ GenericGF }) => {
    const field = GenericGF.QR_CODE_FIELD_256;
    const out = new Uint8Array(xs.length);
    return call(() => {
      for (let i = 0; i < out.length; i++) out[i] = field.multiply(xs[i], ys[i]);
      return out;
    });
  });
}

/** The rows of a matrix of bytes, or a vector as the only row. */
export function byteRows(operand: Operand): Uint8Array[] {
  const bytes = operand.toBytes();
  const length = operand.shape.at(-1) ?? 1;
  return Array.from({ length: bytes.length / length }, (_, i) => bytes.subarray(i * length, (i + 1) * length));
}

/** A Reed-Solomon code over GF(2^8) with the modulus 0x11D and first root 2^c. Decoding gives the messages. */
export function zxingCode(task: "encode" | "decode", words: Operand, n: number, k: number, c: number): Peer {
  return zxing(({ GenericGF, ReedSolomonDecoder, ReedSolomonEncoder }) => {
    const field = new GenericGF(0x11d, 256, c);
    const [encoder, decoder] = [new ReedSolomonEncoder(field), new ReedSolomonDecoder(field)];
    const inputs = byteRows(words);
    const buffers = inputs.map(() => new Int32Array(n));
    return call(
      () => {
        for (let i = 0; i < inputs.length; i++) {
          buffers[i].set(inputs[i]);
          if (task === "encode") encoder.encode(buffers[i], n - k);
          else decoder.decode(buffers[i], n - k);
        }
      },
      () => buffers.map((word) => (task === "encode" ? word : word.subarray(0, k))),
    );
  });
}

/** The parity of the shards in the rows of `data`, by the Rust crate reed-solomon-erasure built to WebAssembly. */
export function erasureWasm(data: Operand, parityShards: number): Peer {
  return dependency("@digitaldefiance/reed-solomon-erasure.wasm", async () => {
    // Its ES module cannot find its own .wasm file.
    const { ReedSolomonErasure } = createRequire(import.meta.url)(
      "@digitaldefiance/reed-solomon-erasure.wasm",
    ) as typeof import("@digitaldefiance/reed-solomon-erasure.wasm");
    const coder = await ReedSolomonErasure.fromCurrentDirectory();
    const [dataShards, length] = data.shape;
    const shards = new Uint8Array((dataShards + parityShards) * length);
    shards.set(data.toBytes());
    return call(
      () => coder.encode(shards, dataShards, parityShards),
      () => shards.subarray(dataShards * length),
    );
  });
}
