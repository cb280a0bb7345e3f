import type { Budget } from "../../toolkit/budget";
import { gcdBig } from "../euclid";

/** Differences are multiplied together, this many to a gcd. */
const BATCH = 128;

/**
 * Pollard's rho method on x² + c with Brent's cycle finding, which meets a prime factor p in about √p steps.
 * Returns a divisor of n: 1 if no cycle is as short as `longestCycle`, and n if every factor is met at once.
 */
export function rho(n: bigint, c: bigint, longestCycle: number, budget: Budget): bigint {
  let hare = 2n;
  for (let length = 1; length <= longestCycle; length *= 2) {
    const tortoise = hare;
    for (let done = 0; done < length; done += BATCH) {
      budget.check();
      let replay = hare;
      let product = 1n;
      for (let i = Math.min(BATCH, length); i > 0; i--) {
        hare = (hare * hare + c) % n;
        product = (product * (hare - tortoise)) % n;
      }
      if (gcdBig(product, n) === 1n) continue;
      // Step by step, so that factors met in the same batch are told apart.
      for (;;) {
        replay = (replay * replay + c) % n;
        const divisor = gcdBig(replay - tortoise, n);
        if (divisor > 1n) return divisor;
      }
    }
  }
  return 1n;
}
