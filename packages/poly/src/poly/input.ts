import { FieldMismatchError, ShapeError, type Field } from "@gf/core";
import { isFieldArray, isList, show, toRaw } from "@gf/core/toolkit";
import type { Dense, Ring } from "../ring";
import { vectorOf } from "../ring/arrays";
import type { Body } from "../sparse/body";
import { Poly } from "./poly";
import { parsePoly } from "./text";

/** A polynomial from a list of coefficients, which is copied. */
export function fromCoefficients(ring: Ring, like: unknown, order: "desc" | "asc"): Dense {
  ring.checkLength(isFieldArray(like) ? like.size : (like as ArrayLike<unknown>).length);
  const given = vectorOf(ring.field, like, "a list of coefficients");
  const { elements } = ring;
  return ring.fromVector(order === "asc" ? elements.copy(given) : elements.reversed(given));
}

function describeFields(expected: Field, given: Field): string {
  if (expected.name !== given.name) return `${expected.name}, got one over ${given.name}`;
  const [a, b] = [expected, given].map((field) => String(Poly.from(field.primeSubfield, field.irreduciblePoly)));
  return `${expected.name} modulo ${a}, got one modulo ${b}`;
}

/** Whatever a user may pass as a polynomial, or the error that says why it is none. */
export function bodyOf(ring: Ring, like: unknown, order: "desc" | "asc" = "desc"): Body {
  if (like instanceof Poly) {
    const { field } = like as Poly;
    if (field === ring.field || field.equals(ring.field)) return like.body;
    throw new FieldMismatchError(`expected a polynomial over ${describeFields(ring.field, field)}`);
  }
  if (typeof like === "string") return parsePoly(ring, like);
  if (typeof like === "number" || typeof like === "bigint" || (isFieldArray(like) && like.ndim === 0)) {
    return ring.constant(toRaw(ring.field, like));
  }
  if (isList(like) || isFieldArray(like)) {
    return fromCoefficients(ring, like, order);
  }
  throw new TypeError(`a polynomial is a Poly, a text such as "x^2 + 1" or a list of coefficients, got ${show(like)}`);
}

/** The same for a comparison, where what is no polynomial over this field merely differs. */
export function bodyIfAny(ring: Ring, like: unknown): Body | undefined {
  if (like === null || like === undefined) return undefined;
  try {
    return bodyOf(ring, like);
  } catch (error) {
    if ([FieldMismatchError, ShapeError, RangeError].some((kind) => error instanceof kind)) return undefined;
    throw error;
  }
}

/** Refuses what is not a `Poly`, where the field has to come from it. */
export function checkPoly<P>(like: P, caller: string): P {
  if (like instanceof Poly) return like;
  throw new TypeError(`${caller} takes a Poly, such as Poly.from(F, "x^2 + 1") makes, got ${show(like)}`);
}

/** Operands of which at least one is a `Poly`. The first of these gives the field. */
export function operandsOf(likes: readonly unknown[], caller: string): [Ring, Body[]] {
  const first = likes.find((like) => like instanceof Poly);
  if (!first) {
    const hint = likes.some(Array.isArray)
      ? " Spread a list of them with ..."
      : " @gf/core/integers has it for integers.";
    throw new TypeError(`${caller} needs at least one Poly, to tell the field.${hint}`);
  }
  return [first.ring, Array.from(likes, (like) => bodyOf(first.ring, like))];
}
