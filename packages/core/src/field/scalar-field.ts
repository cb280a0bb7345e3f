import { arithmeticOf } from "../arithmetic";
import type { Arithmetic, Raw } from "../arithmetic/arithmetic";
import { ByteTableArithmetic } from "../arithmetic/byte-table";
import { primitivityTest } from "../arithmetic/primitive";
import type { FieldSpec } from "../backend/operands";
import { frobeniusExponent, normExponent, traceOf } from "../element/conjugates";
import { isNormal, smallestNormal } from "../element/normal";
import { multiplicativeOrderOf } from "../element/order";
import { evaluate } from "../element/plan";
import { squareRoot, squareTest } from "../element/square-root";
import { checkWork } from "../integers/checks";
import { checkInteger, type Integer } from "../toolkit/arguments";
import type { Budget, WorkOptions } from "../toolkit/budget";
import { findPrimitive, groupBudget, logarithmsIn, unityCofactor } from "./generator";
import { multipleOfOne, power } from "./scalars";

/** An element as input: its integer in either type, or text such as `"x^2 + 1"`, `"α^5"` or `"0x1B"`. */
export type ElementLike = Integer | string;

/** The options of a logarithm. */
export interface LogOptions<Base = ElementLike> extends WorkOptions {
  /** Any nonzero element, primitive or not. The default is the field's `primitiveElement`. */
  base?: Base;
}

// An engine inlines these, where it would call `Number` and `BigInt`.
const toNumber = (x: Raw): number => (typeof x === "number" ? x : Number(x));
const toBigInt = (x: Raw): bigint => (typeof x === "bigint" ? x : BigInt(x));

/** The part of a {@link Field} that works on single elements, plain values of type E. */
export abstract class ScalarField<E extends Integer = Integer> {
  /** Such as `"GF(7)"` or `"GF(2^8)"`. */
  readonly name: string;
  /** @internal */ readonly spec: FieldSpec;
  /** @internal */ readonly arithmetic: Arithmetic;
  /** @internal */ readonly fromRaw: (x: Raw) => E;
  /** A `number` below this, or a `bigint` below that, is a raw element as it stands. */
  readonly #numberBound: number;
  readonly #bigintBound: bigint;
  /** GF(2^m) on numbers for m ≤ 8, whose product costs less than the way to it. So `mul` reads its table. */
  readonly #bytes: ByteTableArithmetic | undefined;
  #products: Uint8Array | undefined;
  #primitive: E | undefined;
  #normal: E | undefined;

  /** @internal */
  constructor(spec: FieldSpec, bigint: boolean, primitive: bigint | undefined) {
    const wide = spec.itemsize > 4;
    this.name = spec.degree === 1 ? `GF(${spec.order})` : `GF(${spec.characteristic}^${spec.degree})`;
    this.spec = spec;
    this.arithmetic = arithmeticOf(spec);
    this.fromRaw = (bigint ? toBigInt : toNumber) as (x: Raw) => Integer as (x: Raw) => E;
    this.#numberBound = wide ? 0 : Number(spec.order);
    this.#bigintBound = wide ? spec.order : 0n;
    this.#bytes = !bigint && this.arithmetic instanceof ByteTableArithmetic ? this.arithmetic : undefined;
    if (primitive !== undefined) this.#primitive = this.fromRaw(primitive);
  }

  /** @internal `toRaw` for what is not a raw element already. */
  protected abstract read(like: unknown): Raw;

  /** @internal */
  toRaw(like: unknown): Raw {
    if (typeof like === "number") {
      if (like >>> 0 === like && like < this.#numberBound) return like >>> 0;
    } else if (typeof like === "bigint" && like < this.#bigintBound && like >= 0n) {
      return like;
    }
    return this.read(like);
  }

  /** The element that an integer or a text stands for. What is outside the field is refused, never reduced. */
  element(like: ElementLike): E {
    return this.fromRaw(this.toRaw(like));
  }

  /** a + b. */
  add(a: ElementLike, b: ElementLike): E {
    return this.fromRaw(this.arithmetic.add(this.toRaw(a), this.toRaw(b)));
  }

  /** a - b. */
  sub(a: ElementLike, b: ElementLike): E {
    return this.fromRaw(this.arithmetic.sub(this.toRaw(a), this.toRaw(b)));
  }

  /** -a. */
  neg(a: ElementLike): E {
    return this.fromRaw(this.arithmetic.neg(this.toRaw(a)));
  }

  /** a · b. */
  mul(a: ElementLike, b: ElementLike): E {
    const products = this.#products;
    if (products !== undefined && typeof a === "number" && typeof b === "number") {
      const mask = this.#numberBound - 1;
      if ((a & mask) === a && (b & mask) === b) return products[(a << 8) | b] as E;
    }
    if (this.#bytes) this.#products = this.#bytes.products;
    return this.fromRaw(this.arithmetic.mul(this.toRaw(a), this.toRaw(b)));
  }

  /** a / b, or `DivisionByZeroError`. */
  div(a: ElementLike, b: ElementLike): E {
    return this.fromRaw(this.arithmetic.mul(this.toRaw(a), this.arithmetic.inv(this.toRaw(b))));
  }

  /** 1 / a, or `DivisionByZeroError`. */
  inv(a: ElementLike): E {
    return this.fromRaw(this.arithmetic.inv(this.toRaw(a)));
  }

  /** a^e, for an integer of any size and sign. 0^0 is 1. */
  pow(a: ElementLike, e: Integer): E {
    const exponent = Number.isSafeInteger(e) ? e : checkInteger(e, "an exponent");
    return this.fromRaw(power(this.arithmetic, this.toRaw(a), exponent));
  }

  /** a + a + ... + a, of n terms, for an integer of any size and sign. */
  times(a: ElementLike, n: Integer): E {
    const { arithmetic } = this;
    return this.fromRaw(arithmetic.mul(this.toRaw(a), multipleOfOne(arithmetic, checkInteger(n, "a multiplier"))));
  }

  /** The smaller of the square roots, or `NoSolutionError`. */
  sqrt(a: ElementLike): E {
    return this.fromRaw(evaluate(this.arithmetic, squareRoot(this.arithmetic, 1), this.toRaw(a)));
  }

  /** Whether a has a square root. */
  isSquare(a: ElementLike): boolean {
    return evaluate(this.arithmetic, squareTest(this.arithmetic), this.toRaw(a));
  }

  /**
   * The least e ≥ 0 with base^e = a, or `NoSolutionError`.
   * The work grows as the square root of the largest prime factor of the base's order.
   *
   * @example
   * ```ts
   * import { GF } from "@gf/core";
   *
   * console.log(GF(256).log(29), GF(31).log(16, { base: 2 })); // → 8 4
   * ```
   */
  log(a: ElementLike, options?: LogOptions): E {
    const x = this.toRaw(a);
    const base = options?.base === undefined ? undefined : this.toRaw(options.base);
    return this.fromRaw(logarithmsIn(this, options)(base, 1)(x));
  }

  /** The least n > 0 with `times(a, n)` = 0: the characteristic, or 1 for zero. */
  additiveOrder(a: ElementLike): E {
    return this.fromRaw(this.toRaw(a) ? this.spec.characteristic : 1);
  }

  /** The least n > 0 with a^n = 1. Zero has none: `NoSolutionError`. */
  multiplicativeOrder(a: ElementLike, options?: WorkOptions): E {
    const x = this.toRaw(a);
    return this.fromRaw(
      multiplicativeOrderOf(this.arithmetic, 1, groupBudget(this, "multiplicativeOrder", options))(x),
    );
  }

  /** Whether the powers of a are all the nonzero elements. */
  isPrimitiveElement(a: ElementLike, options?: WorkOptions): boolean {
    const x = this.toRaw(a);
    return primitivityTest(this.arithmetic, groupBudget(this, "isPrimitiveElement", options))(x);
  }

  /** Whether a, a^p, a^(p^2), ... are a basis of the field over GF(p). */
  isNormalElement(a: ElementLike): boolean {
    return isNormal(this.arithmetic, this.toRaw(a));
  }

  /** The sum of the m conjugates of a, an element of GF(p). */
  fieldTrace(a: ElementLike): E {
    return this.fromRaw(traceOf(this.arithmetic)(this.toRaw(a)));
  }

  /** The product of the m conjugates of a, an element of GF(p). */
  fieldNorm(a: ElementLike): E {
    return this.pow(a, normExponent(this.spec));
  }

  /** The conjugate a^(p^k), for an integer k of any sign (1). */
  frobenius(a: ElementLike, k: Integer = 1): E {
    return this.pow(a, frobeniusExponent(this.spec, k));
  }

  /** A generator of the multiplicative group, by default the smallest. The first use may factor q - 1. */
  get primitiveElement(): E {
    return this.primitiveWithin();
  }

  /** `primitiveElement`, with as much time for factoring q - 1 as the caller allows. */
  findPrimitiveElement(options?: WorkOptions): E {
    return this.primitiveWithin(checkWork("findPrimitiveElement", options));
  }

  /** @internal Without a budget, factoring has the time of a property. */
  primitiveWithin(budget?: Budget): E {
    return (this.#primitive ??= this.fromRaw(findPrimitive(this, budget)));
  }

  /** The smallest element whose conjugates are a basis of the field over GF(p). */
  get normalElement(): E {
    return (this.#normal ??= this.fromRaw(smallestNormal(this.arithmetic)));
  }

  /** g^((q - 1) / n) for the primitive element g, where n divides q - 1. */
  primitiveRootOfUnity(n: Integer): E {
    const cofactor = unityCofactor(this, n);
    return this.pow(this.primitiveElement, cofactor);
  }
}
