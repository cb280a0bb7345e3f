import { channels, GolayCode, LinearCode } from "@gf/codes";
import { GF, GF2, type Field, type FieldArray } from "@gf/core";
import { own } from "../backends";
import { call } from "../call";
import { guava } from "../peers/gap";
import type { Row } from "../row";

const WORDS = 100_000;
const work = { count: WORDS, unit: "words" };

/** A row of GUAVA's. The code is built inside the call, since it remembers its invariants. */
function invariantRow(
  title: string,
  [n, k]: readonly [number, number],
  ratio: number,
  peer: Parameters<typeof guava>[0],
  invariant: (code: LinearCode) => number | bigint[],
): Row {
  return {
    kind: "timed",
    group: "linear codes",
    title: `${title} of a random binary [${n}, ${k}] code`,
    backend: "wasm",
    targets: { GUAVA: ratio },
    setup() {
      const G = LinearCode.random(GF2, n, k, { seed: 1 }).generatorMatrix;
      const run = (): number | bigint[] => invariant(new LinearCode(G));
      return { ours: call(run), peers: [guava(peer, G), own('gf on "js"', "js", call(run))] };
    },
  };
}

/** Words of an extended Golay code with as many errors each as it corrects. */
function transmitted(
  field: Field<number>,
): Record<"messages" | "words", FieldArray<number>> & { code: GolayCode<number> } {
  const code = new GolayCode(field);
  const messages = field.random([WORDS, code.k], { seed: 1 });
  return { code, messages, words: channels.addErrors(code.encode(messages), code.decodingRadius, { seed: 2 }) };
}

function pack(rows: FieldArray<number>): Uint32Array {
  return Uint32Array.from(rows.rows(), (row) => [...row].reduce((word, symbol) => word * rows.field.order + symbol));
}

const golayRows = (q: number, parameters: string, errors: number): Row[] => [
  {
    kind: "timed",
    group: "linear codes",
    title: `Golay ${parameters}, decode 10^5 words with ${errors} errors each`,
    backend: "wasm",
    work,
    setup() {
      const { code, messages, words } = transmitted(GF(q));
      return { ours: call(() => code.decode(words)), expected: messages };
    },
  },
  {
    kind: "timed",
    group: "linear codes",
    title: `Golay ${parameters}, decodeWords, 10^5 packed words with ${errors} errors each`,
    backend: "js",
    work,
    setup() {
      const { code, messages, words } = transmitted(GF(q));
      const packed = pack(words);
      return { ours: call(() => code.decodeWords(packed)), expected: pack(messages) };
    },
  },
];

export const rows: Row[] = [
  invariantRow("weight distribution", [48, 24], 5, "WeightDistribution", (code) => code.weightDistribution()),
  invariantRow("minimum distance", [64, 30], 500, "MinimumWeight", (code) => code.minimumDistance()),
  ...golayRows(2, "[24, 12, 8]", 3),
  ...golayRows(3, "[12, 6, 6]", 2),
  {
    kind: "timed",
    group: "linear codes",
    title: "Golay [24, 12, 8], decodeSoft, 10^5 words with 3 wrong signs each",
    backend: "js",
    work,
    setup() {
      const { code, messages, words } = transmitted(GF2);
      // Sizes from 1 to 1.5: three wrong signs weigh less than any five right ones, so the message is the likeliest.
      const sizes = GF(256).random([WORDS, 24], { seed: 3 });
      const ratios = Array.from(words.rows(), (word, row) =>
        Float32Array.from(word, (bit, i) => (1 - 2 * bit) * (1 + sizes.get(row, i) / 512)),
      );
      return { ours: call(() => code.decodeSoft(ratios)), expected: messages };
    },
  },
];
