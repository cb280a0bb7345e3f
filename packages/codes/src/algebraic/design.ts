import { GF, type ElementLike, type Field, type Integer } from "@gf/core";
import { factors } from "@gf/core/integers";
import {
  arithmeticOf,
  checkCount,
  checkFlag,
  checkInteger,
  checkOptions,
  show,
  specOf,
  toRaw,
  type Raw,
} from "@gf/core/toolkit";
import { matlabPrimitivePoly } from "@gf/poly";
import type { CyclicOptions } from "../families/cyclic";
import { checkCodeLength } from "../scheme/input";

/** The options that Reed-Solomon and BCH codes share. */
export interface RootOptions<E extends Integer = Integer> extends CyclicOptions {
  /** The field of the symbols. */
  field?: Field<E>;
  /** The designed distance: one more than the number of roots. It may stand in for k. */
  d?: number;
  /** An element of order n, whose powers are the roots. The default is `primitiveRootOfUnity(n)`. */
  alpha?: ElementLike;
  /** The exponent of the first root (1). One that is negative or past 2^53 is taken modulo n. */
  c?: Integer;
}

/** The arguments `(n, k, options)` or `(n, options)`, checked. At least one of `k` and `d` is there. */
export interface Request<Options> {
  readonly n: number;
  readonly k: number | undefined;
  readonly d: number | undefined;
  readonly c: number;
  readonly systematic: boolean;
  readonly options: Options;
}

function firstExponent(c: bigint, n: bigint): number {
  return Number(c >= 0n && c <= Number.MAX_SAFE_INTEGER ? c : ((c % n) + n) % n);
}

export function readRequest<Options extends RootOptions>(
  caller: string,
  [length, second, third]: readonly [unknown, (number | Options)?, Options?],
  moreOptions: readonly string[] = [],
): Request<Partial<Options>> {
  const n = checkCodeLength(length);
  const [k, given] = typeof second === "object" && third === undefined ? [undefined, second] : [second, third];
  checkOptions(given, ["field", ...moreOptions, "d", "alpha", "c", "systematic"], caller);
  const options: Partial<Options> = given ?? {};
  const { d, c = 1 } = options;
  if (k === undefined && d === undefined) throw new TypeError(`${caller} takes (n, k) or (n, { d })`);
  return {
    n,
    k: k === undefined ? undefined : checkCount(k, "the dimension k", 1, n),
    d: d === undefined ? undefined : checkCount(d, "the distance d", 1, n),
    c: firstExponent(checkInteger(c, "c"), BigInt(n)),
    systematic: checkFlag(options.systematic, "systematic", true),
    options,
  };
}

/** GF(p^m) with the modulus that MATLAB and galois give a code. */
export function matlabField<E extends Integer>(p: E, m: number): Field<E> {
  return GF(p, m, m > 1 ? { irreduciblePoly: matlabPrimitivePoly(p, m).toBigInt() } : {}) as Field<E>;
}

/** The user's α, which must have order n, or the field's own. */
export function checkAlpha(field: Field, n: number, given: unknown): Raw {
  const units = specOf(field).order - 1n;
  const cure = "for a shortened code, build the full one and pass it shorter messages";
  if (units % BigInt(n) !== 0n) {
    throw new RangeError(`the length must divide ${show(units)} for roots in ${field.name}, got ${n}; ${cure}`);
  }
  const alpha = toRaw(field, given === undefined ? field.primitiveRootOfUnity(n) : given);
  const arithmetic = arithmeticOf(field);
  const isOne = (e: number): boolean => arithmetic.pow(alpha, e) === arithmetic.one;
  if (!isOne(n)) throw new RangeError(`alpha must have order ${n}, but ${show(alpha)}^${n} is not 1; ${cure}`);
  const order = factors(n).reduce((e, { factor }) => {
    while (e % factor === 0 && isOne(e / factor)) e /= factor;
    return e;
  }, n);
  if (order < n) throw new RangeError(`alpha must have order ${n}, but ${show(alpha)} has order ${order}`);
  return alpha;
}
