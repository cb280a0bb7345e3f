import type { ArrayInput, Field, FieldArray, Integer, ReadonlyFieldArray } from "@gf/core";
import { readOnly } from "@gf/core/toolkit";
import { radiusOf } from "./decoders/corrector";
import { decode, tryDecode, type DecodeResult } from "./decoders/decode";
import type { DecodeOptions } from "./decoders/options";
import { resultLike, sliceColumns } from "./scheme/batch";
import { GeneratorScheme, independentRows, ParityCheckScheme } from "./scheme/given";
import { readMessages, readWords } from "./scheme/input";
import { Scheme } from "./scheme/scheme";

/** A linear code: a subspace of dimension k of the words of length n over a finite field. */
export class LinearCode<E extends Integer = Integer> {
  /** The field of the symbols. */
  readonly field: Field<E>;
  /** The length. */
  readonly n: number;
  /** The dimension. */
  readonly k: number;
  /** @internal */ readonly scheme: Scheme<E>;

  /** The code that the rows span. Independent rows stay its `generatorMatrix`; others give way to a basis. */
  constructor(generatorMatrix: ReadonlyFieldArray<E>);
  /** @internal */
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- this one is left out of the declarations
  constructor(scheme: Scheme<E>);
  constructor(source: ReadonlyFieldArray<E> | Scheme<E>) {
    this.scheme = source instanceof Scheme ? source : new GeneratorScheme(independentRows(source, "LinearCode"));
    this.field = this.scheme.field;
    this.n = this.scheme.n;
    this.k = this.scheme.k;
  }

  /** The code of the words that are orthogonal to every row. Independent rows stay its `parityCheckMatrix`. */
  static fromParityCheck<E extends Integer>(parityCheckMatrix: ReadonlyFieldArray<E>): LinearCode<E> {
    return new LinearCode(new ParityCheckScheme(independentRows(parityCheckMatrix, "fromParityCheck")));
  }

  /** k / n. */
  get rate(): number {
    return this.k / this.n;
  }

  /** The k × n matrix G, built on first use. A message m has the codeword m·G. */
  get generatorMatrix(): ReadonlyFieldArray<E> {
    return readOnly(this.scheme.generator);
  }

  /** The (n - k) × n matrix H, built on first use. A word w has the syndrome w·Hᵀ. */
  get parityCheckMatrix(): ReadonlyFieldArray<E> {
    return readOnly(this.scheme.parityCheck);
  }

  /** Whether a codeword starts with its message. */
  get isSystematic(): boolean {
    return this.scheme.isSystematic();
  }

  /** The errors that `decode` corrects in any word. Where the minimum distance is not known, this computes it. */
  get decodingRadius(): number {
    return radiusOf(this.scheme.corrector());
  }

  /** The codeword of a message, or of each row of a matrix. */
  encode(message: ArrayInput): FieldArray<E> {
    const messages = readMessages(this.scheme, message);
    return resultLike(this.field, messages, this.scheme.encode(messages), messages.length + this.n - this.k);
  }

  /** The n - k symbols that a systematic code appends to a message. */
  parity(message: ArrayInput): FieldArray<E> {
    const { field, scheme, n, k } = this;
    if (!this.isSystematic)
      throw new TypeError(`only a systematic code has parity symbols, and ${String(this)} is not`);
    const messages = readMessages(scheme, message);
    const words = { data: scheme.encode(messages), count: messages.count, length: messages.length + n - k };
    return resultLike(field, messages, sliceColumns(field, words, messages.length, n - k).data, n - k);
  }

  /** w·Hᵀ, which is zero exactly for a codeword. */
  syndrome(word: ArrayInput): FieldArray<E> {
    const words = readWords(this.scheme, word, "read");
    return resultLike(this.field, words, this.scheme.syndromes(words), this.n - this.k);
  }

  /** The message of a received word, or of each row. It throws `DecodingError`, with the rows that failed. */
  decode(word: ArrayInput, options?: DecodeOptions): FieldArray<E> {
    return decode(this.scheme, word, options);
  }

  /** As `decode`, but it reports failures, and gives the codewords and the errors in each. */
  tryDecode(word: ArrayInput, options?: DecodeOptions): DecodeResult<E> {
    return tryDecode(this.scheme, word, options);
  }

  /** Such as `"[24, 12, 8] Extended Golay code over GF(2)"`, with the distance where the construction gives it. */
  toString(): string {
    const { n, k, distance, title } = this.scheme;
    return `[${n}, ${k}${distance === undefined ? "" : `, ${distance}`}] ${title} over ${this.field.name}`;
  }

  /** @internal */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return this.toString();
  }
}
