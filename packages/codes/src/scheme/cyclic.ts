import type { Field, FieldArray, Integer } from "@gf/core";
import type { Store, StridedMatrix } from "@gf/core/backend";
import { arithmeticOf, compute, copyToStore, multiply, wrap } from "@gf/core/toolkit";
import { Poly } from "@gf/poly";
import { BANDED_MESSAGE_LENGTH, MAX_PARITY_TABLE_BYTES } from "../thresholds";
import { PARITY_TABLE_PRODUCTS } from "../thresholds";
import { blankBatch, copyColumns, matrixFrom, type Batch } from "./batch";
import { Scheme } from "./scheme";

/** The matrix whose row i is `coefficients` moved i places to the right. It takes the room of two rows. */
function shiftsOf(field: Field, coefficients: Store, rows: number): StridedMatrix {
  const arithmetic = arithmeticOf(field);
  const data = arithmetic.allocate(coefficients.length / arithmetic.limbs + 2 * rows);
  (data as Uint8Array).set(coefficients as Uint8Array, rows * arithmetic.limbs);
  return { data, offset: rows, rowStride: -1, columnStride: 1 };
}

/** The multiples of a polynomial g of degree n - k that divides x^n - 1. The first symbol has the highest degree. */
export abstract class CyclicScheme<E extends Integer = Integer> extends Scheme<E> {
  override readonly cyclic: boolean = true;
  readonly #systematic: boolean;
  #generatorPoly: Poly<E> | undefined;
  #parityCheckPoly: Poly<E> | undefined;
  #parityRows: Batch | undefined;
  #checks: StridedMatrix | undefined;

  constructor(field: Field<E>, n: number, k: number, systematic: boolean) {
    super(field, n, k);
    this.#systematic = systematic;
  }

  /** g, monic. */
  protected abstract buildGeneratorPoly(): Poly<E>;

  get generatorPoly(): Poly<E> {
    return (this.#generatorPoly ??= this.buildGeneratorPoly());
  }

  /** (x^n - 1) / g. */
  get parityCheckPoly(): Poly<E> {
    return (this.#parityCheckPoly ??= cycle(this.field, this.n).div(this.generatorPoly));
  }

  override isSystematic(): boolean {
    return this.#systematic || this.k === this.n || this.k <= 1;
  }

  protected buildGenerator(): FieldArray<E> {
    const { field, n, k } = this;
    if (!this.#systematic) return this.#writtenOut(shiftsOf(field, copyToStore(this.generatorPoly.coeffs), k), k);
    const rows = blankBatch(field, k, n);
    copyColumns(field, n - k, rows, k, this.#lastParityRows(k), 0);
    const matrix = wrap(field, rows.data, [k, n]);
    matrix.diagonal().fill(1);
    return matrix;
  }

  /** The shifts of the reversed parity-check polynomial, as in galois. */
  protected override buildParityCheck(): FieldArray<E> {
    return this.#writtenOut(this.#checkShifts(), this.n - this.k);
  }

  #checkShifts(): StridedMatrix {
    return (this.#checks ??= shiftsOf(this.field, copyToStore(this.parityCheckPoly.coeffs.flip()), this.n - this.k));
  }

  #writtenOut({ data, offset }: StridedMatrix, count: number): FieldArray<E> {
    const { field, n } = this;
    const rows = blankBatch(field, count, n);
    copyColumns(field, n, rows, 0, { data, count, length: -1 }, offset);
    return wrap(field, rows.data, [count, n]);
  }

  /** The last rows of the P of the systematic generator matrix [I | P], whose row i is -x^(n-1-i) mod g. */
  #lastParityRows(k: number): Batch {
    const { field } = this;
    const r = this.n - this.k;
    const arithmetic = arithmeticOf(field);
    const g = copyToStore(this.generatorPoly.coeffs);
    const rows = blankBatch(field, k, r);
    if (k > 0) arithmetic.scaleRun(r, rows.data, (k - 1) * r, g, 1, arithmetic.one);
    for (let at = (k - 1) * r; at > 0; at -= r) {
      rows.data.copyWithin((at - r) * arithmetic.limbs, (at + 1) * arithmetic.limbs, (at + r) * arithmetic.limbs);
      arithmetic.axpyRun(r, rows.data, at - r, g, 1, arithmetic.neg(arithmetic.get(rows.data, at)));
    }
    return rows;
  }

  /** Fills in the parity of words that hold their messages and zeros. It divides by g as many symbols at once as the table has rows. */
  #appendParity(words: Batch, messages: Batch): void {
    const { field, k } = this;
    const { count, length } = messages;
    const r = this.n - k;
    const room = Math.ceil(MAX_PARITY_TABLE_BYTES / (r * arithmeticOf(field).spec.itemsize));
    const table = (this.#parityRows ??= this.#lastParityRows(Math.min(k, room)));
    const rowsFor = (symbols: number): StridedMatrix => matrixFrom(table, (table.count - symbols) * r);
    let done = 0;
    for (; length - done > table.count; done += table.count) {
      const [head, rest] = [done, done + table.count].map((column) => matrixFrom(words, column));
      multiply(field, count, table.count, r, head, rowsFor(table.count), rest, "sub");
    }
    // Where the remainder already reaches into the parity, it has the opposite sign.
    for (let offset = length; done > 0 && offset < count * words.length; offset += words.length) {
      compute(field, "neg", r, { data: words.data, offset }, { data: words.data, offset });
    }
    const [head, parity] = [matrixFrom(done > 0 ? words : messages, done), matrixFrom(words, length)];
    multiply(field, count, length - done, r, head, rowsFor(length - done), parity, done > 0 ? "add" : "set");
    if (done > 0) copyColumns(field, length, words, 0, messages, 0);
  }

  /** Applies `f` to each row as a polynomial, and gives `length` coefficients of each result. */
  #eachPoly(from: Batch, length: number, f: (row: Poly<E>) => Poly<E>): Batch {
    const { field } = this;
    const to = blankBatch(field, from.count, length);
    const target = wrap(field, to.data, [to.count, length]);
    const source = wrap(field, from.data, [from.count, from.length]);
    for (let row = 0; row < to.count && length > 0; row++) {
      target.select(row).assign(f(Poly.from(field, source.select(row))).coefficients({ size: length }));
    }
    return to;
  }

  override encode(messages: Batch): Store {
    const { field, k, generatorPoly: g } = this;
    const { count, length } = messages;
    const r = this.n - k;
    const words = blankBatch(field, count, length + r);
    if (length === 0) return words.data;
    if (!this.isSystematic()) {
      if (k * r > MAX_PARITY_TABLE_BYTES || length > BANDED_MESSAGE_LENGTH)
        return this.#eachPoly(messages, words.length, (m) => m.mul(g)).data;
      const shifts = shiftsOf(field, copyToStore(g.coeffs), length);
      multiply(field, count, length, words.length, matrixFrom(messages), shifts, matrixFrom(words), "set");
      return words.data;
    }
    copyColumns(field, length, words, 0, messages, 0);
    if (length * r <= PARITY_TABLE_PRODUCTS) {
      this.#appendParity(words, messages);
    } else {
      const parity = this.#eachPoly(words, r, (shifted) => shifted.mod(g).neg());
      copyColumns(field, r, words, length, parity, 0);
    }
    return words.data;
  }

  override syndromes(words: Batch): Store {
    const { field, n, k } = this;
    const syndromes = blankBatch(field, words.count, n - k);
    const { data, offset } = this.#checkShifts();
    const transposed = { data, offset: offset + n - words.length, rowStride: 1, columnStride: -1 };
    multiply(field, words.count, words.length, n - k, matrixFrom(words), transposed, matrixFrom(syndromes), "set");
    return syndromes.data;
  }

  /** Of a code that is not systematic, the quotients by g. */
  override messages(words: Batch): Store {
    if (this.isSystematic()) return super.messages(words);
    const { field, k } = this;
    const length = words.length - (this.n - k);
    if (length > BANDED_MESSAGE_LENGTH)
      return this.#eachPoly(words, length, (word) => word.div(this.generatorPoly)).data;
    // h agrees with x^n / g in its first k terms, so dividing by g is multiplying by h and keeping the top.
    const messages = blankBatch(field, words.count, length);
    const shifts = shiftsOf(field, copyToStore(this.parityCheckPoly.coeffs), length);
    multiply(field, words.count, length, length, matrixFrom(words), shifts, matrixFrom(messages), "set");
    return messages.data;
  }
}

/** x^n - 1. */
export function cycle<E extends Integer>(field: Field<E>, n: number): Poly<E> {
  return Poly.fromDegrees(field, [n, 0], [1, field.neg(1)]);
}
