import type { Budget } from "@gf/core/toolkit";
import { divide, Modulus } from "../divide/modulus";
import { gcd } from "../gcd/euclid";
import type { Dense, Ring } from "../ring";
import { frobeniusMap } from "./frobenius";

/** The product of the irreducible factors of one degree, with x^q modulo a multiple of it. */
export interface Group {
  readonly factor: Dense;
  readonly degree: number;
  readonly xq: Dense;
}

/**
 * Splits a monic, square-free f by the degrees of its factors, in ascending order, with Kaltofen and Shoup's baby and
 * giant steps: x^(q^j) - x^(q^i) is a multiple of every irreducible polynomial whose degree divides j - i.
 */
export function distinctDegreeFactors(ring: Ring, f: Dense, budget: Budget): Group[] {
  if (f.length <= 1) return [];
  const whole = new Modulus(ring, f, budget);
  const stride = Math.min(Math.ceil(Math.sqrt(whole.degree / 2)), whole.room);
  const xq = whole.pow(whole.x, ring.spec.order);
  const babyStep = frobeniusMap(whole, 1, xq, stride);
  let babies = [whole.x];
  let giant = xq;
  for (; babies.length < stride; giant = babyStep(giant)) babies.push(giant);

  const groups: Group[] = [];
  let giantStep: ((a: Dense) => Dense) | undefined;
  let rest = whole;
  // Every factor of `rest` has a degree above `passed`.
  for (let passed = 0; 2 * (passed + 1) <= rest.degree; passed += stride) {
    budget.check((2 * passed) / rest.degree);
    if (passed > 0) giant = (giantStep ??= frobeniusMap(whole, stride, giant, stride))(giant);
    const reduced = rest.reduce(giant);
    const differences = babies.map((baby) => ring.sub(reduced, baby));
    const interval = differences.reduce((a, b) => rest.mul(a, b));
    let found = gcd(ring, rest.f, interval, budget);
    if (found.length === 1) continue;
    rest = new Modulus(ring, divide(ring, rest.f, found).quotient, budget);
    babies = babies.map((baby) => rest.reduce(baby));
    for (let degree = passed + 1; found.length > 1; degree++) {
      const alone = found.length - 1 < 2 * degree;
      const factor = alone ? found : gcd(ring, found, differences[passed + stride - degree], budget);
      if (factor.length === 1) continue;
      groups.push({ factor, degree: alone ? found.length - 1 : degree, xq });
      found = divide(ring, found, factor).quotient;
    }
  }
  return rest.degree > 0 ? [...groups, { factor: rest.f, degree: rest.degree, xq }] : groups;
}
