import { NoSolutionError, ShapeError, type Integer } from "@gf/core";
import { show } from "@gf/core/toolkit";
import { divide } from "../divide/modulus";
import { egcd as denseEgcd } from "../gcd/euclid";
import { operandsOf } from "../poly/input";
import { Poly, type PolyLike } from "../poly/poly";
import type { Dense, Ring } from "../ring";
import { foldBalanced } from "../ring/power";
import { monic, mul } from "../sparse/arithmetic";
import { denseOf, type Body } from "../sparse/body";
import { checkDivisor, divmod, gcd as bodyGcd, mod } from "../sparse/divide";

/**
 * The monic greatest common divisor. That of zeros is zero.
 *
 * @example
 * ```ts
 * import { GF } from "@gf/core";
 * import { Poly, gcd } from "@gf/poly";
 *
 * console.log(gcd(Poly.from(GF(7), "x^2 - 1"), "x^3 - 1")); // → Poly(x + 6, GF(7))
 * ```
 */
export function gcd<E extends Integer>(...polys: PolyLike<E>[]): Poly<E> {
  const [ring, bodies] = operandsOf(polys, "gcd");
  const common = bodies.reduce((a, b) => bodyGcd(ring, a, b), ring.zero);
  return new Poly(ring, common);
}

/** The monic gcd = s · a + t · b, with the s and t of the lowest degrees. */
export function egcd<E extends Integer>(a: PolyLike<E>, b: PolyLike<E>): { gcd: Poly<E>; s: Poly<E>; t: Poly<E> } {
  const [ring, [x, y]] = operandsOf([a, b], "egcd");
  const { gcd: common, s, t } = denseEgcd(ring, denseOf(ring, x), denseOf(ring, y));
  return { gcd: new Poly(ring, common), s: new Poly(ring, s), t: new Poly(ring, t) };
}

/** The monic least common multiple, which is zero if any of them is. */
export function lcm<E extends Integer>(...polys: PolyLike<E>[]): Poly<E> {
  const [ring, bodies] = operandsOf(polys, "lcm");
  if (bodies.some(({ length }) => length === 0)) return new Poly(ring, ring.zero);
  const multiple = foldBalanced(bodies, (a, b) => mul(ring, a, divmod(ring, b, bodyGcd(ring, a, b)).quotient));
  return new Poly(ring, monic(ring, multiple));
}

/** The product. */
export function prod<E extends Integer>(...polys: PolyLike<E>[]): Poly<E> {
  const [ring, bodies] = operandsOf(polys, "prod");
  const product = foldBalanced(bodies, (a, b) => mul(ring, a, b));
  return new Poly(ring, product);
}

/** Whether no two of them share a factor of positive degree. */
export function areCoprime<E extends Integer>(...polys: PolyLike<E>[]): boolean {
  const [ring, bodies] = operandsOf(polys, "areCoprime");
  const join = (a: Body | undefined, b: Body | undefined): Body | undefined =>
    a && b && bodyGcd(ring, a, b).length === 1 ? mul(ring, a, b) : undefined;
  return foldBalanced(bodies, join) !== undefined;
}

type Congruence = readonly [remainder: Dense, modulus: Dense];

function merge(ring: Ring, [a, m]: Congruence, [b, n]: Congruence): Congruence {
  const { gcd: common, s } = denseEgcd(ring, m, n);
  const { quotient, remainder } = divide(ring, ring.sub(b, a), common);
  if (remainder.length > 0) {
    throw new NoSolutionError("the remainders disagree modulo a factor that their moduli share");
  }
  const rest = divide(ring, n, common).quotient;
  ring.checkLength(m.length + rest.length - 1);
  return [ring.add(a, ring.mul(m, divide(ring, ring.mul(quotient, s), rest).remainder)), ring.mul(m, rest)];
}

/** The polynomial of the lowest degree with these remainders, or `NoSolutionError`. The moduli may share factors. */
export function crt<E extends Integer>(remainders: readonly PolyLike<E>[], moduli: readonly PolyLike<E>[]): Poly<E> {
  for (const list of [remainders, moduli]) {
    if (!Array.isArray(list)) throw new TypeError(`crt takes two lists of polynomials, got ${show(list)}`);
  }
  const count = moduli.length;
  if (remainders.length !== count) {
    throw new ShapeError(`crt takes a remainder for each modulus, got ${remainders.length} for ${count}`);
  }
  const [ring, bodies] = operandsOf([...remainders, ...moduli], "crt");
  const congruences = bodies.slice(count).map((m, i): Congruence => {
    checkDivisor(m);
    return [denseOf(ring, mod(ring, bodies[i], m)), denseOf(ring, m)];
  });
  return new Poly(ring, foldBalanced(congruences, (a, b) => merge(ring, a, b))[0]);
}
