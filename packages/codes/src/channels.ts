import {
  GF2,
  ShapeError,
  type FieldArray,
  type Integer,
  type NdArray,
  type ReadonlyFieldArray,
  type SeedOptions,
} from "@gf/core";
import type { Store } from "@gf/core/backend";
import {
  arithmeticOf,
  checkCount,
  checkFieldArray,
  checkOptions,
  copyToStore,
  Random,
  show,
  wrap,
} from "@gf/core/toolkit";
import { otherPositions } from "./scheme/matrix";
import { shuffleFirst } from "./search/shuffle";

// Users store seeds, so the order in which a channel draws must never change.

/** What a channel with erasures delivers. It suits `code.decode(words, { erasures })`. */
export interface Received<E extends Integer = Integer> {
  /** The words, with 0 at each erased symbol. */
  readonly words: FieldArray<E>;
  /** Whether each symbol is erased. */
  readonly erasures: NdArray<boolean>;
}

/** A copy of some words, and the damage that can be done to its symbols. */
class Transmission<E extends Integer> {
  readonly random: Random;
  readonly words: FieldArray<E>;
  /** The symbols of one word. */
  readonly length: number;
  readonly #data: Store;
  #erased: Uint8Array | undefined;

  constructor(like: ReadonlyFieldArray<E>, options: SeedOptions | undefined, caller: string) {
    const sent = checkFieldArray(like, caller);
    if (sent.ndim === 0) throw new ShapeError(`${caller} takes a word, or an array of words, got shape []`);
    checkOptions(options, ["seed"], caller);
    this.random = new Random(options?.seed);
    this.length = sent.shape[sent.ndim - 1];
    this.#data = copyToStore(sent);
    this.words = wrap(sent.field, this.#data, sent.shape);
  }

  /** Changes a symbol to any other, each as likely. */
  corrupt(index: number): void {
    const arithmetic = arithmeticOf(this.words.field);
    const { order, itemsize } = arithmetic.spec;
    const error = itemsize > 4 ? this.random.belowBig(order - 1n) + 1n : this.random.below(Number(order) - 1) + 1;
    arithmetic.set(this.#data, index, arithmetic.add(arithmetic.get(this.#data, index), error));
  }

  erase(index: number): void {
    const arithmetic = arithmeticOf(this.words.field);
    arithmetic.set(this.#data, index, arithmetic.zero);
    (this.#erased ??= new Uint8Array(this.words.size))[index] = 1;
  }

  /** Corrupts and erases exactly so many symbols of each word, all at distinct positions. */
  damage(errors: number, erasures: number): this {
    const positions = otherPositions(this.words.size > 0 ? this.length : 0, []);
    for (let start = 0; start < this.words.size; start += this.length) {
      shuffleFirst(this.random, positions, errors + erasures);
      for (let i = 0; i < errors; i++) this.corrupt(start + positions[i]);
      for (let i = errors; i < errors + erasures; i++) this.erase(start + positions[i]);
    }
    return this;
  }

  /** Corrupts or erases each symbol with this probability. */
  strike(probability: number, how: "corrupt" | "erase"): this {
    if (typeof probability !== "number")
      throw new TypeError(`a probability must be a number, got ${show(probability)}`);
    if (!(probability >= 0 && probability <= 1))
      throw new RangeError(`a probability is from 0 to 1, got ${probability}`);
    for (let i = 0, { size } = this.words; i < size; i++) if (this.random.float() < probability) this[how](i);
    return this;
  }

  get received(): Received<E> {
    const { words } = this;
    return { words, erasures: wrap(GF2, this.#erased ?? new Uint8Array(words.size), words.shape).ne(0) };
  }
}

/**
 * A copy of the words, which lie along the last axis, with exactly `count` wrong symbols in each.
 *
 * @example
 * ```ts
 * import { channels } from "@gf/codes";
 * import { GF } from "@gf/core";
 *
 * console.log(channels.addErrors(GF(3).zeros(11), 2, { seed: 1 }).countNonzero()); // → 2
 * ```
 */
export function addErrors<E extends Integer>(
  words: ReadonlyFieldArray<E>,
  count: number,
  options?: SeedOptions,
): FieldArray<E> {
  const sent = new Transmission(words, options, "addErrors");
  return sent.damage(checkCount(count, "the number of errors", 0, sent.length), 0).words;
}

/** A copy of the words with exactly so many wrong symbols in each, and so many other symbols erased. */
export function addErrorsAndErasures<E extends Integer>(
  words: ReadonlyFieldArray<E>,
  errors: number,
  erasures: number,
  options?: SeedOptions,
): Received<E> {
  const sent = new Transmission(words, options, "addErrorsAndErasures");
  const wrong = checkCount(errors, "the number of errors", 0, sent.length);
  return sent.damage(wrong, checkCount(erasures, "the number of erasures", 0, sent.length - wrong)).received;
}

/** The q-ary symmetric channel: with this probability a symbol becomes one of the others, each as likely. */
export function symmetric<E extends Integer>(
  words: ReadonlyFieldArray<E>,
  probability: number,
  options?: SeedOptions,
): FieldArray<E> {
  return new Transmission(words, options, "symmetric").strike(probability, "corrupt").words;
}

/** The erasure channel: with this probability a symbol is erased. */
export function erasure<E extends Integer>(
  words: ReadonlyFieldArray<E>,
  probability: number,
  options?: SeedOptions,
): Received<E> {
  return new Transmission(words, options, "erasure").strike(probability, "erase").received;
}
