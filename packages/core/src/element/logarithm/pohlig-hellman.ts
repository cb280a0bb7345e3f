import type { Arithmetic, Raw } from "../../arithmetic/arithmetic";
import { LimitError } from "../../errors";
import { bitLength } from "../../integers/bits";
import { productBig } from "../../integers/divisibility";
import type { Budget } from "../../toolkit/budget";
import { MAX_SUBGROUP_BITS } from "../../limits";
import { BabySteps } from "./baby-steps";
import { rhoLogarithm } from "./rho";

/** The least logarithm of a unit, or `undefined` if it is not a power of the base. */
export type Solver = (x: Raw, budget: Budget) => Raw | undefined;

/** A group up to this order is searched whole, whatever its factors. */
const SMALL_ORDER = 2 ** 12;
/** Before rho is started, logarithms below the square of this are looked for. */
const FEW_STEPS = 2 ** 10;

/** Baby steps for one logarithm at first, doubled whenever the giant steps since have cost as much as that does. */
function byBabySteps(F: Arithmetic, base: Raw, order: number, maxSteps: number): Solver {
  let steps: BabySteps | undefined;
  let giantSteps = 0;
  return (x, budget) => {
    if (!steps || (giantSteps > 2 * steps.size && steps.size < Math.min(order, maxSteps))) {
      const size = steps ? 2 * steps.size : Math.ceil(Math.sqrt(order));
      steps = new BabySteps(F, base, Math.min(size, order, maxSteps), budget);
      giantSteps = 0;
    }
    const logarithm = steps.search(x, order, budget);
    giantSteps += (logarithm ?? order) / steps.size;
    return logarithm === undefined ? undefined : F.from(logarithm);
  };
}

function byRho(F: Arithmetic, base: Raw, order: bigint): Solver {
  let steps: BabySteps | undefined;
  return (x, budget) => {
    steps ??= new BabySteps(F, base, FEW_STEPS, budget);
    const small = steps.search(x, FEW_STEPS ** 2, budget);
    if (small !== undefined) return F.from(small);
    if (F.pow(x, order) !== F.one) return undefined;
    if (bitLength(order) <= MAX_SUBGROUP_BITS) return F.from(rhoLogarithm(F, base, order, x, budget));
    throw new LimitError(
      `this logarithm is out of reach: the order of the base has a prime factor of ${bitLength(order)} bits, ` +
        `and the limit is ${MAX_SUBGROUP_BITS}`,
    );
  };
}

/**
 * Pohlig and Hellman's algorithm for a base whose order is the product of `primes`. In a group of order n·n', the
 * logarithm modulo n is that of x^n' to base^n', and what is then left of x is a power of base^n.
 * No subgroup keeps more than `maxSteps` baby steps.
 */
export function pohligHellman(F: Arithmetic, base: Raw, primes: readonly bigint[], maxSteps: number): Solver {
  const order = productBig(primes);
  if (primes.length < 2 || order <= SMALL_ORDER) {
    return order > 4 * maxSteps ** 2 ? byRho(F, base, order) : byBabySteps(F, base, Number(order), maxSteps);
  }
  const halves = [primes.slice(0, primes.length >> 1), primes.slice(primes.length >> 1)];
  const [lowOrder, highOrder] = halves.map((half) => F.from(productBig(half)));
  const low = pohligHellman(F, F.pow(base, highOrder), halves[0], maxSteps);
  const high = pohligHellman(F, F.pow(base, lowOrder), halves[1], maxSteps);
  const inverse = F.inv(base);
  return (x, budget) => {
    if (F.limbs > 1) budget.check();
    const a = low(F.pow(x, highOrder), budget);
    const b = a === undefined ? a : high(F.mul(x, F.pow(inverse, a)), budget);
    if (a === undefined || b === undefined) return undefined;
    return typeof a === "number" ? a + Number(lowOrder) * Number(b) : a + BigInt(lowOrder) * BigInt(b);
  };
}
