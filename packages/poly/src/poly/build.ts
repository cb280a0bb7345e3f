import { LimitError, ShapeError, type Field, type Integer, type SeedOptions } from "@gf/core";
import {
  bitLength,
  checkCount,
  checkField,
  checkInteger,
  checkOptions,
  isList,
  Random,
  type Raw,
  show,
} from "@gf/core/toolkit";
import { checkDegree, checkTerms, MAX_INTEGER_BITS, MAX_TERM_PRODUCTS } from "../limits";
import { subproductTree } from "../points/tree";
import { ringOf, type Dense, type Ring } from "../ring";
import { vectorOf } from "../ring/arrays";
import { foldBalanced } from "../ring/power";
import { randomElement, randomVector } from "../ring/random";
import { mul } from "../sparse/arithmetic";
import { denseOf, fromTerms, type Body } from "../sparse/body";
import { pow, termsOfPower } from "../sparse/power";
import { collect } from "../sparse/terms";

/** `"desc"` starts at the highest degree, and `"asc"` at the constant term. */
export type CoefficientOrder = "desc" | "asc";

/** The options of `Poly.from`. */
export interface FromOptions {
  /** The order of a list of coefficients (`"desc"`). */
  order?: CoefficientOrder;
}

/** The options of `coefficients`. */
export interface CoefficientsOptions extends FromOptions {
  /** How many there are, with zeros for the degrees that the polynomial lacks. */
  size?: number;
}

/** The options of `Poly.fromRoots`. */
export interface FromRootsOptions {
  /** How often each root counts (once). */
  multiplicities?: ArrayLike<Integer>;
}

/** The ring over a user's field. */
export function checkedRing(field: Field, caller: string): Ring {
  return ringOf(checkField(field, caller));
}

/** A user's list of integers from 0 up, each of which is a degree or adds as much to one. */
function degreesOf(like: unknown, name: string, item: string): number[] {
  if (!isList(like)) {
    throw new TypeError(`${name} must be a list of integers, got ${show(like)}`);
  }
  const list = like;
  checkTerms(list.length);
  return Array.from(list, (x) => checkCount(checkDegree(checkInteger(x, item)), item));
}

function checkCounts(first: string, m: number, second: string, n: number): void {
  if (m !== n) throw new ShapeError(`expected as many ${second} as ${first}, got ${n} for ${m}`);
}

export function fromDegrees(ring: Ring, degrees: unknown, coeffs: unknown): Body {
  const list = degreesOf(degrees, "degrees", "a degree");
  const given = coeffs === undefined ? undefined : vectorOf(ring.field, coeffs, "coeffs");
  if (given) checkCounts("degrees", list.length, "coeffs", given.length);
  const terms = list.map((degree, i) => ({
    degree,
    coefficient: given ? ring.elements.get(given, i) : ring.scalars.one,
  }));
  return fromTerms(ring, collect(ring, terms));
}

export function fromRoots(ring: Ring, roots: unknown, options: FromRootsOptions = {}): Body {
  checkOptions(options, ["multiplicities"], "Poly.fromRoots");
  const { elements } = ring;
  const points = vectorOf(ring.field, roots, "roots");
  ring.checkLength(points.length + 1);
  const vanishing = (at: typeof points): Dense => ring.fromVector(subproductTree(elements, at, Infinity).product);
  if (options.multiplicities === undefined) return vanishing(points);
  const multiplicities = degreesOf(options.multiplicities, "multiplicities", "a multiplicity");
  checkCounts("roots", points.length, "multiplicities", multiplicities.length);
  const termsFor = (e: number, i: number): number => termsOfPower(ring, elements.get(points, i) > 0 ? 2 : 1, BigInt(e));
  if (multiplicities.reduce((total, e, i) => total * termsFor(e, i), 1) > MAX_TERM_PRODUCTS) {
    ring.checkLength(multiplicities.reduce((total, e) => total + e, 1));
  }
  const groups = new Map<number, Raw[]>();
  multiplicities.forEach((e, i) => {
    groups
      .set(e, groups.get(e) ?? [])
      .get(e)
      ?.push(elements.get(points, i));
  });
  const powers = Array.from(groups, ([e, group]) => pow(ring, vanishing(elements.vector(group)), BigInt(e)));
  return foldBalanced([ring.one, ...powers], (a, b) => mul(ring, a, b));
}

export function random(ring: Ring, degree: unknown, options: SeedOptions = {}): Body {
  checkOptions(options, ["seed"], "Poly.random");
  ring.checkLength(checkInteger(degree, "degree") + 1n);
  const n = checkCount(degree, "degree");
  const source = new Random(options.seed);
  const coefficients = randomVector(ring.elements, n + 1, source);
  ring.elements.set(coefficients, n, randomElement(ring, source, 1));
  return ring.fromVector(coefficients);
}

/** q^(2^level), for the conversions by halves, which leave the long arithmetic to the engine. */
function radixPowers({ spec }: Ring): (level: number) => bigint {
  const powers = [spec.order];
  const at = (level: number): bigint => (powers[level] ??= at(level - 1) ** 2n);
  return at;
}

function checkIntegerBits(bits: number): void {
  if (bits <= MAX_INTEGER_BITS) return;
  throw new LimitError(`the integer of a polynomial has at most ${MAX_INTEGER_BITS} bits, and this has about ${bits}`);
}

export function fromInt(ring: Ring, integer: unknown): Body {
  const n = checkInteger(integer, "the integer of a polynomial");
  if (n < 0n) throw new RangeError(`the integer of a polynomial must be at least 0, got ${show(n)}`);
  const bits = 4 * n.toString(16).length;
  checkIntegerBits(bits);
  const levels = Math.max(0, Math.ceil(Math.log2(bits / (bitLength(ring.spec.order) - 1))));
  const digits = ring.elements.zeros(2 ** levels);
  const radix = radixPowers(ring);
  const split = (x: bigint, at: number, level: number): void => {
    if (x < ring.spec.order) {
      ring.elements.set(digits, at, ring.scalars.from(x));
      return;
    }
    const high = x / radix(level);
    split(high, at + 2 ** level, level - 1);
    split(x - high * radix(level), at, level - 1);
  };
  split(n, 0, levels - 1);
  return ring.fromVector(digits);
}

export function toBigInt(ring: Ring, body: Body): bigint {
  checkIntegerBits(body.length * bitLength(ring.spec.order - 1n));
  const a = denseOf(ring, body);
  const radix = radixPowers(ring);
  const join = (start: number, end: number): bigint => {
    if (end - start <= 1) return BigInt(ring.coefficient(a, start));
    const level = 31 - Math.clz32(end - start - 1);
    return join(start + 2 ** level, end) * radix(level) + join(start, start + 2 ** level);
  };
  return join(0, a.length);
}
