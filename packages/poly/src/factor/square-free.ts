import { compute, type Budget } from "@gf/core/toolkit";
import { divide } from "../divide/modulus";
import { gcd } from "../gcd/euclid";
import type { Dense, Ring } from "../ring";
import { derivative } from "../ring/derivative";
import { foldBalanced, power } from "../ring/power";

/** A monic divisor and how often it divides. */
export interface Power {
  factor: Dense;
  readonly multiplicity: number;
}

/** Yun's algorithm, which sees multiplicities modulo p and misses those that p divides. */
function yun(ring: Ring, f: Dense, budget: Budget): Power[] {
  const powers: Power[] = [];
  const slope = derivative(ring, f);
  const common = gcd(ring, f, slope, budget);
  let [b, c] = [divide(ring, f, common).quotient, divide(ring, slope, common).quotient];
  for (let multiplicity = 1; b.length > 1; multiplicity++) {
    budget.check();
    const d = ring.sub(c, derivative(ring, b));
    const factor = gcd(ring, b, d, budget);
    if (factor.length > 1) powers.push({ factor, multiplicity });
    [b, c] = [divide(ring, b, factor).quotient, divide(ring, d, factor).quotient];
  }
  return powers;
}

/** The g with g^p = f. */
function pthRoot(ring: Ring, f: Dense): Dense {
  const { characteristic, order } = ring.spec;
  const p = Number(characteristic);
  const root = ring.elements.gather(ring.toVector(f), 0, p, (f.length - 1) / p + 1);
  if (order > characteristic) compute(ring.field, order / characteristic, root.length, root, root);
  return ring.fromVector(root);
}

/** The monic f as a product of powers of square-free, coprime polynomials, one for each multiplicity. */
export function squareFreeFactors(ring: Ring, f: Dense, budget: Budget): Power[] {
  const seen = yun(ring, f, budget);
  if (seen.reduce((sum, { factor, multiplicity }) => sum + (factor.length - 1) * multiplicity, 1) === f.length) {
    return seen;
  }
  const mul = (a: Dense, b: Dense): Dense => ring.mul(a, b);
  const expanded = seen.map(({ factor, multiplicity }) => power(factor, BigInt(multiplicity), mul));
  const rest = divide(ring, f, foldBalanced([ring.one, ...expanded], mul)).quotient;
  const p = Number(ring.spec.characteristic);
  const powers: Power[] = [];
  for (const missed of squareFreeFactors(ring, pthRoot(ring, rest), budget)) {
    for (const known of seen) {
      const factor = gcd(ring, known.factor, missed.factor, budget);
      powers.push({ factor, multiplicity: known.multiplicity + p * missed.multiplicity });
      for (const each of [known, missed]) each.factor = divide(ring, each.factor, factor).quotient;
    }
    powers.push({ factor: missed.factor, multiplicity: p * missed.multiplicity });
  }
  return [...seen, ...powers].filter(({ factor }) => factor.length > 1);
}
