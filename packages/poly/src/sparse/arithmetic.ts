import { LimitError } from "@gf/core";
import type { Raw } from "@gf/core/toolkit";
import { checkDegree, MAX_TERM_PRODUCTS } from "../limits";
import type { Ring } from "../ring";
import { derivative as denseDerivative, integerIn } from "../ring/derivative";
import { denseOf, fromTerms, isSparse, leadOf, suitsTerms, termsOf, weight, type Body } from "./body";
import { collect, mulByTerms, mulTerms, scaleTerms } from "./terms";

/** Up to this many terms, shifting and adding beats a dense product. */
const FEW_TERMS = 16;

export function scale(ring: Ring, a: Body, c: Raw): Body {
  if (!isSparse(a)) return ring.scale(a, c);
  return c === ring.scalars.zero ? ring.zero : fromTerms(ring, scaleTerms(ring, a.terms, c));
}

export function neg(ring: Ring, a: Body): Body {
  return scale(ring, a, ring.scalars.neg(ring.scalars.one));
}

export function monic(ring: Ring, a: Body): Body {
  return a.length === 0 ? a : scale(ring, a, ring.scalars.inv(leadOf(ring, a)));
}

export function add(ring: Ring, a: Body, b: Body): Body {
  if (!suitsTerms(ring, weight(a) + weight(b), Math.max(a.length, b.length))) {
    return ring.add(denseOf(ring, a), denseOf(ring, b));
  }
  return fromTerms(ring, collect(ring, [...termsOf(ring, a), ...termsOf(ring, b)]));
}

export function sub(ring: Ring, a: Body, b: Body): Body {
  return isSparse(a) || isSparse(b) ? add(ring, a, neg(ring, b)) : ring.sub(a, b);
}

export function mul(ring: Ring, a: Body, b: Body): Body {
  if (a.length === 0 || b.length === 0) return ring.zero;
  const length = checkDegree(a.length - 1 + (b.length - 1)) + 1;
  if (!isSparse(a) && !isSparse(b)) {
    ring.checkLength(length);
    return ring.mul(a, b);
  }
  if (suitsTerms(ring, weight(a) * weight(b), length)) {
    const [left, right] = [termsOf(ring, a), termsOf(ring, b)];
    if (left.length * right.length <= MAX_TERM_PRODUCTS) return fromTerms(ring, mulTerms(ring, left, right));
    if (length > ring.maxLength) {
      throw new LimitError(
        `a product of degree ${length - 1} takes at most ${MAX_TERM_PRODUCTS} pairs of terms, got ${left.length} × ${right.length}`,
      );
    }
  }
  const [few, other] = weight(a) < weight(b) ? [a, b] : [b, a];
  if (weight(few) <= FEW_TERMS) return mulByTerms(ring, denseOf(ring, other), termsOf(ring, few));
  return ring.mul(denseOf(ring, a), denseOf(ring, b));
}

/** x^degree · a(1 / x). */
export function reverse(ring: Ring, a: Body): Body {
  if (!isSparse(a)) return ring.reverse(a, a.length);
  const mirrored = a.terms.map(({ degree, coefficient }) => ({ degree: a.length - 1 - degree, coefficient }));
  return fromTerms(ring, mirrored.reverse());
}

/** The k-th formal derivative. */
export function derivative(ring: Ring, a: Body, k: number): Body {
  const { scalars } = ring;
  // Any p consecutive degrees include a multiple of p.
  if (k >= a.length || k >= ring.spec.characteristic) return ring.zero;
  if (!isSparse(a)) return denseDerivative(ring, a, k);
  const terms = a.terms.filter(({ degree }) => degree >= k);
  if (k * terms.length > ring.maxLength) {
    throw new LimitError(
      `a derivative takes at most ${ring.maxLength} products, got order ${k} of ${terms.length} terms`,
    );
  }
  const derived = terms.map(({ degree, coefficient }) => {
    for (let i = 0; i < k; i++) coefficient = scalars.mul(coefficient, integerIn(ring, degree - i));
    return { degree: degree - k, coefficient };
  });
  return fromTerms(ring, collect(ring, derived));
}
