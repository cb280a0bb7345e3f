import { ShapeError, type ArrayInput, type FieldArray, type Integer, type ReadonlyFieldArray } from "@gf/core";
import type { Store } from "@gf/core/backend";
import {
  arithmeticOf,
  asArray,
  checkCount,
  checkFieldArray,
  checkOptions,
  compute,
  copyToStore,
} from "@gf/core/toolkit";
import { multiply, readOnly, show, showShape, spanOf, wrap } from "@gf/core/toolkit";
import { Poly } from "@gf/poly";
import type { Corrector } from "../decoders/corrector";
import { LinearCode } from "../linear-code";
import { blankBatch, matrixFrom, sliceColumns, type Batch } from "../scheme/batch";
import { checkCodeLength } from "../scheme/input";
import { Scheme } from "../scheme/scheme";
import { AlternantCorrector } from "./corrector";
import { PowerSums } from "./power-sums";

/** The options of a generalized Reed-Solomon code. */
export interface GeneralizedReedSolomonOptions {
  /** The nonzero factor of each position (all 1). */
  multipliers?: ArrayInput;
}

/** What Lagrange's formula needs of some points: W = Π (x - a_j), and power sums weighted by 1 / (v_j W'(a_j)). */
interface Lagrange<E extends Integer> {
  readonly product: Poly<E>;
  readonly sums: PowerSums;
}

class EvaluationScheme<E extends Integer> extends Scheme<E> {
  readonly title = "Generalized Reed-Solomon code";
  override readonly distance = this.n - this.k + 1;
  readonly points: FieldArray<E>;
  readonly multipliers: FieldArray<E>;
  readonly #values: PowerSums;
  #onAll: Lagrange<E> | undefined;
  #onFirst: Lagrange<E> | undefined;

  constructor(points: FieldArray<E>, multipliers: FieldArray<E>, k: number) {
    super(points.field, points.size, k);
    this.points = points;
    this.multipliers = multipliers;
    this.#values = new PowerSums(this.field, copyToStore(points), copyToStore(multipliers), k);
    // The values of x^k agree with no codeword in more than k places.
    this.known.coveringRadius = this.n - k;
  }

  #lagrange(count: number, height: number): Lagrange<E> {
    const [points, multipliers] = [this.points, this.multipliers].map((all) => all.select(`:${count}`));
    const product = Poly.fromRoots(this.field, points);
    const weights = product.derivative().evaluate(points).mul(multipliers).inv();
    return { product, sums: new PowerSums(this.field, copyToStore(points), copyToStore(weights), height) };
  }

  get #checks(): PowerSums {
    return (this.#onAll ??= this.#lagrange(this.n, this.n - this.k)).sums;
  }

  protected buildGenerator(): FieldArray<E> {
    return wrap(this.field, this.#values.matrix(), [this.k, this.n]);
  }

  protected override buildParityCheck(): FieldArray<E> {
    return wrap(this.field, this.#checks.matrix(), [this.n - this.k, this.n]);
  }

  protected override buildCorrector(): Corrector {
    return new AlternantCorrector(this.#checks);
  }

  /** The first row has no zero, so only a single row can start with the identity. */
  override isSystematic(): boolean {
    return this.k === 1 && BigInt(this.multipliers.get(0)) === 1n;
  }

  override encode(messages: Batch): Store {
    const { field, n, k } = this;
    const { data } = this.#values.evaluate(messages, k, n);
    for (let offset = 0; offset < messages.count * n; offset += n) {
      compute(field, "mul", n, { data, offset }, { data, offset }, spanOf(this.multipliers));
    }
    return data;
  }

  override syndromes(words: Batch): Store {
    return this.#checks.sums(words).data;
  }

  /** Interpolates the first k symbols: with their power sums S, coefficient i is Σ_l W_(i+l+1) S_l. */
  override messages(words: Batch): Store {
    const { field, k } = this;
    const { product, sums } = (this.#onFirst ??= this.#lagrange(k, k));
    const data = copyToStore(product.coefficients({ size: 2 * k, order: "asc" }));
    const messages = blankBatch(field, words.count, k);
    const moments = matrixFrom(sums.sums(sliceColumns(field, words, 0, k)));
    multiply(
      field,
      words.count,
      k,
      k,
      moments,
      { data, offset: 1, rowStride: 1, columnStride: 1 },
      matrixFrom(messages),
      "set",
    );
    return messages.data;
  }
}

function schemeFor<E extends Integer>(
  given: ReadonlyFieldArray<E>,
  dimension: number,
  options: GeneralizedReedSolomonOptions,
): EvaluationScheme<E> {
  checkOptions(options, ["multipliers"], "GeneralizedReedSolomon");
  const { field, shape } = checkFieldArray(given, "GeneralizedReedSolomon");
  if (shape.length !== 1) throw new ShapeError(`the points must be a vector, got shape ${showShape(shape)}`);
  const n = checkCodeLength(shape[0]);
  const k = checkCount(dimension, "the dimension k", 1, n);
  const factors = options.multipliers === undefined ? field.ones([n]) : asArray(field, options.multipliers);
  if (factors.ndim !== 1 || factors.size !== n) {
    throw new ShapeError(`${n} points take a vector of ${n} multipliers, got shape ${showShape(factors.shape)}`);
  }
  const [points, multipliers] = [given, factors].map(copyToStore);
  const arithmetic = arithmeticOf(field);
  const seen = new Set<Integer>();
  for (let j = 0; j < n; j++) {
    const point = arithmetic.get(points, j);
    if (seen.add(point).size <= j) throw new RangeError(`the points must differ, and ${show(point)} is there twice`);
    if (arithmetic.get(multipliers, j) === arithmetic.zero)
      throw new RangeError(`multiplier ${j} is 0, and none may be`);
  }
  return new EvaluationScheme(wrap(field, points, [n]), wrap(field, multipliers, [n]), k);
}

/**
 * The words (v_1 f(a_1), ..., v_n f(a_n)) for the polynomials f of degree below k, at any distinct points, 0 included.
 * As in Sage, row i of the generator matrix belongs to x^i, so a message lists f from its constant term up.
 *
 * @example
 * ```ts
 * import { GeneralizedReedSolomon } from "@gf/codes";
 * import { GF } from "@gf/core";
 *
 * const code = new GeneralizedReedSolomon(GF(7).range(7), 3);
 * console.log(code.encode([1, 0, 1])); // → GF([1, 2, 5, 3, 3, 5, 2], order=7)
 * console.log(code.decode([0, 2, 5, 3, 3, 5, 6])); // → GF([1, 0, 1], order=7)
 * ```
 */
export class GeneralizedReedSolomon<E extends Integer = Integer> extends LinearCode<E> {
  /** @internal */ declare readonly scheme: EvaluationScheme<E>;
  /** The minimum distance, n - k + 1. */
  readonly d = this.n - this.k + 1;
  /** The errors that it corrects, ⌊(d - 1) / 2⌋. */
  readonly t = (this.d - 1) >> 1;

  constructor(points: ReadonlyFieldArray<E>, k: number, options: GeneralizedReedSolomonOptions = {}) {
    super(schemeFor(points, k, options));
  }

  /** The points a_j. */
  get points(): ReadonlyFieldArray<E> {
    return readOnly(this.scheme.points);
  }

  /** The multipliers v_j. */
  get multipliers(): ReadonlyFieldArray<E> {
    return readOnly(this.scheme.multipliers);
  }
}
