import type { Budget, Raw } from "@gf/core/toolkit";
import { Modulus } from "../divide/modulus";
import { gcd } from "../gcd/euclid";
import type { Dense, Ring } from "../ring";
import { distinctDegreeFactors } from "./distinct-degree";
import { equalDegreeFactors } from "./equal-degree";
import { squareFreeFactors, type Power } from "./square-free";

export { hasOnlyDegree, isIrreducible, isPrimitive } from "./irreducible";
export { distinctDegreeFactors, equalDegreeFactors, squareFreeFactors, type Power };

/** The irreducible factors of a monic f, in no order. */
export function irreducibleFactors(ring: Ring, f: Dense, budget: Budget): Power[] {
  return squareFreeFactors(ring, f, budget).flatMap(({ factor: piece, multiplicity }) =>
    distinctDegreeFactors(ring, piece, budget)
      .flatMap((group) => equalDegreeFactors(ring, group, budget))
      .map((factor) => ({ factor, multiplicity })),
  );
}

/** The roots in F of a monic f, in no order. They are those of its gcd with x^q - x. */
export function rootsOf(ring: Ring, f: Dense, budget: Budget): { root: Raw; multiplicity: number }[] {
  return squareFreeFactors(ring, f, budget).flatMap(({ factor: piece, multiplicity }) => {
    const modulus = new Modulus(ring, piece, budget);
    const factor = gcd(ring, piece, ring.sub(modulus.pow(modulus.x, ring.spec.order), modulus.x), budget);
    const linear = equalDegreeFactors(ring, { factor, degree: 1, xq: ring.x }, budget);
    return linear.map((each) => ({ root: ring.scalars.neg(ring.coefficient(each, 0)), multiplicity }));
  });
}
