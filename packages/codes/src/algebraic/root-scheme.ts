import type { Field, FieldArray, Integer } from "@gf/core";
import type { Store } from "@gf/core/backend";
import { arithmeticOf, specOf, wrap, type Raw } from "@gf/core/toolkit";
import type { Corrector } from "../decoders/corrector";
import { blankBatch, isZeroRun, type Batch } from "../scheme/batch";
import { CyclicScheme } from "../scheme/cyclic";
import { AlternantCorrector } from "./corrector";
import type { Embedding } from "./embedding";
import { checkProducts, PowerSums } from "./power-sums";

/** The d - 1 roots α^c, α^(c+1), ... that define a Reed-Solomon or BCH code. */
export interface Design<X extends Integer = Integer> {
  /** The field of the roots. */
  readonly field: Field<X>;
  readonly alpha: Raw;
  readonly c: number;
  readonly d: number;
}

/** ratio^first, ratio^(first+1), ... */
export function powersOf(field: Field, ratio: Raw, first: number, count: number, descending = false): Store {
  const arithmetic = arithmeticOf(field);
  const { data } = blankBatch(field, 1, count);
  for (let i = 0, x = arithmetic.pow(ratio, first); i < count; i++, x = arithmetic.mul(x, ratio)) {
    arithmetic.set(data, descending ? count - 1 - i : i, x);
  }
  return data;
}

/** The words that vanish at a run of powers of α. */
export abstract class RootScheme<E extends Integer, X extends Integer> extends CyclicScheme<E> {
  override readonly shortens = true;
  override readonly leastDistance: number;
  readonly design: Design<X>;
  protected readonly embedding: Embedding;
  #checks: PowerSums | undefined;

  constructor(embedding: Embedding, n: number, k: number, design: Design<X>, systematic: boolean) {
    super(embedding.subfield as Field<E>, n, k, systematic);
    checkProducts(n, Math.max(n - k, design.d - 1));
    this.leastDistance = design.d;
    this.design = design;
    this.embedding = embedding;
  }

  get roots(): FieldArray<X> {
    const { field, alpha, c, d } = this.design;
    return wrap(field, powersOf(field, alpha, c, d - 1), [d - 1]);
  }

  /** A word's values at the roots are its power sums over the points α^(n-1), ..., 1, with their c-th powers as weights. */
  protected get checks(): PowerSums {
    if (this.#checks) return this.#checks;
    const { field, alpha, c, d } = this.design;
    const [points, multipliers] = [1, c].map((e) =>
      powersOf(field, arithmeticOf(field).pow(alpha, e), 0, this.n, true),
    );
    return (this.#checks = new PowerSums(field, points, multipliers, d - 1));
  }

  override detect(words: Batch): Uint8Array {
    const { data, count, length } = this.checks.sums(this.embedding.lift(words));
    return new Uint8Array(count).map((_, row) => (isZeroRun(this.design.field, data, row * length, length) ? 0 : 1));
  }

  protected override buildCorrector(): Corrector {
    return new AlternantCorrector(this.checks, this.embedding, specOf(this.field).order === 2n && this.design.c === 1);
  }
}
