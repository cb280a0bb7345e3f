import { compute, type Raw } from "@gf/core/toolkit";
import { part, type Dense, type Ring } from "./ring";

/** The element 1 + 1 + ... + 1, of n ≥ 0 terms. */
export function integerIn({ scalars, spec }: Ring, n: number): Raw {
  const p = Number(spec.characteristic);
  return scalars.from(n < p ? n : n % p);
}

/** The k-th formal derivative, for k below the characteristic. */
export function derivative<P extends Dense>(ring: Ring<P>, a: P, k = 1): P {
  const { elements, scalars } = ring;
  const rest = part(ring.toVector(a), k);
  const out = elements.zeros(rest.length);
  if (k === 1) {
    for (let i = 0; i < out.length; i++) elements.set(out, i, integerIn(ring, i + 1));
  } else {
    // (i + 1) ··· (i + k) is a quotient of factorials modulo p, or 0 where it passes a multiple of p.
    const p = Math.min(a.length, Number(ring.spec.characteristic));
    const factorials = elements.copy(elements.one, Math.max(p, 1));
    for (let i = 1; i < p; i++)
      elements.set(factorials, i, scalars.mul(elements.get(factorials, i - 1), scalars.from(i)));
    const period = part(factorials, k);
    const ratios = elements.zeros(period.length);
    compute(ring.field, "div", ratios.length, ratios, period, factorials);
    for (let at = 0; at < out.length; at += p) elements.write(out, at, part(ratios, 0, out.length - at));
  }
  compute(ring.field, "mul", out.length, out, out, rest);
  return ring.fromVector(out);
}
