import type { BytesLike, Field, FieldArray, Integer, ReadonlyFieldArray } from "@gf/core";
import type { Store } from "@gf/core/backend";
import { checkField, fromRaw, readOnly, specOf, wrap } from "@gf/core/toolkit";
import { Poly } from "@gf/poly";
import { CyclicCode } from "../families/cyclic";
import type { Batch } from "../scheme/batch";
import { cycle } from "../scheme/cyclic";
import { decodeBytes, encodeBytes, type DecodeBytesOptions } from "./bytes";
import { checkAlpha, matlabField, readRequest, type Request, type RootOptions } from "./design";
import { sameField } from "./embedding";
import { RootScheme, type Design } from "./root-scheme";

/** The options of a Reed-Solomon code. The default `field` is MATLAB's GF(2^m) for the least m with n < 2^m. */
export type ReedSolomonOptions<E extends Integer = Integer> = RootOptions<E>;

/** A Reed-Solomon code whose α has order `period`. Below that length it is shortened, and must be systematic. */
export class ReedSolomonScheme<E extends Integer> extends RootScheme<E, E> {
  readonly title = "Reed-Solomon code";
  override readonly distance: number;
  override readonly cyclic: boolean;
  readonly period: number;

  constructor(n: number, design: Design<E>, systematic: boolean, period = n) {
    super(sameField(design.field), n, n - design.d + 1, design, systematic);
    this.distance = design.d;
    this.cyclic = period === n;
    this.period = period;
    // The code of one dimension more holds a word that agrees with no codeword in more than k places.
    this.known.coveringRadius = design.d - 1;
  }

  protected buildGeneratorPoly(): Poly<E> {
    return Poly.fromRoots(this.field, this.roots);
  }

  override get parityCheckPoly(): Poly<E> {
    return this.cyclic ? super.parityCheckPoly : cycle(this.field, this.period).div(this.generatorPoly);
  }

  protected override buildParityCheck(): FieldArray<E> {
    return wrap(this.field, this.checks.matrix(), [this.n - this.k, this.n]);
  }

  override syndromes(words: Batch): Store {
    return this.checks.sums(words).data;
  }
}

function schemeFor<E extends Integer>(request: Request<ReedSolomonOptions<E>>): ReedSolomonScheme<E> {
  const { n, k, d = n - (k as number) + 1, c, systematic, options } = request;
  if (k !== undefined && d !== n - k + 1) {
    throw new RangeError(`a Reed-Solomon code has d = n - k + 1, which is ${n - k + 1} here, got ${d}`);
  }
  const { field = matlabField(2, 32 - Math.clz32(n)) as Field<E> } = options;
  checkField(field, "ReedSolomon");
  return new ReedSolomonScheme(n, { field, alpha: checkAlpha(field, n, options.alpha), c, d }, systematic);
}

/**
 * The words that vanish at α^c, α^(c+1), ..., α^(c+n-k-1). It corrects any e errors and f erasures with 2e + f ≤ n - k.
 * Shorter messages and words are those of the shortened code.
 *
 * @example
 * ```ts
 * import { ReedSolomon } from "@gf/codes";
 *
 * const code = new ReedSolomon(15, 11);
 * const word = code.encode([1, 2, 3]);
 * word.set([0], 9);
 * word.set([4], 0);
 * console.log(code.decode(word)); // → GF([1, 2, 3], order=2^4)
 * ```
 */
export class ReedSolomon<E extends Integer = number> extends CyclicCode<E> {
  /** @internal */ declare readonly scheme: ReedSolomonScheme<E>;
  /** The minimum distance, n - k + 1. */
  readonly d: number;
  /** The errors that it corrects, ⌊(d - 1) / 2⌋. */
  readonly t: number;
  /** The element whose powers are the roots. */
  readonly alpha: E;
  /** The exponent of the first root. */
  readonly c: number;
  /** Whether α is a primitive element, so that the full length is q - 1. */
  readonly isPrimitive: boolean;
  /** Whether c is 1. */
  readonly isNarrowSense: boolean;

  /** The code of length n, which divides q - 1, and dimension k. */
  constructor(n: number, k: number, options?: ReedSolomonOptions<E>);
  /** The code of length n and distance d. */
  constructor(n: number, options: ReedSolomonOptions<E> & { d: number });
  /** @internal */
  constructor(scheme: ReedSolomonScheme<E>);
  constructor(...args: [number | ReedSolomonScheme<E>, (number | ReedSolomonOptions<E>)?, ReedSolomonOptions<E>?]) {
    super(args[0] instanceof ReedSolomonScheme ? args[0] : schemeFor(readRequest("ReedSolomon", args)));
    const { design, period } = this.scheme;
    this.d = design.d;
    this.t = (design.d - 1) >> 1;
    this.alpha = fromRaw(this.field, design.alpha);
    this.c = design.c;
    this.isPrimitive = BigInt(period) === specOf(this.field).order - 1n;
    this.isNarrowSense = design.c === 1;
  }

  /** The roots of the generator polynomial, from α^c on. */
  get roots(): ReadonlyFieldArray<E> {
    return readOnly(this.scheme.roots);
  }

  /** Over GF(256), encodes bytes of any length: each block of k gets its parity, and the last block may be short. */
  encodeBytes(bytes: BytesLike): Uint8Array<ArrayBuffer> {
    return encodeBytes(this.scheme, bytes);
  }

  /** Undoes `encodeBytes`, or throws `DecodingError` with the blocks that failed as its `rows`. */
  decodeBytes(bytes: BytesLike, options?: DecodeBytesOptions): Uint8Array<ArrayBuffer> {
    return decodeBytes(this.scheme, bytes, options);
  }
}
