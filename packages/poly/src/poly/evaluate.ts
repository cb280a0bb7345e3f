import { FieldMismatchError, ShapeError, type Field, type FieldArray, type Integer } from "@gf/core";
import { asArray, checkField, checkOptions, fromRaw, isFieldArray, showShape, toRaw } from "@gf/core/toolkit";
import { evaluateAt, evaluateMany } from "../points/evaluate";
import { ringOf, type Ring, type Vector } from "../ring";
import { blankArray, flatOf } from "../ring/arrays";
import { power } from "../ring/power";
import { isSparse, type Body } from "../sparse/body";
import { evaluateTerms, type Term } from "../sparse/terms";
import { MAX_TABLE_BYTES } from "../limits";

/** The options of `evaluate` and `evaluateMatrix`. */
export interface EvaluateOptions<E extends Integer> {
  /** An extension of the polynomial's prime field that the argument lies in. An array tells its own. */
  field?: Field<E>;
}

/** The ring over the field of an argument: the polynomial's own, or an extension of it if that is a prime field. */
function ringFor(ring: Ring, x: unknown, options: EvaluateOptions<Integer> | undefined, caller: string): Ring {
  checkOptions(options, ["field"], caller);
  const own = ring.field;
  const field = options?.field === undefined ? (isFieldArray(x) ? x.field : own) : checkField(options.field, caller);
  if (field === own) return ring;
  if (field.equals(own) || field.primeSubfield.equals(own)) return ringOf(field);
  const extensions = own.degree === 1 ? " or an extension of it" : " with the same modulus";
  throw new FieldMismatchError(`${caller} takes elements of ${own.name}${extensions}, got those of ${field.name}`);
}

/** The coefficients as elements of the target's field, where they have the same integers. */
function liftDense(ring: Ring, target: Ring, a: Body): Vector {
  const own = ring.toVector(a);
  if (target.spec.itemsize === ring.spec.itemsize) return own;
  const lifted = target.elements.zeros(own.length);
  for (let i = 0; i < own.length; i++) target.elements.set(lifted, i, target.scalars.from(ring.elements.get(own, i)));
  return lifted;
}

function liftTerms({ scalars }: Ring, terms: readonly Term[]): Term[] {
  return terms.map(({ degree, coefficient }) => ({ degree, coefficient: scalars.from(coefficient) }));
}

export function evaluate(ring: Ring, a: Body, x: unknown, options?: EvaluateOptions<Integer>): Integer | FieldArray {
  const target = ringFor(ring, x, options, "evaluate");
  const { field, scalars, elements } = target;
  if (typeof x !== "object") {
    const point = toRaw(field, x);
    if (!isSparse(a)) return fromRaw(field, evaluateAt(elements, liftDense(ring, target, a), point));
    const value = evaluateTerms(target, liftTerms(target, a.terms), {
      constant: (c) => c,
      add: (u, v) => scalars.add(u, v),
      raise: (u, e) => scalars.mul(u, scalars.pow(point, e)),
    });
    return fromRaw(field, value);
  }
  const points = asArray(field, x);
  if (isSparse(a)) {
    return evaluateTerms(target, a.terms, {
      constant: (c) => field.full(points.shape, c),
      add: (u, v) => u.add(v, { out: u }),
      raise: (u, e) => u.mul(points.pow(e), { out: u }),
    });
  }
  const [values, out] = blankArray(field, points.shape);
  evaluateMany(elements, liftDense(ring, target, a), flatOf(points), out);
  return values;
}

/** After Paterson and Stockmeyer: about 2√n matrix products for degree n. */
export function evaluateMatrix(ring: Ring, a: Body, x: unknown, options?: EvaluateOptions<Integer>): FieldArray {
  const target = ringFor(ring, x, options, "evaluateMatrix");
  const { field, elements } = target;
  const matrix = asArray(field, x);
  const [n, columns] = matrix.shape;
  if (matrix.ndim !== 2 || n !== columns) {
    throw new ShapeError(`evaluateMatrix takes a square matrix, got shape ${showShape(matrix.shape)}`);
  }
  const mul = (u: FieldArray, v: FieldArray): FieldArray => u.matmul(v);
  if (isSparse(a)) {
    return evaluateTerms(target, a.terms, {
      constant: (c) => field.identity(n).mul(c),
      add: (u, v) => u.add(v),
      raise: (u, e) => mul(u, power(matrix, BigInt(e), mul)),
    });
  }
  const coefficients = liftDense(ring, target, a);
  const block = Math.max(1, Math.floor(Math.min(Math.sqrt(a.length), MAX_TABLE_BYTES / (matrix.nbytes + 1))));
  const powers = [field.identity(n), matrix];
  while (powers.length <= block) powers.push(mul(powers[powers.length - 1], matrix));
  const flat = powers.map(flatOf);
  let value = field.zeros([n, n]);
  for (let i = a.length - 1; i >= 0; i--) {
    elements.addScaled(flatOf(value), 0, flat[i % block], elements.get(coefficients, i));
    if (i > 0 && i % block === 0) value = mul(value, powers[block]);
  }
  return value;
}
