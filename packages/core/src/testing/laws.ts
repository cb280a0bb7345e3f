import type { FieldArray } from "../array/field-array";
import { wrap } from "../array/operand";
import { BackendError } from "../errors";
import { checkField, type Field } from "../field/field";
import { checkCount, checkOptions } from "../toolkit/arguments";
import type { SeedOptions } from "../toolkit/random";
import { Draw } from "./draw";

/** The options of {@link checkLaws}. */
export interface LawOptions extends SeedOptions {
  /** The elements that each law is tried on (36). */
  samples?: number;
}

/** Two sides that must be equal, for any a, b, c and any u without zeros. */
type Law = (a: FieldArray, b: FieldArray, c: FieldArray, u: FieldArray) => [FieldArray, FieldArray];

function square(a: FieldArray): FieldArray {
  const side = Math.floor(Math.sqrt(a.size));
  return a.select(`:${side * side}`).reshape([side, side]);
}

function laws(field: Field): Record<string, Law> {
  const { order: q, characteristic: p } = field;
  return {
    "a + b = b + a": (a, b) => [a.add(b), b.add(a)],
    "(a + b) + c = a + (b + c)": (a, b, c) => [a.add(b).add(c), a.add(b.add(c))],
    "a + 0 = a": (a) => [a.add(0), a],
    "a - b = a + (-b)": (a, b) => [a.sub(b), a.add(b.neg())],
    "(a - b) + b = a": (a, b) => [a.sub(b).add(b), a],
    "a b = b a": (a, b) => [a.mul(b), b.mul(a)],
    "(a b) c = a (b c)": (a, b, c) => [a.mul(b).mul(c), a.mul(b.mul(c))],
    "a 1 = a": (a) => [a.mul(1), a],
    "a (b + c) = a b + a c": (a, b, c) => [a.mul(b.add(c)), a.mul(b).add(a.mul(c))],
    "u u^-1 = 1": (_a, _b, _c, u) => [u.mul(u.inv()), field.ones(u.size)],
    "(a / u) u = a": (a, _b, _c, u) => [a.div(u).mul(u), a],
    "3 a = a + a + a": (a) => [a.times(3), a.add(a).add(a)],
    "a^3 = a a a": (a) => [a.pow(3), a.mul(a).mul(a)],
    "a^(q - 1) a = a": (a) => [a.pow(BigInt(q) - 1n).mul(a), a],
    "(a + b)^p = a^p + b^p": (a, b) => [a.add(b).pow(p), a.pow(p).add(b.pow(p))],
    "arrays and scalars agree": (a, b) => [a.mul(b), field.array(Array.from(a, (x, i) => field.mul(x, b.get(i))))],
    "a · b is the sum of the products": (a, b) => [
      field.array(a.dot(b)),
      field.array([...a.mul(b)].reduce((sum, x) => field.add(sum, x))),
    ],
    "(A B) C = A (B C)": (a, b, c) => [
      square(a).matmul(square(b)).matmul(square(c)),
      square(a).matmul(square(b).matmul(square(c))),
    ],
    "(A B)^T = B^T A^T": (a, b) => [square(a).matmul(square(b)).T, square(b).T.matmul(square(a).T)],
  };
}

/** Tries the laws of a field on the backend in effect, and throws `BackendError` for the first that fails. */
export function checkLaws(field: Field, options: LawOptions = {}): void {
  checkField(field, "checkLaws");
  checkOptions(options, ["seed", "samples"], "checkLaws");
  const size = checkCount(options.samples ?? 36, "samples", 1);
  const draw = new Draw(field.arithmetic, options.seed ?? 0);
  const [a, b, c, u] = (["edges", "edges", "edges", "units"] as const).map((mix) =>
    wrap(field, draw.elements(size, mix), [size]),
  );
  for (const [name, law] of Object.entries(laws(field))) {
    const [left, right] = law(a, b, c, u);
    if (!left.equals(right)) throw new BackendError(`the law ${name} fails over ${field.describe()}`);
  }
}
