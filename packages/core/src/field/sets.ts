import type { FieldArray } from "../array/field-array";
import { isNormal } from "../element/normal";
import { LimitError } from "../errors";
import { checkWork } from "../integers/checks";
import { smallPrimeFactors } from "../integers/sieve";
import { MAX_SET_ORDER, MAX_SIZE } from "../limits";
import { show, type Integer } from "../toolkit/arguments";
import type { WorkOptions } from "../toolkit/budget";
import type { Field } from "./field";
import { unityCofactor } from "./generator";

const [UNKNOWN, INSIDE, OUTSIDE] = [0, 1, 2];

/** One mark for each element. */
function blankMarks({ name, spec }: Field): Uint8Array {
  if (spec.order <= MAX_SET_ORDER) return new Uint8Array(Number(spec.order));
  throw new LimitError(`this set is listed for fields up to order 2^${Math.log2(MAX_SET_ORDER)}, got ${name}`);
}

/** The elements that have this mark, ascending. */
function marked<E extends Integer>(field: Field<E>, marks: Uint8Array, mark: number): FieldArray<E> {
  const set = field.zeros(marks.reduce((count, other) => count + Number(other === mark), 0));
  for (let x = 0, i = 0; x < marks.length; x++) if (marks[x] === mark) set.store[i++] = x;
  return set;
}

/** The squares, or else the other elements. */
export function squares<E extends Integer>(field: Field<E>, wanted: boolean): FieldArray<E> {
  if (field.spec.characteristic === 2n) return wanted ? field.elements() : field.zeros(0);
  const marks = blankMarks(field);
  for (let x = 0; x < marks.length; x++) marks[Number(field.arithmetic.mul(x, x))] = INSIDE;
  return marked(field, marks, wanted ? INSIDE : UNKNOWN);
}

export function normalElements<E extends Integer>(field: Field<E>, options?: WorkOptions): FieldArray<E> {
  const budget = checkWork("normalElements", options);
  if (field.degree === 1) return field.units();
  const { arithmetic: F } = field;
  const p = Number(field.characteristic);
  const marks = blankMarks(field);
  for (let x = 0; x < marks.length; x++) {
    if (x % 256 === 0) budget.check(x / marks.length);
    if (marks[x]) continue;
    // An element shares its answer with its conjugates and their multiples.
    const mark = isNormal(F, x) ? INSIDE : OUTSIDE;
    for (let y = x; !marks[y]; y = Number(F.pow(y, p))) for (let c = 1; c < p; c++) marks[Number(F.mul(c, y))] = mark;
  }
  return marked(field, marks, INSIDE);
}

/** The elements of order n. Any one of them gives the rest, so only n is factored, and not q - 1. */
export function primitiveRootsOfUnity<E extends Integer>(field: Field<E>, n: Integer): FieldArray<E> {
  const { arithmetic: F, codec, spec } = field;
  const cofactor = unityCofactor(field, n);
  // From here on φ(n) is past the limit too.
  if (n > 8 * MAX_SIZE) throw new LimitError(`the elements of order ${show(n)} are too many for an array`);
  const order = Number(n);
  const primes = smallPrimeFactors(order);
  const set = field.zeros(primes.reduce((count, prime) => count - count / prime, order));
  let root = F.one;
  for (let x = spec.order - 1n; x > 0n && primes.some((prime) => F.pow(root, order / prime) === F.one); x--) {
    // From the top, since the bottom of an extension is its prime field.
    root = F.pow(F.from(x), cofactor);
  }
  for (let k = 1, x = root, i = 0; k <= order; k++, x = F.mul(x, root)) {
    if (primes.every((prime) => k % prime)) codec.write(set.store, i++, x);
  }
  return set.sort();
}
