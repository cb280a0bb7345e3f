import { GF, LimitError, type Field, type Integer } from "@gf/core";
import { isPrime, legendreSymbol } from "@gf/core/integers";
import { checkCount, checkField, checkFlag, checkOptions, conwayPolynomial, specOf } from "@gf/core/toolkit";
import { gcd, Poly } from "@gf/poly";
import { MAX_RESIDUE_LENGTH } from "../limits";
import { CyclicScheme } from "../scheme/cyclic";
import { CyclicCode, type CyclicOptions } from "./cyclic";

// For a primitive n-th root of unity ζ, the Gauss period η = Σ ζ^i over the squares i mod n lies in the code's field, as
// a root of a quadratic. The generator polynomial is the part of x^(n-1) + ... + 1 on which Σ x^i is η, so the field of
// ζ is never needed. The other root gives an equivalent code.

function squaresModulo(n: number): number[] {
  return Array.from({ length: (n - 1) / 2 }, (_, i) => (i + 1) ** 2 % n);
}

/**
 * The period that gives Sage's words, as a + b γ for the root γ of the Conway polynomial of degree 2. Sage and GAP take ζ
 * from a Conway polynomial and write words from the lowest degree up, so it is that of 1 / ζ.
 */
function conwayPeriod(p: bigint, n: number): [bigint, bigint] | undefined {
  let degree = 1;
  for (let power = p % BigInt(n); power !== 1n; power = (power * p) % BigInt(n)) degree++;
  if (!conwayPolynomial(p, degree)) return undefined;
  const K = GF(p, degree);
  const root = (order: bigint): bigint => K.pow(degree > 1 ? p : K.primitiveElement, (K.order - 1n) / order);
  const zeta = K.inv(root(BigInt(n)));
  const period = squaresModulo(n).reduce((sum, i) => K.add(sum, K.pow(zeta, i)), 0n);
  if (period < p) return [period, 0n];
  const gamma = root(p * p - 1n);
  const b = K.div(K.sub(period, K.pow(period, p)), K.sub(gamma, K.pow(gamma, p)));
  return [K.sub(period, K.mul(b, gamma)), b];
}

/** Sage's choice where the fields are Conway's, and elsewhere the smaller. */
function choosePeriod<E extends Integer>(field: Field<E>, n: number): E {
  const { characteristic: p, degree, order, modulus } = specOf(field);
  const constant = field.times(1, (n % 4 === 1 ? 1 - n : 1 + n) / 4);
  const [{ root: smaller }] = Poly.from(field, [1, 1, constant]).roots();
  const period = conwayPeriod(p, n);
  if (!period) return smaller;
  const [a, b] = period;
  if (b === 0n) return field.element(a);
  if (conwayPolynomial(p, degree)?.join() !== modulus.join()) return smaller;
  return field.add(a, field.mul(b, field.pow(p, (order - 1n) / (p * p - 1n))));
}

class ResidueScheme<E extends Integer> extends CyclicScheme<E> {
  readonly title = "Quadratic residue code";
  /** The square root bound. */
  override readonly leastDistance = Math.ceil(Math.sqrt(this.n));

  protected buildGeneratorPoly(): Poly<E> {
    const { field, n } = this;
    const sum = Poly.fromDegrees(field, squaresModulo(n));
    return gcd(Poly.from(field, field.ones(n)), sum.sub(choosePeriod(field, n)));
  }
}

/**
 * The cyclic code of odd prime length n and dimension (n + 1) / 2 whose zeros are the square powers of a root of unity.
 * The field's order must be a square modulo n.
 *
 * @example
 * ```ts
 * import { QuadraticResidueCode } from "@gf/codes";
 * import { GF2 } from "@gf/core";
 *
 * console.log(new QuadraticResidueCode(GF2, 47).minimumDistance()); // → 11
 * ```
 */
export class QuadraticResidueCode<E extends Integer = Integer> extends CyclicCode<E> {
  constructor(field: Field<E>, n: number, options?: CyclicOptions) {
    const { order } = specOf(checkField(field, "QuadraticResidueCode"));
    const length = checkCount(n, "the length n");
    checkOptions(options, ["systematic"], "QuadraticResidueCode");
    if (length > MAX_RESIDUE_LENGTH)
      throw new LimitError(`a quadratic residue code has at most 2^16 symbols, got ${n}`);
    if (length === 2 || !isPrime(length)) throw new RangeError(`the length n must be an odd prime, got ${n}`);
    if (legendreSymbol(order, length) !== 1) {
      throw new RangeError(
        `there is no such code over ${field.name}, as its order is not a nonzero square modulo ${n}`,
      );
    }
    super(new ResidueScheme(field, length, (length + 1) / 2, checkFlag(options?.systematic, "systematic", true)));
  }
}
