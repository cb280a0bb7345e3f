import type { Field, FieldArray, Integer } from "@gf/core";
import type { Store } from "@gf/core/backend";
import { matrixOf, multiply, type Budget } from "@gf/core/toolkit";
import { inv, nullSpace } from "@gf/linalg";
import type { Corrector } from "../decoders/corrector";
import { decodingDistance, generalCorrector } from "../decoders/general";
import { blankBatch, copyColumns, isZeroRun, matrixFrom, sliceColumns, takeColumns, type Batch } from "./batch";
import { columnsOf, echelonOf, type Echelon } from "./matrix";

/** What is known of a code's invariants: from its construction, or from an earlier computation. */
export interface Known {
  distance?: number;
  weights?: readonly bigint[];
  coveringRadius?: number;
}

/**
 * How one code encodes, checks and corrects, on flat stores and unchecked. A `LinearCode` is the checked face of it.
 * Every default goes through the matrices, which are built on first use; a family overrides what it does better.
 *
 * Where `shortens` holds, a batch may lack its first symbols, which count as zeros. A word is then `n - k` longer than
 * its message, as ever, and a message has at least one symbol.
 */
export abstract class Scheme<E extends Integer = Integer> {
  readonly field: Field<E>;
  readonly n: number;
  readonly k: number;
  /** What follows the parameters in `String(code)`, such as `"Hamming code"`. */
  abstract readonly title: string;
  /** Whether shorter messages and words are taken as those of the shortened code. */
  readonly shortens: boolean = false;
  /** Whether a cyclic shift of a codeword is a codeword. False claims nothing. */
  readonly cyclic: boolean = false;
  /** The minimum distance, where the construction gives it. */
  readonly distance: number | undefined = undefined;
  /** A proved lower bound on the minimum distance, such as a designed distance. */
  readonly leastDistance: number = 1;
  readonly known: Known = {};
  #generator: FieldArray<E> | undefined;
  #parityCheck: FieldArray<E> | undefined;
  #echelon: Echelon<E> | undefined;
  #unencoder: FieldArray<E> | undefined;
  #systematic: boolean | undefined;
  #corrector: Corrector | undefined;

  constructor(field: Field<E>, n: number, k: number) {
    this.field = field;
    this.n = n;
    this.k = k;
  }

  /** A k × n matrix of independent rows. `encode` is the product with it. */
  protected abstract buildGenerator(): FieldArray<E>;

  /** An (n - k) × n matrix of independent rows. `syndromes` is the product with its transpose. */
  protected buildParityCheck(): FieldArray<E> {
    return nullSpace(this.generator);
  }

  protected buildCorrector(budget: Budget | undefined): Corrector {
    return generalCorrector(this, decodingDistance(this, budget));
  }

  /** Whether a codeword starts with its message. */
  isSystematic(): boolean {
    const { field, k } = this;
    return (this.#systematic ??= this.generator.select(":", `:${k}`).equals(field.identity(k)));
  }

  get generator(): FieldArray<E> {
    return (this.#generator ??= this.buildGenerator());
  }

  get parityCheck(): FieldArray<E> {
    return (this.#parityCheck ??= this.buildParityCheck());
  }

  /** The generator matrix in reduced echelon form, which is the same for equal codes. */
  get echelon(): Echelon<E> {
    return (this.#echelon ??= echelonOf(this.generator));
  }

  /** The first k positions that determine a codeword. */
  informationSet(): readonly number[] {
    return this.cyclic ? Array.from({ length: this.k }, (_, position) => position) : this.echelon.pivots;
  }

  /** The code's own decoder. Choosing it may take the minimum distance, hence the budget. */
  corrector(budget?: Budget): Corrector {
    return (this.#corrector ??= this.buildCorrector(budget));
  }

  /** The codewords of these messages. */
  encode(messages: Batch): Store {
    const { field, n, k } = this;
    const { count, length } = messages;
    const words = blankBatch(field, count, length + n - k);
    const copied = this.isSystematic() ? length : 0;
    copyColumns(field, copied, words, 0, messages, 0);
    const g = matrixOf(this.generator);
    const rest = { ...g, offset: g.offset + (k - length) * g.rowStride + (k - length + copied) * g.columnStride };
    multiply(field, count, length, words.length - copied, matrixFrom(messages), rest, matrixFrom(words, copied), "set");
    return words.data;
  }

  /** The n - k symbols of each word's syndrome. */
  syndromes(words: Batch): Store {
    const { field, n, k } = this;
    const syndromes = blankBatch(field, words.count, n - k);
    const { data, offset, rowStride, columnStride } = matrixOf(this.parityCheck);
    const first = offset + (n - words.length) * columnStride;
    const rest = { data, offset: first, rowStride: columnStride, columnStride: rowStride };
    multiply(field, words.count, words.length, n - k, matrixFrom(words), rest, matrixFrom(syndromes), "set");
    return syndromes.data;
  }

  /** For each word 0 if it is a codeword, and 1 if not. */
  detect(words: Batch): Uint8Array {
    const width = this.n - this.k;
    const syndromes = this.syndromes(words);
    return new Uint8Array(words.count).map((_, row) => (isZeroRun(this.field, syndromes, row * width, width) ? 0 : 1));
  }

  /** The messages of these codewords. Any other word gets that of the codeword it agrees with on the pivots. */
  messages(words: Batch): Store {
    const { field, n, k } = this;
    if (this.isSystematic()) return sliceColumns(field, words, 0, words.length - (n - k)).data;
    const { pivots } = this.echelon;
    this.#unencoder ??= inv(columnsOf(this.generator, pivots));
    const messages = blankBatch(field, words.count, k);
    const onPivots = matrixFrom(takeColumns(field, words, pivots));
    multiply(field, words.count, k, k, onPivots, matrixOf(this.#unencoder), matrixFrom(messages), "set");
    return messages.data;
  }
}
