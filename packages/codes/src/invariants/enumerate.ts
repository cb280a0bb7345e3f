import type { Field, ReadonlyFieldArray } from "@gf/core";
import type { Store } from "@gf/core/backend";
import { arithmeticOf, specOf } from "@gf/core/toolkit";
import { blankBatch, readBatch, type Batch } from "../scheme/batch";
import { CALL_STEPS, SYMBOL_STEPS, type Meter } from "../search/effort";
import { PackedWords, packedSize } from "../search/packed";

/** The most 32-bit entries of the tabled subcode, and of the words that wait to be compared with it. */
const TABLE_ENTRIES = 2 ** 18;

/** A basis over the prime field: each row times 1, x, ..., x^(m-1). */
function primeBasis(matrix: ReadonlyFieldArray): Batch {
  const { field } = matrix;
  const arithmetic = arithmeticOf(field);
  const { data, count, length } = readBatch(field, matrix, "row", "read");
  const basis = blankBatch(field, count * field.degree, length);
  for (let i = 0; i < basis.count; i++) {
    const power = arithmetic.from(specOf(field).characteristic ** BigInt(i % field.degree));
    arithmetic.scaleRun(length, basis.data, i * length, data, Math.floor(i / field.degree) * length, power);
  }
  return basis;
}

/** Moves `word` through its sums with the span of the basis rows from `first` up to `end`, adding one row a step. */
function grayWalk(field: Field, basis: Batch, first: number, end: number, word: Store, visit: () => void): void {
  const arithmetic = arithmeticOf(field);
  const p = Number(field.characteristic);
  const digits = new Array<number>(end - first).fill(0);
  for (;;) {
    visit();
    let row = 0;
    while (row < digits.length && ++digits[row] === p) digits[row++] = 0;
    if (row === digits.length) return;
    arithmetic.addRun(basis.length, word, 0, word, 0, basis.data, (first + row) * basis.length);
  }
}

/** The dimension of the subcode to table, and the steps of the enumeration then. */
function plan(field: Field, n: number, k: number): { tabled: number; steps: number } {
  const q = Number(field.order);
  const size = packedSize(field, n);
  const lines = (dimension: number): number => (dimension > 1 ? (q ** dimension - 1) / (q - 1) : dimension);
  const making = (tabled: number): number =>
    (q ** tabled + lines(k - tabled)) * (CALL_STEPS + n * SYMBOL_STEPS + 32 * size);
  let tabled = 0;
  while (tabled < k && q ** (tabled + 1) * size <= TABLE_ENTRIES && making(tabled + 1) < making(tabled)) tabled++;
  // Past 2^1023 words the quotient of two infinities is NaN.
  return { tabled, steps: making(tabled) + (lines(k) * size) / 2 || Infinity };
}

/** The steps of `enumerateWeights`. */
export function enumerationSteps(field: Field, n: number, k: number): number {
  return plan(field, n, k).steps;
}

/**
 * The weight distribution of the span of independent rows. A subcode is tabled, and a Gray code runs through one word
 * of each line of the rest. The distances from such a word to the table are the weights of its coset.
 */
export function enumerateWeights(matrix: ReadonlyFieldArray, meter: Meter): bigint[] {
  const { field } = matrix;
  const [k, n] = matrix.shape;
  const { degree, order } = specOf(field);
  const arithmetic = arithmeticOf(field);
  const { tabled } = plan(field, n, k);
  const basis = primeBasis(matrix);

  const table = new PackedWords(field, n, Number(order) ** tabled);
  const word = arithmetic.allocate(n);
  grayWalk(field, basis, 0, tabled * degree, word, () => {
    table.push(word, 0);
  });
  const subcode = table.slice(0, table.count);
  const [inside, outside] = [table.newCounts(), table.newCounts()];
  table.countDistances(table.slice(0, 1), subcode, inside);

  const capacity = Math.min(table.perCall(table.count), Math.ceil(TABLE_ENTRIES / table.size));
  const leaders = new PackedWords(field, n, Math.min(capacity, Number(order) ** (k - tabled)));
  const flush = (): void => {
    table.countDistances(leaders.slice(0, leaders.count), subcode, outside);
    meter.spend(leaders.count * (CALL_STEPS + n * SYMBOL_STEPS + (32 + table.count / 2) * table.size));
    leaders.count = 0;
  };
  for (let lead = tabled * degree; lead < basis.count; lead += degree) {
    arithmetic.scaleRun(n, word, 0, basis.data, lead * n, arithmetic.one);
    grayWalk(field, basis, lead + degree, basis.count, word, () => {
      leaders.push(word, 0);
      if (leaders.count === leaders.capacity) flush();
    });
  }
  flush();
  return Array.from({ length: n + 1 }, (_, w) => BigInt(inside[w]) + (order - 1n) * BigInt(outside[w]));
}
