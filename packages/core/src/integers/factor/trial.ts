import type { Integer } from "../../toolkit/arguments";
import type { Budget } from "../../toolkit/budget";
import { divideOut } from "../bits";
import { primesBetween } from "../sieve";
import type { PrimeFactor } from "./factor";

/** The prime factors of n ≥ 1 up to `bound`, ascending, and what is left of n. */
export function divideByPrimes(n: bigint, bound: Integer, budget: Budget): { factors: PrimeFactor[]; rest: bigint } {
  const factors: PrimeFactor[] = [];
  let rest = n;
  let root = Math.sqrt(Number(rest));
  let tried = 0;
  for (const p of primesBetween(2, Math.min(Number(bound), Math.ceil(root)))) {
    if (p > root + 1) break;
    if (++tried % 1024 === 0) budget.check();
    const factor = BigInt(p);
    if (rest % factor !== 0n) continue;
    const divided = divideOut(rest, factor);
    factors.push({ factor, multiplicity: divided.multiplicity });
    rest = divided.rest;
    root = Math.sqrt(Number(rest));
  }
  // Within the bound, it has no factor up to its square root.
  return rest > 1n && rest <= bound
    ? { factors: [...factors, { factor: rest, multiplicity: 1 }], rest: 1n }
    : { factors, rest };
}
