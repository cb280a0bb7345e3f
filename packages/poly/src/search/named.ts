import { GF, LimitError, type Integer, type WorkOptions } from "@gf/core";
import { divisors, isPrime } from "@gf/core/integers";
import { Budget, checkCount, checkFlag, checkInteger, checkOptions, conwayPolynomial, show } from "@gf/core/toolkit";
import { WORK_OPTIONS } from "@gf/core/toolkit";
import { composer } from "../divide/compose";
import { Modulus } from "../divide/modulus";
import { isPrimitive } from "../factor";
import { checkSearchDegree } from "../limits";
import { Poly } from "../poly/poly";
import { ringOf, type Dense, type Ring } from "../ring";
import { denseOf } from "../sparse/body";
import { heads, type Head } from "./heads";
import { primitivePoly } from "./search";

/** The options of `conwayPoly`, `isConway` and `isConwayConsistent`. */
export interface ConwayOptions extends WorkOptions {
  /** Whether to compute from the definition what Frank Lübeck's table lacks. That can take very long. */
  search?: boolean;
}

/** The integers of MATLAB's binary defaults that are not the first primitive polynomial, by degree. */
const MATLAB_EXCEPTIONS: Partial<Record<number, number>> = { 7: 137, 14: 17475, 16: 69643 };

/** The Conway polynomials over one prime field. */
class Conway {
  readonly #ring: Ring;
  readonly #search: boolean;
  readonly #budget: Budget;
  readonly #known = new Map<number, Dense>();

  constructor(ring: Ring, options: ConwayOptions | undefined, caller: string) {
    checkOptions(options, ["search", ...WORK_OPTIONS], caller);
    if (ring.spec.degree > 1) throw new RangeError(`${caller} needs a prime field, got ${ring.field.name}`);
    this.#ring = ring;
    this.#search = checkFlag(options?.search, "search", false);
    this.#budget = new Budget(caller, options);
  }

  of(m: number): Dense {
    let f = this.#known.get(m);
    if (!f) this.#known.set(m, (f = this.#lookUp(m) ?? this.#find(m)));
    return f;
  }

  #lookUp(m: number): Dense | undefined {
    const ring = this.#ring;
    const listed = conwayPolynomial(ring.spec.characteristic, m)?.map((c) => ring.scalars.from(c));
    if (listed) return ring.fromVector(ring.elements.vector(listed.reverse()));
    if (this.#search || m === 1) return undefined;
    throw new LimitError(
      `the table has no Conway polynomial of degree ${m} over ${ring.field.name}; pass { search: true } to compute it`,
    );
  }

  /** The first consistent x^m - a₁x^(m-1) + a₂x^(m-2) - ..., in the order of (a₁, a₂, ...). */
  #find(m: number): Dense {
    const ring = this.#ring;
    const { scalars } = ring;
    checkSearchDegree(m, "conwayPoly");
    if (m === 1) {
      for (let g = 1n; ; g++) {
        const f = ring.sub(ring.x, ring.constant(scalars.from(g)));
        if (isPrimitive(ring, f, this.#budget)) return f;
      }
    }
    // Consistency with degree 1 makes the last entry its root.
    const last = { degree: 0, coefficient: scalars.neg(ring.coefficient(this.of(1), 0)) };
    const candidates = heads(ring, m, undefined, false);
    for (;;) {
      const terms = [...(candidates.next().value as Head), last].map(({ degree, coefficient }) => ({
        degree,
        coefficient: (m - degree) % 2 ? scalars.neg(coefficient) : coefficient,
      }));
      const f = denseOf(ring, { length: m + 1, terms });
      if (this.isConsistent(f)) return f;
    }
  }

  isConsistent(f: Dense): boolean {
    const ring = this.#ring;
    const m = f.length - 1;
    this.#budget.check();
    if (m < 1 || ring.lead(f) !== ring.scalars.one || !isPrimitive(ring, f, this.#budget)) return false;
    const modulus = new Modulus(ring, f, this.#budget);
    const units = (degree: number): bigint => ring.spec.order ** BigInt(degree) - 1n;
    const isCompatible = (d: number): boolean =>
      d === m || composer(modulus, modulus.pow(modulus.x, units(m) / units(d)), d + 1)(this.of(d)).length === 0;
    return divisors(m).every(isCompatible);
  }
}

function primeRing(p: Integer, caller: string): Ring {
  if (!isPrime(checkInteger(p, "p"))) throw new RangeError(`${caller} takes a prime, got ${show(p)}`);
  return ringOf(GF(p));
}

/**
 * The Conway polynomial of degree m over GF(p), which is the default modulus of GF(p^m) wherever the table has it.
 *
 * @example
 * ```ts
 * import { conwayPoly } from "@gf/poly";
 *
 * console.log(conwayPoly(2, 8)); // → Poly(x^8 + x^4 + x^3 + x^2 + 1, GF(2))
 * ```
 */
export function conwayPoly(p: number, m: number, options?: ConwayOptions): Poly<number>;
export function conwayPoly(p: bigint, m: number, options?: ConwayOptions): Poly<bigint>;
export function conwayPoly(p: Integer, m: number, options?: ConwayOptions): Poly;
export function conwayPoly(p: Integer, m: number, options?: ConwayOptions): Poly {
  const ring = primeRing(p, "conwayPoly");
  return new Poly(ring, new Conway(ring, options, "conwayPoly").of(checkCount(m, "m", 1)));
}

export function isConway({ ring, body, degree }: Poly, options?: ConwayOptions): boolean {
  const conway = new Conway(ring, options, "isConway");
  return degree > 0 && ring.compare(conway.of(degree), denseOf(ring, body)) === 0;
}

export function isConwayConsistent({ ring, body }: Poly, options?: ConwayOptions): boolean {
  return new Conway(ring, options, "isConwayConsistent").isConsistent(denseOf(ring, body));
}

/** MATLAB's default primitive polynomial of degree m over GF(p): the first, but for the binary degrees 7, 14 and 16. */
export function matlabPrimitivePoly(p: number, m: number, options?: WorkOptions): Poly<number>;
export function matlabPrimitivePoly(p: bigint, m: number, options?: WorkOptions): Poly<bigint>;
export function matlabPrimitivePoly(p: Integer, m: number, options?: WorkOptions): Poly;
export function matlabPrimitivePoly(p: Integer, m: number, options?: WorkOptions): Poly {
  checkOptions(options, WORK_OPTIONS, "matlabPrimitivePoly");
  const { field, spec } = primeRing(p, "matlabPrimitivePoly");
  const exception = spec.order === 2n ? MATLAB_EXCEPTIONS[checkCount(m, "m", 1)] : undefined;
  return exception ? Poly.fromInt(field, exception) : primitivePoly(field, m, options);
}
