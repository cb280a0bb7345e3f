import { Random, type Budget } from "@gf/core/toolkit";
import { divide, Modulus } from "../divide/modulus";
import { gcd } from "../gcd/euclid";
import type { Dense, Ring } from "../ring";
import { randomVector } from "../ring/random";
import type { Group } from "./distinct-degree";
import { frobeniusSum } from "./frobenius";

/** From a residue that lies in F modulo each factor, one that is zero modulo about half of them. */
function halve(modulus: Modulus, a: Dense): Dense {
  const { ring } = modulus;
  const { characteristic, degree, order } = ring.spec;
  if (characteristic > 2n) return ring.sub(modulus.pow(a, order / 2n), ring.one);
  let trace = a;
  for (let i = 1; i < degree; i++) trace = ring.add(a, modulus.mul(trace, trace));
  return trace;
}

/** The factors of a group, after Cantor and Zassenhaus, with the trace to F in place of a long power. */
export function equalDegreeFactors(ring: Ring, { factor, degree, xq }: Group, budget: Budget): Dense[] {
  const random = new Random(0);
  const split = (f: Dense, image: Dense): Dense[] => {
    if (f.length - 1 === degree) return [f];
    const modulus = new Modulus(ring, f, budget);
    const reduced = modulus.reduce(image);
    for (;;) {
      budget.check();
      // For roots a linear polynomial separates as well as any, and its powers cost less.
      const a = ring.fromVector(randomVector(ring.elements, degree === 1 ? 2 : modulus.degree, random));
      const divisor = gcd(ring, f, halve(modulus, frobeniusSum(modulus, reduced, degree, a).trace), budget);
      if (divisor.length === 1 || divisor.length === f.length) continue;
      return [...split(divisor, reduced), ...split(divide(ring, f, divisor).quotient, reduced)];
    }
  };
  return factor.length > 1 ? split(factor, xq) : [];
}
