import { GF2, LimitError, type FieldArray } from "@gf/core";
import type { Store } from "@gf/core/backend";
import { checkCount, wrap } from "@gf/core/toolkit";
import type { Corrector } from "../../decoders/corrector";
import { LinearCode } from "../../linear-code";
import { blankBatch, putColumns, takeColumns, type Batch } from "../../scheme/batch";
import { MAX_LENGTH } from "../../limits";
import { Scheme } from "../../scheme/scheme";
import { chooseUpTo } from "../../search/effort";
import { hadamardCorrector, majorityCorrector } from "./decoders";
import { monomialsUpTo, sumOver } from "./monomials";

/** The values of each monomial, in rows. */
function evaluations(monomials: readonly number[], n: number): FieldArray<number> {
  const { data, count } = blankBatch(GF2, monomials.length, n);
  monomials.forEach((monomial, row) => {
    for (let point = monomial; point < n; point = (point + 1) | monomial) data[row * n + point] = 1;
  });
  return wrap(GF2, data, [count, n]);
}

/** Encoding, checking and reading a message are each one transform of n log n steps, without a matrix. */
class ReedMullerScheme extends Scheme<number> {
  readonly title = "Reed-Muller code";
  override readonly distance: number;
  readonly #r: number;
  readonly #m: number;
  #ownMonomials: number[] | undefined;
  #dualMonomials: number[] | undefined;

  constructor(r: number, m: number) {
    super(GF2, 2 ** m, chooseUpTo(m, r));
    this.distance = 2 ** (m - r);
    [this.#r, this.#m] = [r, m];
  }

  get #monomials(): number[] {
    return (this.#ownMonomials ??= monomialsUpTo(this.#r, this.#m));
  }

  get #checks(): number[] {
    return (this.#dualMonomials ??= monomialsUpTo(this.#m - this.#r - 1, this.#m));
  }

  protected buildGenerator(): FieldArray<number> {
    return evaluations(this.#monomials, this.n);
  }

  protected override buildParityCheck(): FieldArray<number> {
    return evaluations(this.#checks, this.n);
  }

  protected override buildCorrector(): Corrector {
    return this.#r === 1
      ? hadamardCorrector(this.n)
      : majorityCorrector(this.#r, this.#m, (words) => this.detect(words));
  }

  override isSystematic(): boolean {
    return this.#r === 0;
  }

  override encode(messages: Batch): Store {
    const words = blankBatch(GF2, messages.count, this.n);
    putColumns(GF2, words, this.#monomials, messages);
    return sumOver("subsets", words.data as Uint8Array, this.n);
  }

  override syndromes(words: Batch): Store {
    const data = sumOver("supersets", words.data.slice() as Uint8Array, this.n);
    return takeColumns(GF2, { ...words, data }, this.#checks).data;
  }

  override messages(words: Batch): Store {
    const data = sumOver("subsets", words.data.slice() as Uint8Array, this.n);
    return takeColumns(GF2, { ...words, data }, this.#monomials).data;
  }
}

/**
 * The binary Reed-Muller code: the values of the polynomials of degree at most r in m variables. Symbol j is the value
 * where variable i is bit i of j. A message holds the coefficients, by degree and then in lexicographic order.
 * Order 1 is decoded by the fast Hadamard transform, and others by majority.
 *
 * @example
 * ```ts
 * import { ReedMullerCode } from "@gf/codes";
 *
 * console.log(String(new ReedMullerCode(1, 5))); // → [32, 6, 16] Reed-Muller code over GF(2)
 * ```
 */
export class ReedMullerCode extends LinearCode<number> {
  /** The order: the highest degree. */
  readonly r: number;
  /** The number of variables. */
  readonly m: number;

  constructor(r: number, m: number) {
    const variables = checkCount(m, "the number of variables m");
    const order = checkCount(r, "the order r", 0, variables);
    if (2 ** variables > MAX_LENGTH)
      throw new LimitError(`a code has at most 2^24 symbols, and this would have 2^${m}`);
    super(new ReedMullerScheme(order, variables));
    [this.r, this.m] = [order, variables];
    Object.freeze(this);
  }

  /** The Reed-Muller code of order m - r - 1, or the zero code for r = m. */
  override dualCode(): LinearCode<number> {
    return this.r < this.m ? new ReedMullerCode(this.m - this.r - 1, this.m) : super.dualCode();
  }
}
