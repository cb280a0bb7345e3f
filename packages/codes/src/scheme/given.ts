import {
  ShapeError,
  type Field,
  type FieldArray,
  type Integer,
  type ReadonlyFieldArray,
  type SeedOptions,
} from "@gf/core";
import {
  checkCount,
  checkField,
  checkFieldArray,
  checkOptions,
  copyToStore,
  Random,
  showShape,
  wrap,
} from "@gf/core/toolkit";
import { rank, rowSpace } from "@gf/linalg";
import { CheckedScheme } from "./checked";
import { checkCodeLength } from "./input";
import { Scheme } from "./scheme";

/** A private copy of a user's matrix, or its reduced echelon form where its rows are dependent. */
export function independentRows<E extends Integer>(like: ReadonlyFieldArray<E>, caller: string): FieldArray<E> {
  const matrix = checkFieldArray(like, caller);
  const { shape } = matrix;
  if (shape.length !== 2 || shape[1] === 0) {
    throw new ShapeError(`${caller} takes a matrix with at least one column, got shape ${showShape(shape)}`);
  }
  checkCodeLength(shape[1]);
  const basis = rowSpace(matrix);
  return wrap(matrix.field, copyToStore(basis.shape[0] === shape[0] ? matrix : basis), basis.shape);
}

/** A uniform k × n matrix of independent rows: the first of the seed's draws that is one. */
export function randomRows<E extends Integer>(
  field: Field<E>,
  length: number,
  k: number,
  options?: SeedOptions,
): FieldArray<E> {
  checkField(field, "LinearCode.random");
  const n = checkCodeLength(length);
  const shape = [checkCount(k, "the dimension k", 0, n), n];
  checkOptions(options, ["seed"], "LinearCode.random");
  const seeds = new Random(options?.seed);
  for (;;) {
    const rows = field.random(shape, { seed: seeds.belowBig(1n << 64n) });
    if (rank(rows) === shape[0]) return rows;
  }
}

/** The code that independent rows span. */
export class GeneratorScheme<E extends Integer> extends Scheme<E> {
  readonly title: string = "Linear code";
  readonly #rows: FieldArray<E>;

  constructor(rows: FieldArray<E>) {
    super(rows.field, rows.shape[1], rows.shape[0]);
    this.#rows = rows;
  }

  protected buildGenerator(): FieldArray<E> {
    return this.#rows;
  }
}

/** The code that independent rows check. */
export class ParityCheckScheme<E extends Integer> extends CheckedScheme<E> {
  readonly title: string = "Linear code";
  readonly #rows: FieldArray<E>;

  constructor(rows: FieldArray<E>) {
    super(rows.field, rows.shape[1], rows.shape[1] - rows.shape[0]);
    this.#rows = rows;
  }

  protected override buildParityCheck(): FieldArray<E> {
    return this.#rows;
  }
}

/** The distance of a code's dual, where the code is MDS by construction and so its dual is too. */
export function dualDistance({ n, k, distance }: Scheme): number | undefined {
  return distance === n - k + 1 && k < n ? k + 1 : undefined;
}

/** The dual of a code, whose two matrices it exchanges. */
export class DualScheme<E extends Integer> extends Scheme<E> {
  readonly title: string = "Linear code";
  override readonly cyclic: boolean;
  override readonly distance: number | undefined;
  readonly #primal: Scheme<E>;

  constructor(primal: Scheme<E>) {
    const { field, n, k } = primal;
    super(field, n, n - k);
    this.#primal = primal;
    this.cyclic = primal.cyclic;
    this.distance = dualDistance(primal);
  }

  protected buildGenerator(): FieldArray<E> {
    return this.#primal.parityCheck;
  }

  protected override buildParityCheck(): FieldArray<E> {
    return this.#primal.generator;
  }
}
