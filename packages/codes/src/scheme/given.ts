import { ShapeError, type FieldArray, type Integer, type ReadonlyFieldArray } from "@gf/core";
import { checkFieldArray, copyToStore, showShape, wrap } from "@gf/core/toolkit";
import { nullSpace, rowSpace } from "@gf/linalg";
import { Scheme } from "./scheme";

/** A private copy of a user's matrix, or its reduced echelon form where its rows are dependent. */
export function independentRows<E extends Integer>(like: ReadonlyFieldArray<E>, caller: string): FieldArray<E> {
  const matrix = checkFieldArray(like, caller);
  const { shape } = matrix;
  if (shape.length !== 2 || shape[1] === 0) {
    throw new ShapeError(`${caller} takes a matrix with at least one column, got shape ${showShape(shape)}`);
  }
  const basis = rowSpace(matrix);
  return wrap(matrix.field, copyToStore(basis.shape[0] === shape[0] ? matrix : basis), basis.shape);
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
export class ParityCheckScheme<E extends Integer> extends Scheme<E> {
  readonly title: string = "Linear code";
  readonly #rows: FieldArray<E>;

  constructor(rows: FieldArray<E>) {
    super(rows.field, rows.shape[1], rows.shape[1] - rows.shape[0]);
    this.#rows = rows;
  }

  protected buildGenerator(): FieldArray<E> {
    return nullSpace(this.#rows);
  }

  protected override buildParityCheck(): FieldArray<E> {
    return this.#rows;
  }
}
