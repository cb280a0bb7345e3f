import { BCH, channels, presets, ReedSolomon, type LinearCode } from "@gf/codes";
import type { FieldArray } from "@gf/core";
import { own } from "../backends";
import { call } from "../call";
import { BINARY_16 } from "../fields";
import { libfec } from "../peers/native";
import { zxingCode } from "../peers/npm";
import { galois } from "../peers/python";
import type { Row } from "../row";

const group = "Reed-Solomon and BCH";
const WORDS = 1000;
const work = { count: WORDS, unit: "words" };

/** Random messages, and their codewords with `errors` wrong symbols each. */
function transmit(
  code: LinearCode<number>,
  count: number,
  errors: number,
): Record<"messages" | "words", FieldArray<number>> {
  const messages = code.field.random([count, code.k], { seed: 1 });
  return { messages, words: channels.addErrors(code.encode(messages), errors, { seed: 2 }) };
}

function decoding(errors: number, target: number): Row {
  return {
    kind: "timed",
    group,
    title: `RS(255, 223), decode 1,000 words with ${errors ? `${errors} errors each` : "no errors"}`,
    backend: "wasm",
    targets: { libfec: target },
    work,
    setup() {
      const code = new ReedSolomon(255, 223);
      const { messages, words } = transmit(code, WORDS, errors);
      const decode = (): FieldArray => code.decode(words);
      const peers = [
        libfec("decode", code.field, words, 255, 223),
        galois("rs_decode", code.field, [words], [255, 223]),
        zxingCode("decode", words, 255, 223, 1),
        own('"js"', "js", call(decode)),
      ];
      return { ours: call(decode), expected: messages, peers };
    },
  };
}

/** What a barcode reader does: one block at a time, from a typed array, with no other backend registered. */
function qrBlock(n: number, k: number, errors: number): Row {
  return {
    kind: "timed",
    group,
    title: `one QR block (${n}, ${k}), decode with ${errors || "no"} errors`,
    backend: "js",
    setup() {
      const { messages, words } = transmit(presets.qr(n, k), 1, errors);
      const block = words.toBytes();
      const ours = call(() => presets.qr(n, k).decode(block));
      return { ours, expected: messages, peers: [zxingCode("decode", words, n, k, 0)] };
    },
  };
}

function longCode(parity: number): Row {
  return {
    kind: "memory",
    group,
    title: `RS(65535, ${65535 - parity}): build, encode, and decode ${parity / 2} errors`,
    backend: "wasm",
    limit: 100,
    setup: () => () => {
      const code = new ReedSolomon(65535, 65535 - parity);
      const { messages, words } = transmit(code, 1, parity / 2);
      if (!code.decode(words).equals(messages)) throw new Error("the message did not come back");
    },
  };
}

export const rows: Row[] = [
  {
    kind: "timed",
    group,
    title: "RS(255, 223), encode 1,000 words",
    backend: "wasm",
    targets: { libfec: 12 },
    work,
    setup() {
      const code = new ReedSolomon(255, 223);
      const { messages } = transmit(code, WORDS, 0);
      const encode = (): FieldArray => code.encode(messages);
      const peers = [
        libfec("encode", code.field, messages, 255, 223),
        galois("rs_encode", code.field, [messages], [255, 223]),
        zxingCode("encode", messages, 255, 223, 1),
        own('"js"', "js", call(encode)),
      ];
      return { ours: call(encode), peers };
    },
  },
  decoding(0, 12),
  decoding(16, 4),
  {
    kind: "timed",
    group,
    title: "BCH(255, 191), decode 1,000 words with 8 errors each",
    backend: "wasm",
    targets: { galois: 300 },
    work,
    setup() {
      const code = new BCH(255, 191);
      const { messages, words } = transmit(code, WORDS, 8);
      const decode = (): FieldArray => code.decode(words);
      const peers = [galois("bch_decode", code.field, [words], [255, 191]), own('"js"', "js", call(decode))];
      return { ours: call(decode), expected: messages, peers };
    },
  },
  qrBlock(26, 16, 0),
  qrBlock(26, 16, 5),
  qrBlock(134, 108, 0),
  qrBlock(134, 108, 13),
  {
    kind: "growth",
    group,
    title: "RS(255, 223), decode 10^3 and 10^4 words with 16 errors each",
    backend: "wasm",
    sizes: [1e3, 1e4],
    limit: 13,
    setup(count) {
      const code = new ReedSolomon(255, 223);
      const { words } = transmit(code, count, 16);
      return call(() => code.decode(words));
    },
  },
  {
    kind: "growth",
    group,
    title: "RS of length 4,369 and 65,535 over GF(2^16), decode one word with 16 errors",
    backend: "wasm",
    sizes: [4369, 65535],
    limit: 20,
    setup(n) {
      const code = new ReedSolomon(n, n - 32, { field: BINARY_16.build() });
      const { words } = transmit(code, 1, 16);
      return call(() => code.decode(words));
    },
  },
  longCode(32),
  longCode(4096),
];
