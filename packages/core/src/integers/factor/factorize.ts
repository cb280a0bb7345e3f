import type { Budget } from "../../toolkit/budget";
import { divideOut } from "../bits";
import { checkBits } from "../checks";
import { gcdBig } from "../euclid";
import { largestPower } from "../powers";
import { isPrimeBig } from "../primality";
import { algebraicParts } from "./algebraic";
import { ecm } from "./ecm";
import type { PrimeFactor } from "./factor";
import { knownPrimes } from "./known";
import { pMinus1 } from "./p-minus-1";
import { rho } from "./rho";
import { divideByPrimes } from "./trial";

const TRIAL_BOUND = 2 ** 10;
/** Below this, rho alone is quick. */
const SMALL = 2 ** 64;

/** The attempt of this number to split a composite, each costlier than the last. It returns a divisor. */
function attemptSplit(n: bigint, attempt: number, budget: Budget): bigint {
  if (n < SMALL) return rho(n, BigInt(attempt + 1), Infinity, budget);
  if (attempt === 0) return rho(n, 1n, 2 ** 14, budget);
  if (attempt === 1) return pMinus1(n, 3n, 20_000, 500_000, budget);
  // The bound passes 11,000, the best for 20 digits, at about 80 curves, and 50,000, for 25 digits, at about 350.
  return ecm(n, BigInt(attempt + 4), 1200 + 140 * attempt, budget);
}

/** The prime factors of n ≥ 1 as they are found: those that trial division finds first, and the rest in no order. */
export function* findPrimeFactors(n: bigint, budget: Budget): Generator<PrimeFactor, void> {
  checkBits(n);
  budget.check();
  const trial = divideByPrimes(n, TRIAL_BOUND, budget);
  yield* trial.factors;
  let { rest } = trial;
  // Every prime factor of `rest` divides one of the parts, and the last is taken first.
  const parts = rest < SMALL ? [rest] : [...algebraicParts(n, budget), ...knownPrimes().filter((p) => rest % p === 0n)];
  const pending = parts.map((part) => ({ part, attempt: 0 }));
  for (let next = pending.pop(); next; next = pending.pop()) {
    const part = gcdBig(next.part, rest);
    if (part === 1n) continue;
    if (part < TRIAL_BOUND ** 2 || isPrimeBig(part, budget)) {
      const divided = divideOut(rest, part);
      rest = divided.rest;
      yield { factor: part, multiplicity: divided.multiplicity };
      continue;
    }
    let { attempt } = next;
    let divisor = largestPower(part, 2, budget).base;
    while (divisor === part || divisor === 1n) divisor = attemptSplit(part, attempt++, budget);
    // The attempt that worked may have stopped short of another factor, so it is made again.
    attempt = Math.max(0, attempt - 1);
    pending.push({ part: part / divisor, attempt }, { part: divisor, attempt: 0 });
  }
}

/** The prime factors of n ≥ 1, ascending. */
export function factorize(n: bigint, budget: Budget): PrimeFactor[] {
  return [...findPrimeFactors(n, budget)].sort((a, b) => (a.factor < b.factor ? -1 : 1));
}
