import type { ElementLike, Field, Integer } from "@gf/core";
import { toRaw } from "@gf/core/toolkit";
import { subproductTree } from "../points/tree";
import { checkedRing } from "../poly/build";
import { Poly } from "../poly/poly";
import { ringOf } from "../ring";

function minimal<E extends Integer>(field: Field<E>, x: ElementLike, caller: string): Poly<E> {
  const { elements, scalars, spec } = checkedRing(field, caller);
  const conjugates = [toRaw(field, x)];
  for (let y = conjugates[0]; (y = scalars.pow(y, spec.characteristic)) !== conjugates[0];) conjugates.push(y);
  const { product } = subproductTree(elements, elements.vector(conjugates), Infinity);
  const prime = ringOf(field.primeSubfield);
  const coefficients = Array.from({ length: product.length }, (_, i) => prime.scalars.from(elements.get(product, i)));
  return new Poly(prime, prime.fromVector(prime.elements.vector(coefficients)));
}

/**
 * The monic polynomial of the lowest degree over the prime subfield that has the element as a root.
 *
 * @example
 * ```ts
 * import { GF } from "@gf/core";
 * import { elementMinPoly } from "@gf/poly";
 *
 * console.log(elementMinPoly(GF(16), "α^5")); // → Poly(x^2 + x + 1, GF(2))
 * ```
 */
export function elementMinPoly<E extends Integer>(field: Field<E>, x: ElementLike): Poly<E> {
  return minimal(field, x, "elementMinPoly");
}

/** The characteristic polynomial of multiplying by the element: the power of degree m of its minimal polynomial. */
export function elementCharPoly<E extends Integer>(field: Field<E>, x: ElementLike): Poly<E> {
  const f = minimal(field, x, "elementCharPoly");
  return f.pow(field.degree / f.degree);
}
