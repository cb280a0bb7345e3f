import { checkInteger, type Integer } from "../toolkit/arguments";
import type { Budget } from "../toolkit/budget";
import { mod, splitTwos } from "./bits";
import { checkBits } from "./checks";
import { jacobi } from "./jacobi";
import { powModBig } from "./modular";
import { rootBig } from "./roots";

const TRIAL_PRIMES = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n, 41n, 43n, 47n, 53n, 59n, 61n];

/** Whether odd n > 2 passes the Miller-Rabin test to `base`. */
export function isStrongProbablePrime(n: bigint, base: bigint, budget?: Budget): boolean {
  const { twos, odd } = splitTwos(n - 1n);
  let x = powModBig(base, odd, n, budget);
  if (x === 1n) return true;
  for (let i = 1; i < twos && x !== n - 1n; i++) x = powModBig(x, 2n, n, budget);
  return x === n - 1n;
}

/** Whether odd n > 2 passes the strong Lucas test with Selfridge's parameters P = 1 and Q = (1 - D) / 4. */
export function isStrongLucasProbablePrime(n: bigint, budget?: Budget): boolean {
  // A square has no D with (D / n) = -1.
  if (rootBig(n, 2) ** 2n === n) return false;
  let D = 5n;
  while (jacobi(D, n) !== -1) D = D > 0n ? -D - 2n : 2n - D;
  const Q = (1n - D) / 4n;
  const { twos, odd } = splitTwos(n + 1n);
  // V(k), V(k + 1) and Q^k, as k takes on the bits of `odd`.
  let [v, w, q] = [2n, 1n, 1n];
  for (const bit of odd.toString(2)) {
    budget?.check();
    const between = (v * w - q) % n;
    if (bit === "1") [v, w, q] = [between, (w * w - 2n * Q * q) % n, (q * q * Q) % n];
    else [v, w, q] = [(v * v - 2n * q) % n, between, (q * q) % n];
  }
  // D·U(k) = 2V(k + 1) - V(k), and D is a unit.
  if (mod(2n * w - v, n) === 0n) return true;
  for (let i = 1; i < twos && v !== 0n; i++) [v, q] = [(v * v - 2n * q) % n, powModBig(q, 2n, n, budget)];
  return v === 0n;
}

/** `isPrime`, unchecked, and within a budget where the test is long enough to need one. */
export function isPrimeBig(n: bigint, budget?: Budget): boolean {
  if (n < 2n) return false;
  for (const p of TRIAL_PRIMES) if (n % p === 0n) return n === p;
  if (n < 67n * 67n) return true;
  if (checkBits(n) < 2 ** 1000) budget = undefined;
  return isStrongProbablePrime(n, 2n, budget) && isStrongLucasProbablePrime(n, budget);
}

/**
 * Whether n is prime, by the Baillie-PSW test. It uses no randomness and is proved right below 2^64, by Feitsma and
 * Galway's list of the pseudoprimes to base 2. Above that no composite is known to pass. It is false below 2.
 *
 * @example
 * ```ts
 * import { isPrime } from "@gf/core/integers";
 *
 * console.log(isPrime(2n ** 255n - 19n)); // → true
 * ```
 */
export function isPrime(n: Integer): boolean {
  return isPrimeBig(checkInteger(n, "n"));
}

/** Whether n is a product of two or more primes. It is false below 2. */
export function isComposite(n: Integer): boolean {
  return !isPrime(n) && n > 1;
}
