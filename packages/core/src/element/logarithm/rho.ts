import type { Arithmetic, Raw } from "../../arithmetic/arithmetic";
import { mod } from "../../integers/bits";
import { invModBig } from "../../integers/euclid";
import type { Budget } from "../../toolkit/budget";
import { Random } from "../../toolkit/random";
import { fingerprint } from "./fingerprint";

/** With 2^5 multipliers, Teske's walk is as good as a random one. */
const MULTIPLIER_BITS = 5;

/**
 * The logarithm of x, a power of a base of prime order, by Pollard's rho method: about 2√order products, and no
 * memory. The walk multiplies by one of a few known base^a · x^b, so a cycle is a linear relation for the logarithm.
 */
export function rhoLogarithm(F: Arithmetic, base: Raw, order: bigint, x: Raw, budget: Budget): bigint {
  for (const random = new Random(0); ;) {
    const exponents = Array.from({ length: 2 ** MULTIPLIER_BITS }, () => [
      random.belowBig(order),
      random.belowBig(order),
    ]);
    const multipliers = exponents.map(([a, b]) => F.mul(F.pow(base, a), F.pow(x, b)));
    // Brent's cycle finding. `uses` counts each multiplier since the tortoise was set down.
    const uses = new Float64Array(multipliers.length);
    let tortoise = F.one;
    let hare = F.one;
    for (let step = 1, nextRest = 2; ; step++) {
      const choice = fingerprint(hare) >>> (32 - MULTIPLIER_BITS);
      hare = F.mul(hare, multipliers[choice]);
      uses[choice]++;
      if (hare === tortoise) break;
      if (step % 256 === 0) budget.check();
      if (step < nextRest) continue;
      [tortoise, nextRest] = [hare, 2 * step];
      uses.fill(0);
    }
    const [a, b] = [0, 1].map((k) => exponents.reduce((sum, pair, i) => sum + pair[k] * BigInt(uses[i]), 0n));
    const inverse = invModBig(b % order, order);
    if (inverse !== undefined) return mod(-a * inverse, order);
  }
}
