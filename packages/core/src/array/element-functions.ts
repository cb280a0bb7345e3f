import type { Raw } from "../arithmetic/arithmetic";
import { fromDigits } from "../arithmetic/digits";
import { normExponent, traceOf } from "../element/conjugates";
import { isNormal } from "../element/normal";
import { multiplicativeOrderOf } from "../element/order";
import type { Plan } from "../element/plan";
import { squareRoot, squareTest } from "../element/square-root";
import { ShapeError } from "../errors";
import type { Field } from "../field/field";
import { groupBudget, logarithmsIn } from "../field/generator";
import type { LogOptions } from "../field/scalar-field";
import type { Integer } from "../toolkit/arguments";
import type { WorkOptions } from "../toolkit/budget";
import { compute } from "../toolkit/kernels";
import { BOOLEANS, type Value } from "./codec";
import { zeros, type DtypeOptions } from "./construct";
import { Cursor } from "./cursor";
import { apartFrom, outOf, resultArray, type OutOptions } from "./elementwise";
import type { FieldArray } from "./field-array";
import { broadcastShapes, showShape } from "./layout";
import type { NdArray } from "./nd-array";
import { allocate, asArray, wrapIntegers, type ArrayInput } from "./operand";
import { blank, viewOf, type AnyArray } from "./storage";

/** The elements whose powers a backend takes in one call. */
const BLOCK = 4096;

/** Carries out a plan on each element, in C order, and writes the results to an array of the same size. */
function map<A extends AnyArray>({ field, layout, store }: FieldArray, { exponent, finish }: Plan<Value>, out: A): A {
  const { arithmetic: F } = field;
  const block = F.allocate(Math.min(layout.size, BLOCK));
  const powers = exponent === undefined ? block : block.slice();
  const [reader, writer] = [new Cursor(layout), new Cursor(out.layout)];
  for (let left = layout.size; left > 0; left -= BLOCK) {
    const n = Math.min(left, BLOCK);
    reader.gather(F.limbs, n, store, block);
    if (exponent !== undefined) compute(field, exponent, n, { data: powers, offset: 0 }, { data: block, offset: 0 });
    for (let i = 0; i < n; i++) out.codec.write(out.store, writer.next(), finish(F.get(block, i), F.get(powers, i)));
  }
  return out;
}

/** The function that gives the elements one by one, in C order, as broadcast to a shape. */
function readerOf({ field, codec, store, layout }: FieldArray, shape: readonly number[]): () => Raw {
  const cursor = new Cursor(layout.broadcast(shape));
  return () => field.arithmetic.from(codec.peek(store, cursor.next()));
}

function toIntegers<E extends Integer>(a: FieldArray<E>, finish: (x: Raw) => Raw): NdArray<E> {
  return map(a, { finish }, wrapIntegers(a.field, allocate(a.field, a.shape), a.shape));
}

function toBooleans(a: FieldArray, plan: Plan<boolean>): NdArray<boolean> {
  return map(a, plan, blank(BOOLEANS, a.shape));
}

function toSubfield<E extends Integer>(a: FieldArray<E>, plan: Plan<Raw>): FieldArray<E> {
  return map(a, plan, a.field.primeSubfield.zeros(a.shape));
}

export function sqrt<E extends Integer>(a: FieldArray<E>, options?: OutOptions<E>): FieldArray<E> {
  const out = outOf(options, "sqrt");
  const result = resultArray(a.field, a.codec, a.shape, out);
  return map(out ? apartFrom(out, a) : a, squareRoot(a.field.arithmetic, a.size), result);
}

export function isSquare(a: FieldArray): NdArray<boolean> {
  return toBooleans(a, squareTest(a.field.arithmetic));
}

export function log<E extends Integer>(a: FieldArray<E>, options?: LogOptions<ArrayInput>): NdArray<E> {
  const bases = options?.base === undefined ? undefined : asArray(a.field, options.base);
  const prepare = logarithmsIn(a.field, options);
  if (!bases) return toIntegers(a, prepare(undefined, a.size));
  const shape = broadcastShapes(a.shape, bases.shape);
  const wide = viewOf(a, a.layout.broadcast(shape));
  const nextBase = readerOf(bases, shape);
  let [base, logarithm]: [Raw?, ((x: Raw) => Raw)?] = [];
  return toIntegers(wide, (x) => {
    const next = nextBase();
    if (!logarithm || next !== base) logarithm = prepare((base = next), wide.size / bases.size);
    return logarithm(x);
  });
}

export function additiveOrder<E extends Integer>(a: FieldArray<E>): NdArray<E> {
  const p = a.field.arithmetic.from(a.field.characteristic);
  return toIntegers(a, (x) => (x ? p : 1));
}

export function multiplicativeOrder<E extends Integer>(a: FieldArray<E>, options?: WorkOptions): NdArray<E> {
  const budget = groupBudget(a.field, "multiplicativeOrder", options);
  return toIntegers(a, multiplicativeOrderOf(a.field.arithmetic, a.size, budget));
}

export function isPrimitiveElement(a: FieldArray, options?: WorkOptions): NdArray<boolean> {
  const { arithmetic: F, spec } = a.field;
  const orderOf = multiplicativeOrderOf(F, a.size, groupBudget(a.field, "isPrimitiveElement", options));
  const units = F.from(spec.order - 1n);
  return toBooleans(a, { finish: (x) => x !== F.zero && orderOf(x) === units });
}

export function isNormalElement(a: FieldArray): NdArray<boolean> {
  return toBooleans(a, { finish: (x) => isNormal(a.field.arithmetic, x) });
}

export function fieldTrace<E extends Integer>(a: FieldArray<E>): FieldArray<E> {
  return toSubfield(a, { finish: traceOf(a.field.arithmetic) });
}

export function fieldNorm<E extends Integer>(a: FieldArray<E>): FieldArray<E> {
  return toSubfield(a, { exponent: normExponent(a.field.spec), finish: (_, power) => power });
}

export function vector<E extends Integer>(a: FieldArray<E>, options?: DtypeOptions): FieldArray<E> {
  const { degree, characteristic } = a.field.spec;
  const result = zeros(a.field.primeSubfield, [...a.shape, degree], options, "vector");
  const { codec, store, size } = result;
  const next = readerOf(a, a.shape);
  const p = Number(characteristic);
  for (let first = 0; first < size; first += degree) {
    for (let i = degree - 1, x = next(); i >= 0; i--) {
      const higher = typeof x === "number" ? Math.floor(x / p) : x / characteristic;
      codec.write(store, first + i, typeof x === "number" ? x - Number(higher) * p : x % characteristic);
      x = higher;
    }
  }
  return result;
}

export function fromVector<E extends Integer>(field: Field<E>, like: unknown, options?: DtypeOptions): FieldArray<E> {
  const digits = asArray(field.primeSubfield, like);
  const { degree, characteristic, itemsize } = field.spec;
  const { shape } = digits;
  if (shape.at(-1) !== degree) {
    throw new ShapeError(`an element of ${field.name} has ${degree} coefficients, got shape ${showShape(shape)}`);
  }
  const result = zeros(field, shape.slice(0, -1), options, "fromVector");
  const next = readerOf(digits, shape);
  const p = Number(characteristic);
  const word = (): number => {
    let x = 0;
    for (let i = 0; i < degree; i++) x = x * p + Number(next());
    return x;
  };
  const wide = (): bigint => fromDigits(Array.from({ length: degree }, next).map(BigInt), characteristic);
  for (let i = 0; i < result.size; i++) result.codec.write(result.store, i, itemsize > 4 ? wide() : word());
  return result;
}
