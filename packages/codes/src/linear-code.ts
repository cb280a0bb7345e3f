import {
  GF2,
  NoSolutionError,
  type ArrayInput,
  type Field,
  type FieldArray,
  type Integer,
  type NdArray,
} from "@gf/core";
import type { ReadonlyFieldArray, SeedOptions, WorkOptions } from "@gf/core";
import { gcd } from "@gf/core/integers";
import { checkOptions, checkSameField, readOnly, specOf, wrap } from "@gf/core/toolkit";
import { decode, tryDecode, type DecodeResult } from "./decoders/decode";
import { Decoder } from "./decoders/decoder";
import type { DecodeOptions } from "./decoders/options";
import * as combine from "./derived/combine";
import { extended, punctured, shortened } from "./derived/positions";
import { galoisClosure, subfieldChecks } from "./derived/subfield";
import { allCodewords } from "./invariants/codewords";
import { cosetWeights, coveringRadius } from "./invariants/covering";
import { isMDS, minimumDistance, minimumWeightCodeword } from "./invariants/distance";
import { isSelfOrthogonal } from "./invariants/divisor";
import { isInformationSet, isProjective, isSubcode, mapsTo } from "./invariants/relations";
import { isPerfect } from "./invariants/sphere";
import { weightDistribution } from "./invariants/weights";
import { resultLike, sliceColumns } from "./scheme/batch";
import { DualScheme, GeneratorScheme, independentRows, ParityCheckScheme, randomRows } from "./scheme/given";
import { readMessages, readPermutation, readPositions, readWords, schemeOf } from "./scheme/input";
import { columnsOf, otherPositions } from "./scheme/matrix";
import { Scheme } from "./scheme/scheme";
import { meterFor } from "./search/effort";

/** Positions of a word, from 0: one, or any list of distinct ones. */
export type Positions = number | Iterable<number>;

function spanning<E extends Integer>(independent: FieldArray<E>): LinearCode<E> {
  return new LinearCode(new GeneratorScheme(independent));
}

/**
 * A linear code: a subspace of dimension k of the words of length n over a finite field. It is immutable, and keeps the
 * matrices and invariants that it has computed. Coding takes one word, or a matrix with a word in each row.
 *
 * @example
 * ```ts
 * import { LinearCode } from "@gf/codes";
 * import { GF } from "@gf/core";
 *
 * const code = new LinearCode(GF(3).array([[1, 0, 1, 1], [0, 1, 1, 2]]));
 * console.log(code.minimumDistance()); // → 3
 * console.log(code.decode([1, 2, 0, 0])); // → GF([1, 2], order=3)
 * ```
 */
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
    // Not `freeze`, since a family has yet to set its own members.
    for (const key of ["field", "n", "k", "scheme"]) {
      Object.defineProperty(this, key, { writable: false, configurable: false, enumerable: key !== "scheme" });
    }
  }

  /** The code of the words that are orthogonal to every row. Independent rows stay its `parityCheckMatrix`. */
  static fromParityCheck<E extends Integer>(parityCheckMatrix: ReadonlyFieldArray<E>): LinearCode<E> {
    return new LinearCode(new ParityCheckScheme(independentRows(parityCheckMatrix, "fromParityCheck")));
  }

  /** A uniformly random code of length n and dimension k. */
  static random<E extends Integer>(field: Field<E>, n: number, k: number, options?: SeedOptions): LinearCode<E> {
    return spanning(randomRows(field, n, k, options));
  }

  /** The number of codewords, q^k. */
  get size(): bigint {
    return specOf(this.field).order ** BigInt(this.k);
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

  /** The decoder of `decode`. Where the minimum distance is not known, this computes it. */
  get decoder(): Decoder<E> {
    return new Decoder(this);
  }

  /** The errors that `decode` corrects in any word: the radius of `decoder`. */
  get decodingRadius(): number {
    return this.decoder.radius;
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

  /** For each word, whether it is not a codeword. Read one word's answer with `item()`. */
  detect(word: ArrayInput): NdArray<boolean> {
    const words = readWords(this.scheme, word, "read");
    return wrap(GF2, this.scheme.detect(words), words.single ? [] : [words.count]).ne(0);
  }

  /** Whether the word, or every row, is a codeword. */
  contains(word: ArrayInput): boolean {
    return !this.scheme.detect(readWords(this.scheme, word, "read")).includes(1);
  }

  /** The message of a codeword, or of each row. It corrects nothing, and throws `NoSolutionError` for any other word. */
  unencode(codeword: ArrayInput): FieldArray<E> {
    const words = readWords(this.scheme, codeword, "read");
    const row = this.scheme.detect(words).indexOf(1);
    if (row < 0) return resultLike(this.field, words, this.scheme.messages(words), words.length - this.n + this.k);
    throw new NoSolutionError(`${words.single ? "the word" : `row ${row}`} is not a codeword; decode corrects errors`);
  }

  /** The message of a received word, or of each row. It throws `DecodingError`, with the rows that failed. */
  decode(word: ArrayInput, options?: DecodeOptions): FieldArray<E> {
    return decode(this.scheme, word, options);
  }

  /** As `decode`, but it reports failures, and gives the codewords and the errors in each. */
  tryDecode(word: ArrayInput, options?: DecodeOptions): DecodeResult<E> {
    return tryDecode(this.scheme, word, options);
  }

  /** All codewords, in rows. The first symbol of the message counts fastest. */
  codewords(): FieldArray<E> {
    const { data, count, length } = allCodewords(this.scheme);
    return wrap(this.field, data, [count, length]);
  }

  /** A uniformly random codeword. */
  randomCodeword(options?: SeedOptions): FieldArray<E> {
    checkOptions(options, ["seed"], "randomCodeword");
    return this.encode(this.field.random(this.k, options));
  }

  /** The least weight of a nonzero codeword; n + 1 for the zero code. A `LimitError` has the `bounds` reached. */
  minimumDistance(options?: WorkOptions): number {
    return minimumDistance(this.scheme, meterFor("the minimum distance", options, "minimumDistance"));
  }

  /** A codeword whose weight is the minimum distance. */
  minimumWeightCodeword(options?: WorkOptions): FieldArray<E> {
    const meter = meterFor("the search for a lightest codeword", options, "minimumWeightCodeword");
    return wrap(this.field, minimumWeightCodeword(this.scheme, meter), [this.n]);
  }

  /** The number of codewords of each weight from 0 to n. */
  weightDistribution(options?: WorkOptions): bigint[] {
    return [...weightDistribution(this.scheme, meterFor("the weight distribution", options, "weightDistribution"))];
  }

  /** The greatest common divisor of the weights. */
  divisor(options?: WorkOptions): number {
    const weights = weightDistribution(this.scheme, meterFor("the weight distribution", options, "divisor"));
    return weights.reduce((divisor, count, weight) => (count > 0n ? gcd(divisor, weight) : divisor), 0);
  }

  /** The greatest distance of any word from the code. */
  coveringRadius(options?: WorkOptions): number {
    return coveringRadius(this.scheme, meterFor("the covering radius", options, "coveringRadius"));
  }

  /** The number of cosets at each distance from the code, from 0 to the covering radius. */
  cosetWeightDistribution(options?: WorkOptions): bigint[] {
    return cosetWeights(this.scheme, meterFor("the search of cosets", options, "cosetWeightDistribution")).map(BigInt);
  }

  /** Whether every word is within half the minimum distance of a codeword. */
  isPerfect(options?: WorkOptions): boolean {
    return isPerfect(this.scheme, meterFor("the minimum distance", options, "isPerfect"));
  }

  /** Whether the minimum distance is n - k + 1. */
  isMDS(options?: WorkOptions): boolean {
    return isMDS(this.scheme, meterFor("the minimum distance", options, "isMDS"));
  }

  /** Whether the code lies in its dual. */
  isSelfOrthogonal(): boolean {
    return isSelfOrthogonal(this.scheme);
  }

  /** Whether the code equals its dual. */
  isSelfDual(): boolean {
    return 2 * this.k === this.n && this.isSelfOrthogonal();
  }

  /** Whether no column of the generator matrix is zero or a multiple of another. */
  isProjective(): boolean {
    return isProjective(this.scheme);
  }

  /** Whether a cyclic shift of a codeword is a codeword. */
  isCyclic(): boolean {
    return this.scheme.cyclic || this.isPermutationAutomorphism([...otherPositions(this.n, [0]), 0]);
  }

  /** Whether `permuted(permutation)` is the same code. */
  isPermutationAutomorphism(permutation: Iterable<number>): boolean {
    return mapsTo(this.scheme, readPermutation(permutation, this.n, "isPermutationAutomorphism"), this.scheme);
  }

  /** Whether every codeword is one of the other code. */
  isSubcodeOf(other: LinearCode): boolean {
    return isSubcode(this.scheme, schemeOf(other, "isSubcodeOf"));
  }

  /** Whether the other is a code with the same words, whatever its matrices. */
  equals(other: unknown): boolean {
    return other instanceof LinearCode && other.k === this.k && this.isSubcodeOf(other as LinearCode);
  }

  /** The first k positions that determine a codeword. */
  informationSet(): number[] {
    return [...this.scheme.informationSet()];
  }

  /** Whether these are k positions that determine a codeword. */
  isInformationSet(positions: Positions): boolean {
    return isInformationSet(this.scheme, readPositions(positions, this.n, "isInformationSet"));
  }

  /** An equivalent code with the generator matrix [I | P], and the argument of `permuted` that gives its words. */
  standardForm(): { code: LinearCode<E>; permutation: number[] } {
    const { basis, pivots } = this.scheme.echelon;
    const permutation = [...pivots, ...otherPositions(this.n, pivots)];
    return { code: spanning(columnsOf(basis, permutation)), permutation };
  }

  /** The words that are orthogonal to every codeword. */
  dualCode(): LinearCode<E> {
    return new LinearCode(new DualScheme(this.scheme));
  }

  /** Each codeword with one more symbol that makes its sum 0. */
  extendedCode(): LinearCode<E> {
    return spanning(extended(this.scheme.generator));
  }

  /** The codewords without these positions. */
  punctured(positions: Positions): LinearCode<E> {
    return spanning(punctured(this.scheme, positions));
  }

  /** The codewords that are 0 at these positions, without them. */
  shortened(positions: Positions): LinearCode<E> {
    return spanning(shortened(this.scheme, positions));
  }

  /** The code whose symbol i is this code's symbol `permutation[i]`. */
  permuted(permutation: Iterable<number>): LinearCode<E> {
    return spanning(columnsOf(this.scheme.generator, readPermutation(permutation, this.n, "permuted")));
  }

  #partner(other: LinearCode, caller: string): Scheme<E> {
    const scheme = schemeOf(other, caller);
    checkSameField(this.field, scheme.field);
    return scheme as Scheme<E>;
  }

  /** The words (u | v), for u of this code and v of the other. */
  directSum(other: LinearCode): LinearCode<E> {
    return spanning(combine.directSum(this.scheme, this.#partner(other, "directSum")));
  }

  /** The matrices, row by row, whose columns are words of this code and whose rows are words of the other. */
  productCode(other: LinearCode): LinearCode<E> {
    return spanning(combine.product(this.scheme, this.#partner(other, "productCode")));
  }

  /** The words (u | u + v), for u of this code and v of the other, which has the same length. */
  uPlusV(other: LinearCode): LinearCode<E> {
    return spanning(combine.uPlusV(this.scheme, this.#partner(other, "uPlusV")));
  }

  /** Each message's codeword followed by its codeword in the other code, which has the same dimension. */
  juxtaposed(other: LinearCode): LinearCode<E> {
    return spanning(combine.juxtaposed(this.scheme, this.#partner(other, "juxtaposed")));
  }

  /** Construction X: each codeword followed by a word of `tail` that names its coset of `subcode`. */
  constructionX(subcode: LinearCode, tail: LinearCode): LinearCode<E> {
    const [inner, appended] = [subcode, tail].map((code) => this.#partner(code, "constructionX"));
    return spanning(combine.constructionX(this.scheme, inner, appended));
  }

  /** The codewords whose symbols lie in the prime field, as a code over it. */
  subfieldSubcode(): LinearCode<E> {
    return new LinearCode(new ParityCheckScheme(subfieldChecks(this.scheme)));
  }

  /** The least code that holds this one and is closed under x ↦ x^order, for a subfield's order (the prime's). */
  galoisClosure(order?: Integer): LinearCode<E> {
    return spanning(galoisClosure(this.scheme, order));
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
