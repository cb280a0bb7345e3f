import type { Budget } from "@gf/core/toolkit";
import { MAX_TABLE_BYTES } from "../limits";
import type { Dense, Division, Ring } from "../ring";
import { power } from "../ring/power";
import { fewTermsOf, mulByTerms, type Term } from "../sparse/terms";
import { seriesInverse } from "./series";

/** A divisor with at most this many lower terms is applied by shifts, in linear time. */
const FEW_TERMS = 6;

/** A divisor f ≠ 0 with what makes repeated division fast, and the arithmetic of F[x] / (f). */
export class Modulus {
  readonly ring: Ring;
  readonly f: Dense;
  readonly degree: number;
  /** Hears of every product, so that long work can be stopped. */
  readonly budget: Budget | undefined;
  #tail: readonly Term[] | false | undefined;
  /** x^(degree + precision - 1) div f. */
  #reciprocal: Dense;

  constructor(ring: Ring, f: Dense, budget?: Budget) {
    this.ring = ring;
    this.f = f;
    this.degree = f.length - 1;
    this.budget = budget;
    this.#reciprocal = ring.zero;
  }

  divmod(a: Dense): Division {
    const { ring, f, degree } = this;
    const length = a.length - degree;
    if (length <= 0) return { quotient: ring.zero, remainder: a };
    if (Math.min(length, degree) < ring.thresholds.newton) return ring.longDivision(a, f);
    if (length > degree + 1) return this.#byHalves(a, length >> 1);
    const tail = this.sparseTail;
    return tail ? this.#byShifts(a, tail) : this.#byReciprocal(a, length);
  }

  reduce(a: Dense): Dense {
    return this.divmod(a).remainder;
  }

  mul(a: Dense, b: Dense): Dense {
    this.budget?.check();
    return this.reduce(this.ring.mul(a, b));
  }

  /** a^e for a reduced a and e ≥ 0. */
  pow(a: Dense, e: bigint): Dense {
    return e === 0n ? this.reduce(this.ring.one) : power(a, e, (x, y) => this.mul(x, y), a.length <= 2);
  }

  /** The residue of x. */
  get x(): Dense {
    return this.reduce(this.ring.x);
  }

  /** How many residues a table may hold. */
  get room(): number {
    return Math.max(1, Math.floor(MAX_TABLE_BYTES / (this.degree * this.ring.spec.itemsize)));
  }

  /** f without its leading term, where that leaves few terms and they lie low. */
  get sparseTail(): readonly Term[] | false {
    if (this.#tail !== undefined) return this.#tail;
    const tail = this.ring.slice(this.f, 0, this.degree);
    return (this.#tail = tail.length <= 0.8 * this.degree && (fewTermsOf(this.ring, tail, FEW_TERMS) ?? false));
  }

  #byHalves(a: Dense, cut: number): Division {
    const { ring } = this;
    const high = this.divmod(ring.slice(a, cut));
    const low = this.divmod(ring.add(ring.shift(high.remainder, cut), ring.slice(a, 0, cut)));
    return { quotient: ring.add(ring.shift(high.quotient, cut), low.quotient), remainder: low.remainder };
  }

  #byShifts(a: Dense, tail: readonly Term[]): Division {
    const { ring, degree } = this;
    const inverse = ring.scalars.inv(ring.lead(this.f));
    let quotient = ring.zero;
    while (a.length > degree) {
      const high = ring.scale(ring.slice(a, degree), inverse);
      quotient = ring.add(quotient, high);
      a = ring.sub(ring.slice(a, 0, degree), mulByTerms(ring, high, tail));
    }
    return { quotient, remainder: a };
  }

  #byReciprocal(a: Dense, length: number): Division {
    const { ring, f, degree } = this;
    if (this.#reciprocal.length < length) {
      // A second call shows that the modulus is being reused, so it gets all that any product will need.
      const precision = this.#reciprocal.length > 0 ? Math.max(length, degree) : length;
      const top = ring.slice(f, Math.max(0, f.length - precision));
      this.#reciprocal = ring.reverse(seriesInverse(ring, ring.reverse(top, top.length), precision), precision);
    }
    const reciprocal = ring.slice(this.#reciprocal, this.#reciprocal.length - length);
    const quotient = ring.slice(ring.mul(ring.slice(a, degree), reciprocal), length - 1);
    return { quotient, remainder: ring.remainder(a, quotient, f) };
  }
}

/** The quotient and the remainder of a by b ≠ 0. */
export function divide<P extends Dense>(ring: Ring<P>, a: P, b: P): Division<P> {
  return new Modulus(ring, b).divmod(a) as Division<P>;
}
