import type { Integer } from "@gf/core";
import { checkFlag, checkOptions, show } from "@gf/core/toolkit";
import { Poly } from "@gf/poly";
import { LinearCode } from "../linear-code";
import { cycle, CyclicScheme } from "../scheme/cyclic";
import { dualDistance } from "../scheme/given";
import { checkCodeLength } from "../scheme/input";

/** The options of a cyclic code. */
export interface CyclicOptions {
  /** Whether a codeword is its message and then parity (true), or the message times the generator polynomial. */
  systematic?: boolean;
}

/** The cyclic code of a monic divisor of x^n - 1. */
class DivisorScheme<E extends Integer> extends CyclicScheme<E> {
  readonly title: string = "Cyclic code";
  override readonly distance: number | undefined;
  readonly #divisor: Poly<E>;

  constructor(n: number, divisor: Poly<E>, systematic: boolean, distance?: number) {
    super(divisor.field, n, n - divisor.degree, systematic);
    this.distance = distance;
    this.#divisor = divisor;
  }

  protected buildGeneratorPoly(): Poly<E> {
    return this.#divisor;
  }
}

function checkedScheme<E extends Integer>(length: number, g: unknown, options: CyclicOptions = {}): CyclicScheme<E> {
  const n = checkCodeLength(length);
  checkOptions(options, ["systematic"], "CyclicCode");
  const systematic = checkFlag(options.systematic, "systematic", true);
  if (!(g instanceof Poly)) {
    throw new TypeError(`CyclicCode takes a polynomial, such as Poly.from(F, "x^3 + x + 1") makes, got ${show(g)}`);
  }
  const divisor = g as Poly<E>;
  if (divisor.degree < 0 || cycle(divisor.field, n).mod(divisor).degree >= 0) {
    throw new RangeError(`the generator polynomial must divide x^${n} - 1, and ${show(String(divisor))} does not`);
  }
  return new DivisorScheme(n, divisor.monic(), systematic);
}

/**
 * The multiples of a polynomial that divides x^n - 1. The first symbol of a word has the highest degree.
 *
 * @example
 * ```ts
 * import { CyclicCode } from "@gf/codes";
 * import { GF2 } from "@gf/core";
 * import { Poly } from "@gf/poly";
 *
 * const code = new CyclicCode(7, Poly.from(GF2, "x^3 + x + 1"));
 * console.log(code.encode([1, 0, 0, 0])); // → GF([1, 0, 0, 0, 1, 0, 1], order=2)
 * ```
 */
export class CyclicCode<E extends Integer = Integer> extends LinearCode<E> {
  /** @internal */ declare readonly scheme: CyclicScheme<E>;

  constructor(n: number, generatorPoly: Poly<E>, options?: CyclicOptions);
  /** @internal */
  constructor(scheme: CyclicScheme<E>);
  constructor(source: number | CyclicScheme<E>, generatorPoly?: Poly<E>, options?: CyclicOptions) {
    super(source instanceof CyclicScheme ? source : checkedScheme<E>(source, generatorPoly, options));
  }

  /** The monic polynomial g whose multiples are the codewords. */
  get generatorPoly(): Poly<E> {
    return this.scheme.generatorPoly;
  }

  /** (x^n - 1) / g. */
  get parityCheckPoly(): Poly<E> {
    return this.scheme.parityCheckPoly;
  }

  /** The dual, which is the `CyclicCode` of the reversed parity-check polynomial. */
  override dualCode(): LinearCode<E> {
    if (!this.scheme.cyclic) return super.dualCode();
    const dual = new DivisorScheme(this.n, this.parityCheckPoly.reverse().monic(), false, dualDistance(this.scheme));
    return new CyclicCode(dual);
  }
}
