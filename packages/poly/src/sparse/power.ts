import { LimitError } from "@gf/core";
import { show, type Budget } from "@gf/core/toolkit";
import { compose as denseCompose, composer } from "../divide/compose";
import { Modulus } from "../divide/modulus";
import { checkDegree, MAX_RESIDUE_TERMS, MAX_TERM_PRODUCTS } from "../limits";
import type { Ring } from "../ring";
import { power } from "../ring/power";
import { add, mul } from "./arithmetic";
import { coefficientOf, denseOf, fromTerms, isSparse, suitsTerms, termsOf, weight, type Body } from "./body";
import { checkDivisor, invMod, mod, substitute } from "./divide";
import { evaluateTerms, fewTermsOf, type Term } from "./terms";

/** With fewer terms than this, Horner's rule on terms beats writing everything out. */
const FEW_TERMS = 32;

function monomialOf(ring: Ring, a: Body): Term | undefined {
  const terms = isSparse(a) ? a.terms : fewTermsOf(ring, a, 1);
  return terms?.length === 1 ? terms[0] : undefined;
}

/** The digits of e in radix p, the lowest first. */
function digitsOf(e: bigint, p: bigint): bigint[] {
  return e === 0n ? [] : [e % p, ...digitsOf(e / p, p)];
}

/** About how many terms the e-th power of `count` terms has. Those of its pieces seldom meet, so their numbers multiply. */
export function termsOfPower({ spec }: Ring, count: number, e: bigint): number {
  return digitsOf(e, spec.characteristic).reduce((total, digit) => total * (Number(digit) * (count - 1) + 1), 1);
}

/** a^e for a digit e in radix p. */
function plainPower(ring: Ring, a: Body, e: bigint): Body {
  // It has more than e terms, and its last squaring pairs half as many with each other.
  if (!isSparse(a) || (e * e) / 4n > MAX_TERM_PRODUCTS) ring.checkLength(BigInt(a.length - 1) * e + 1n);
  return e === 0n ? ring.one : power(a, e, (x, y) => mul(ring, x, y));
}

/** a^place for a power of the characteristic, which only moves the terms apart. */
function spread(ring: Ring, a: Body, place: bigint): Body {
  const raise = ({ degree, coefficient }: Term): Term => ({
    degree: degree * Number(place),
    coefficient: ring.scalars.pow(coefficient, place),
  });
  return fromTerms(ring, termsOf(ring, a).map(raise));
}

/** a^e. One that is too long to write out, or likely to be sparse, goes by the digits of e in radix p. */
export function pow(ring: Ring, a: Body, e: bigint): Body {
  const p = ring.spec.characteristic;
  if (e < 0n) throw new RangeError(`an exponent of a polynomial must be at least 0, got ${show(e)}; powMod takes any`);
  if (e === 0n) return ring.one;
  if (a.length === 0 || e === 1n) return a;
  const degree = checkDegree(BigInt(a.length - 1) * e);
  const monomial = monomialOf(ring, a);
  if (monomial) return fromTerms(ring, [{ degree, coefficient: ring.scalars.pow(monomial.coefficient, e) }]);
  if (e < p) return plainPower(ring, a, e);
  const count = (isSparse(a) ? a.terms : fewTermsOf(ring, a, MAX_TERM_PRODUCTS))?.length ?? a.length;
  const terms = termsOfPower(ring, count, e);
  if (!suitsTerms(ring, terms, degree + 1)) return power(a, e, (x, y) => mul(ring, x, y));
  if (terms > MAX_TERM_PRODUCTS && degree >= ring.maxLength) {
    throw new LimitError(`the power ${show(e)} has degree ${degree} and too many terms; powMod reduces as it goes`);
  }
  const pieces = digitsOf(e, p).map((digit, i) => spread(ring, plainPower(ring, a, digit), p ** BigInt(i)));
  return pieces.reduce((x, y) => mul(ring, x, y));
}

/** a^e modulo m, for any integer e. */
export function powMod(ring: Ring, a: Body, e: bigint, m: Body, budget: Budget): Body {
  if (e < 0n) return powMod(ring, invMod(ring, a, m), -e, m, budget);
  const base = mod(ring, e === 0n ? ring.one : a, m);
  if (e === 0n) return base;
  if (!isSparse(m)) return new Modulus(ring, m, budget).pow(denseOf(ring, base), e);
  let modulus: Modulus | undefined;
  // Residues stay sparse for as long as they can.
  const times = (x: Body, y: Body): Body => {
    budget.check();
    if (m.length > ring.maxLength && weight(x) > MAX_RESIDUE_TERMS) ring.checkLength(m.length);
    const product = isSparse(x) || isSparse(y) ? mul(ring, x, y) : ring.mul(x, y);
    if (isSparse(product)) return mod(ring, product, m);
    if (product.length >= m.length) return (modulus ??= new Modulus(ring, denseOf(ring, m))).reduce(product);
    const terms = fewTermsOf(ring, product, Math.min(MAX_RESIDUE_TERMS, product.length / ring.thresholds.sparsity));
    return terms ? fromTerms(ring, terms) : product;
  };
  return power(base, e, times, true);
}

/** f(g). */
export function compose(ring: Ring, f: Body, g: Body): Body {
  if (f.length <= 1) return f;
  if (g.length === 0) return ring.constant(coefficientOf(ring, f, 0));
  const degree = checkDegree(BigInt(f.length - 1) * BigInt(g.length - 1));
  const monomial = g.length > 1 && monomialOf(ring, g);
  if (monomial) {
    const substituted = termsOf(ring, f).map((term) => ({
      degree: term.degree * monomial.degree,
      coefficient: ring.scalars.mul(term.coefficient, ring.scalars.pow(monomial.coefficient, term.degree)),
    }));
    return fromTerms(ring, substituted);
  }
  if (!isSparse(f) && !isSparse(g)) ring.checkLength(degree + 1);
  const few = isSparse(f) ? f.terms.length < FEW_TERMS : isSparse(g) && f.length < FEW_TERMS;
  if (!few && Math.max(degree + 1, f.length) <= ring.maxLength) {
    return denseCompose(ring, denseOf(ring, f), denseOf(ring, g));
  }
  let work = 0;
  return evaluateTerms<Body>(ring, termsOf(ring, f), {
    constant: (c) => ring.constant(c),
    add: (x, y) => add(ring, x, y),
    raise(x, e) {
      const factor = pow(ring, g, BigInt(e));
      if ((work += weight(x) * weight(factor)) > MAX_TERM_PRODUCTS) ring.checkLength(degree + 1);
      return mul(ring, x, factor);
    },
  });
}

/** f(g) modulo m. */
export function composeMod(ring: Ring, f: Body, g: Body, m: Body, budget: Budget): Body {
  checkDivisor(m);
  if (m.length === 1) return ring.zero;
  const modulus = new Modulus(ring, denseOf(ring, m), budget);
  const inner = denseOf(ring, mod(ring, g, m));
  return isSparse(f) ? substitute(modulus, f, inner) : composer(modulus, inner, f.length)(f);
}
