import type { Budget } from "../../toolkit/budget";
import { gcdBig } from "../euclid";
import { powModBig } from "../modular";
import { primesBetween } from "../sieve";
import { smoothExponent } from "./smooth-exponent";

const BATCH = 256;

/** The first gcd(x - 1, n) above 1 among `values`. */
function firstDivisor(values: readonly bigint[], n: bigint): bigint {
  return values.map((x) => gcdBig(x - 1n, n)).find((divisor) => divisor > 1n) ?? 1n;
}

/**
 * Pollard's p - 1 method, which meets a prime factor p when p - 1 is a product of prime powers up to `bound` and at
 * most one prime up to `secondBound`. Returns a divisor of n: 1 if no factor is met, and n if all are met at once.
 */
export function pMinus1(n: bigint, base: bigint, bound: number, secondBound: number, budget: Budget): bigint {
  let x = base;
  for (const { primes, product } of smoothExponent(bound)) {
    budget.check();
    const next = powModBig(x, product, n);
    if (gcdBig(next - 1n, n) > 1n) {
      const steps = primes.map((p) => (x = powModBig(x, p, n)));
      return firstDivisor(steps, n);
    }
    x = next;
  }

  // x^q for each prime q in turn, from the last by a power for the gap.
  const gapPowers: bigint[] = [];
  let [previous, power, product] = [0, 1n, 1n];
  let batch: bigint[] = [];
  for (const q of primesBetween(bound + 1, secondBound)) {
    const gap = q - previous;
    power = (power * (previous ? (gapPowers[gap] ??= powModBig(x, BigInt(gap), n)) : powModBig(x, BigInt(q), n))) % n;
    previous = q;
    product = (product * (power - 1n)) % n;
    if (batch.push(power) < BATCH) continue;
    budget.check();
    if (gcdBig(product, n) > 1n) break;
    batch = [];
  }
  return firstDivisor(batch, n);
}
