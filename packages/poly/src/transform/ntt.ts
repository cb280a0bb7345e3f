import { ShapeError, type DeviceArray, type ElementLike, type FieldArray } from "@gf/core";
import type { Integer, ReadonlyFieldArray } from "@gf/core";
import { factors, isPrime } from "@gf/core/integers";
import { checkCount, checkFieldArray, checkFlag, checkInteger, checkOptions, compute, show } from "@gf/core/toolkit";
import { isDeviceArray, showShape, toRaw, transformOnDevice, type Raw } from "@gf/core/toolkit";
import { part, ringOf, type ElementRing, type Vector } from "../ring";
import { blankArray, flatOf } from "../ring/arrays";
import { integerIn } from "../ring/derivative";
import { scaleRows, transform } from "./mixed-radix";
import { powers, table } from "../ring/tables";

/** The options of {@link ntt}. */
export interface NttOptions {
  /** The length of the transform, to which the last axis is padded with zeros. It must divide q - 1. */
  size?: number;
  /** A root of unity whose order is the size, or twice that if `negacyclic`. The default is `primitiveRootOfUnity`. */
  root?: ElementLike;
  /** Whether to evaluate at the odd powers of the root, so that products wrap modulo x^size + 1. */
  negacyclic?: boolean;
}

/** The options of {@link intt}. */
export interface InttOptions extends NttOptions {
  /** Whether to divide by the size (true), so that it undoes `ntt`. */
  scaled?: boolean;
}

type Caller = "ntt" | "intt";

/** A transform whose arguments have been checked. */
interface Plan {
  readonly size: number;
  /** The root of the cyclic transform. */
  readonly root: Raw;
  /** Its square root for a negacyclic one: the ratio of the factors before the transform, or after its inverse. */
  readonly twist: Raw | undefined;
  /** The factor of every result. */
  readonly scale: Raw;
}

function checkRoot(ring: ElementRing, like: ElementLike, order: number): Raw {
  const { scalars } = ring;
  const root = toRaw(ring.field, like);
  const gives1 = (e: number): boolean => scalars.pow(root, e) === scalars.one;
  if (gives1(order) && (order === 1 || !factors(order).some(({ factor }) => gives1(order / factor)))) return root;
  throw new RangeError(`root must have order exactly ${order} in ${ring.field.name}, and ${show(like)} does not`);
}

function planOf(ring: ElementRing, shape: readonly number[], options: InttOptions, caller: Caller): Plan {
  const { field, scalars, spec } = ring;
  const inverse = caller === "intt";
  checkOptions(options, ["size", "root", "negacyclic", ...(inverse ? ["scaled"] : [])], caller);
  const length = shape.at(-1);
  if (length === undefined || (length === 0 && options.size === undefined)) {
    throw new ShapeError(`${caller} transforms a last axis of at least one element, got shape ${showShape(shape)}`);
  }
  const size = checkCount(options.size ?? length, "size", Math.max(1, length));
  const negacyclic = checkFlag(options.negacyclic, "negacyclic", false);
  const order = negacyclic ? 2 * size : size;
  if ((spec.order - 1n) % BigInt(order) !== 0n) {
    throw new RangeError(
      `${field.name} has no root of unity of order ${order}, which does not divide ${show(spec.order - 1n)}; nttModulus finds a field that has`,
    );
  }
  ring.checkLength(size);
  const given =
    options.root === undefined ? toRaw(field, field.primitiveRootOfUnity(order)) : checkRoot(ring, options.root, order);
  const root = inverse ? scalars.inv(given) : given;
  const scale = inverse && checkFlag(options.scaled, "scaled", true) ? scalars.inv(integerIn(ring, size)) : scalars.one;
  return negacyclic
    ? { size, root: scalars.mul(root, root), twist: root, scale }
    : { size, root, twist: undefined, scale };
}

/** Rows of `length` elements, with zeros up to `size`. */
function padRows(ring: ElementRing, input: Vector, rows: number, size: number): Vector {
  const length = input.length / rows;
  const out = ring.zeros(rows * size);
  for (let i = 0; i < rows; i++) ring.write(out, i * size, part(input, i * length, (i + 1) * length));
  return out;
}

function onDevice(a: DeviceArray, options: InttOptions, caller: Caller): DeviceArray {
  const { size, root, twist = 1, scale } = planOf(ringOf(a.field).elements, a.shape, options, caller);
  const [before, after] = caller === "ntt" ? [BigInt(twist), 1n] : [1n, BigInt(twist)];
  return transformOnDevice(a, { size, root: BigInt(root), before, after, scale: BigInt(scale) });
}

function onHost(a: ReadonlyFieldArray, options: InttOptions, caller: Caller): FieldArray {
  const { field, shape } = checkFieldArray(a, caller);
  const ring = ringOf(field).elements;
  const { size, root, twist, scale } = planOf(ring, shape, options, caller);
  const [result, out] = blankArray(field, [...shape.slice(0, -1), size]);
  if (out.length === 0) return result;
  const weights = twist && table(ring, `twist ${scale} ${twist}`, () => powers(ring, twist, size, scale));
  const twistFirst = weights && caller === "ntt";
  const input = twistFirst || a.size < out.length ? padRows(ring, flatOf(a), out.length / size, size) : flatOf(a);
  if (twistFirst) scaleRows(ring, input, input, weights);
  transform(ring, out, input, size, root);
  if (weights && !twistFirst) scaleRows(ring, out, out, weights);
  else if (scale !== ring.scalars.one) compute(field, "mul", out.length, out, out, scale);
  return result;
}

/**
 * The number-theoretic transform of the last axis: X[k] = Σ a[j] · w^(jk), for a root of unity w. These are the values
 * at the powers of w of the polynomial whose coefficients are `a`, in ascending order. It takes n log n time at any size.
 *
 * @example
 * ```ts
 * import { GF } from "@gf/core";
 * import { intt, ntt } from "@gf/poly";
 *
 * const values = ntt(GF(5).array([1, 2, 3, 4]));
 * console.log(values); // → GF([0, 4, 3, 2], order=5)
 * console.log(intt(values)); // → GF([1, 2, 3, 4], order=5)
 * ```
 */
export function ntt<E extends Integer>(a: ReadonlyFieldArray<E>, options?: NttOptions): FieldArray<E>;
export function ntt<E extends Integer>(a: DeviceArray<E>, options?: NttOptions): DeviceArray<E>;
export function ntt(a: ReadonlyFieldArray | DeviceArray, options: NttOptions = {}): FieldArray | DeviceArray {
  return isDeviceArray(a) ? onDevice(a, options, "ntt") : onHost(a, options, "ntt");
}

/** The inverse of {@link ntt} with the same options. */
export function intt<E extends Integer>(a: ReadonlyFieldArray<E>, options?: InttOptions): FieldArray<E>;
export function intt<E extends Integer>(a: DeviceArray<E>, options?: InttOptions): DeviceArray<E>;
export function intt(a: ReadonlyFieldArray | DeviceArray, options: InttOptions = {}): FieldArray | DeviceArray {
  return isDeviceArray(a) ? onDevice(a, options, "intt") : onHost(a, options, "intt");
}

/** The least prime greater than `above` (0) whose field has a transform of this size. It has the type of `above`. */
export function nttModulus(size: Integer, above?: number): number;
export function nttModulus(size: Integer, above: bigint): bigint;
export function nttModulus(size: Integer, above?: Integer): Integer;
export function nttModulus(size: Integer, above: Integer = 0): Integer {
  const step = BigInt(checkCount(size, "size", 1));
  const bound = checkInteger(above, "above");
  let p = (bound > 1n ? (bound + step - 1n) / step : 1n) * step + 1n;
  while (!isPrime(p)) p += step;
  if (typeof above === "bigint") return p;
  if (p <= Number.MAX_SAFE_INTEGER) return Number(p);
  throw new RangeError(`the prime ${p} is past 2^53; pass above as a bigint`);
}
