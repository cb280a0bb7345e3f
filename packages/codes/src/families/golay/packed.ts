import { Meter } from "../../search/effort";
import { blankBatch, type Batch } from "../../scheme/batch";
import { CosetTable } from "../../search/cosets";
import { WordGroup } from "../../search/word-group";
import type { GolayScheme } from "./definition";

/**
 * A Golay code on words that are packed as integers in radix q, the first symbol the most significant. Every map is
 * linear, so that of a word is the sum of those of its halves, each from a table of at most 4,096 entries.
 */
export class PackedGolay {
  /** The number of words, and of messages. */
  readonly words: number;
  readonly messages: number;
  readonly #binary: boolean;
  readonly #group: WordGroup;
  readonly #codewords: Uint32Array;
  /** For the high and the low half of a word: its syndrome times `messages`, plus its message. */
  readonly #high: Uint32Array;
  readonly #low: Uint32Array;
  /** For each syndrome: the message of its correction, and the weight of that. */
  readonly #corrections: Uint16Array;
  readonly #weights: Uint8Array;

  constructor(scheme: GolayScheme) {
    const { field, n, k, q } = scheme;
    const [wordGroup, messageGroup] = [new WordGroup(field, n), new WordGroup(field, k)];
    const cosets = new CosetTable(scheme.parityCheck, true, new Meter(undefined));
    while (cosets.grow(Infinity, new Meter(undefined)));
    this.#binary = q === 2;
    this.#group = wordGroup;
    this.words = wordGroup.size;
    this.messages = messageGroup.size;

    const unpacked = (count: number, length: number, scale: number): Batch => {
      const batch = blankBatch(field, count, length);
      for (let row = 0; row < count; row++) {
        for (let i = length - 1, rest = row * scale; rest > 0; i--, rest = Math.floor(rest / q)) {
          batch.data[row * length + i] = rest % q;
        }
      }
      return batch;
    };
    const packed = (group: WordGroup, data: Batch["data"], length: number): Uint32Array =>
      new Uint32Array(data.length / length).map((_, row) => group.indexOf(data, row * length));
    const readings = (words: Batch): Uint32Array => {
      const messages = packed(messageGroup, scheme.messages(words), k);
      return packed(cosets.group, scheme.syndromes(words), n - k).map((s, row) => s * this.messages + messages[row]);
    };
    this.#codewords = packed(wordGroup, scheme.encode(unpacked(this.messages, k, 1)), n);
    this.#high = readings(unpacked(cosets.group.size, n, this.messages));
    this.#low = readings(unpacked(this.messages, n, 1));

    const corrections = blankBatch(field, cosets.group.size, n);
    for (let s = 0; s < corrections.count; s++) cosets.descend(s, corrections.data, s * n);
    this.#corrections = Uint16Array.from(packed(messageGroup, scheme.messages(corrections), k));
    this.#weights = new Uint8Array(corrections.count).map((_, s) => cosets.weightOf(s));
  }

  encode(messages: Uint32Array): Uint32Array {
    const [table, words] = [this.#codewords, new Uint32Array(messages.length)];
    for (let i = 0; i < messages.length; i++) words[i] = table[messages[i]];
    return words;
  }

  /** The messages and the errors of these words. One that needs more than `reach` corrections is read as it stands. */
  decode(words: Uint32Array, reach: number): { message: Uint32Array; errors: Int32Array } {
    const [high, low, corrections, weights] = [this.#high, this.#low, this.#corrections, this.#weights];
    const [message, errors] = [new Uint32Array(words.length), new Int32Array(words.length)];
    if (this.#binary) {
      for (let i = 0; i < words.length; i++) {
        const reading = high[words[i] >>> 12] ^ low[words[i] & 0xfff];
        const weight = weights[reading >>> 12];
        const failed = (reach - weight) >> 31;
        message[i] = (reading & 0xfff) ^ (corrections[reading >>> 12] & ~failed);
        errors[i] = weight | failed;
      }
      return { message, errors };
    }
    const [group, half] = [this.#group, this.messages];
    for (let i = 0; i < words.length; i++) {
      const upper = (words[i] / half) | 0;
      const reading = group.add(high[upper], low[words[i] - upper * half]);
      const syndrome = (reading / half) | 0;
      const within = weights[syndrome] <= reach;
      message[i] = group.add(reading - syndrome * half, within ? corrections[syndrome] : 0);
      errors[i] = within ? weights[syndrome] : -1;
    }
    return { message, errors };
  }
}
