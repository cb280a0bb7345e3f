import { concatenate, type FieldArray, type Integer } from "@gf/core";
import { checkInteger, show, specOf } from "@gf/core/toolkit";
import { rowSpace } from "@gf/linalg";
import type { Scheme } from "../scheme/scheme";

/** The parity checks over GF(p) of the codewords that lie in it: each check, coordinate by coordinate. */
export function subfieldChecks<E extends Integer>({ field, n, k, parityCheck }: Scheme<E>): FieldArray<E> {
  return rowSpace(
    parityCheck
      .vector()
      .swapaxes(1, 2)
      .reshape([(n - k) * field.degree, n]),
  );
}

/** A basis of the least code that holds this one and is closed under x ↦ x^order. */
export function galoisClosure<E extends Integer>({ field, generator }: Scheme<E>, like: unknown): FieldArray<E> {
  const { characteristic, degree } = specOf(field);
  const order = checkInteger(like ?? characteristic, "the subfield's order");
  let step = 1;
  while (step < degree && characteristic ** BigInt(step) < order) step++;
  if (characteristic ** BigInt(step) !== order || degree % step !== 0) {
    throw new RangeError(`${field.name} has no subfield of order ${show(order)}`);
  }
  for (let basis = rowSpace(generator); ;) {
    const wider = rowSpace(concatenate([basis, basis.pow(order)]));
    if (wider.shape[0] === basis.shape[0]) return basis;
    basis = wider;
  }
}
