import { concatenate, ShapeError, type FieldArray, type Integer } from "@gf/core";
import { kron, pivotColumns } from "@gf/linalg";
import { isSubcode } from "../invariants/relations";
import { checkCodeLength } from "../scheme/input";
import { columnsOf } from "../scheme/matrix";
import type { Scheme } from "../scheme/scheme";

// Generator matrices of the codes that are made of several, all over one field.

/** The matrix with these rows of blocks. */
function blocks<E extends Integer>(...rows: FieldArray<E>[][]): FieldArray<E> {
  return concatenate(rows.map((row) => concatenate(row, { axis: 1 })));
}

function mismatch(caller: string, what: string, a: number, b: number): ShapeError {
  return new ShapeError(`${caller} takes codes of one ${what}, got ${a} and ${b}`);
}

export function directSum<E extends Integer>(a: Scheme<E>, b: Scheme<E>): FieldArray<E> {
  checkCodeLength(a.n + b.n);
  return blocks([a.generator, a.field.zeros([a.k, b.n])], [a.field.zeros([b.k, a.n]), b.generator]);
}

export function product<E extends Integer>(a: Scheme<E>, b: Scheme<E>): FieldArray<E> {
  checkCodeLength(a.n * b.n);
  return kron(a.generator, b.generator);
}

export function uPlusV<E extends Integer>(u: Scheme<E>, v: Scheme<E>): FieldArray<E> {
  if (u.n !== v.n) throw mismatch("uPlusV", "length", u.n, v.n);
  checkCodeLength(2 * u.n);
  return blocks([u.generator, u.generator], [u.field.zeros([v.k, u.n]), v.generator]);
}

export function juxtaposed<E extends Integer>(a: Scheme<E>, b: Scheme<E>): FieldArray<E> {
  if (a.k !== b.k) throw mismatch("juxtaposed", "dimension", a.k, b.k);
  checkCodeLength(a.n + b.n);
  return blocks([a.generator, b.generator]);
}

export function constructionX<E extends Integer>(code: Scheme<E>, subcode: Scheme<E>, tail: Scheme<E>): FieldArray<E> {
  if (!isSubcode(subcode, code)) throw new RangeError("the first argument of constructionX must be a subcode");
  if (tail.k !== code.k - subcode.k) {
    throw new ShapeError(`constructionX takes a tail of dimension ${code.k} - ${subcode.k}, got ${tail.k}`);
  }
  checkCodeLength(code.n + tail.n);
  const rows = concatenate([subcode.generator, code.generator]).T;
  const basis = columnsOf(rows, pivotColumns(rows)).T;
  return blocks([basis, concatenate([code.field.zeros([subcode.k, tail.n]), tail.generator])]);
}
