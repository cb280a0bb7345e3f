import { LimitError } from "../errors";
import { checkInteger, type Integer, show } from "../toolkit/arguments";
import type { WorkOptions } from "../toolkit/budget";
import { abs, bitLength } from "./bits";
import { checkAtLeast, checkLength, checkWork } from "./checks";
import { lcmBig, productBig } from "./divisibility";
import { type PrimeFactor, primePower } from "./factor/factor";
import { factorize } from "./factor/factorize";
import { MAX_RESULT_BITS } from "../limits";
import { like, smallLike, type Widest } from "./result";
import { smallPrimeFactors } from "./sieve";

/** φ(p^e) = p^(e - 1) (p - 1). */
function phiOfPower(entry: PrimeFactor): bigint {
  return (primePower(entry) / entry.factor) * (entry.factor - 1n);
}

function countDivisors(found: readonly PrimeFactor[]): bigint {
  return productBig(found.map(({ multiplicity }) => BigInt(multiplicity + 1)));
}

/**
 * The positive divisors of |n|, ascending, and none for 0.
 *
 * @example
 * ```ts
 * import { divisors } from "@gf/core/integers";
 *
 * console.log(divisors(12)); // → [ 1, 2, 3, 4, 6, 12 ]
 * ```
 */
export function divisors<T extends Integer>(n: T, options?: WorkOptions): Widest<T>[] {
  const budget = checkWork("divisors", options);
  const value = abs(checkInteger(n, "n"));
  if (value === 0n) return [];
  const found = factorize(value, budget);
  // A large divisor takes the room of many small ones.
  checkLength(countDivisors(found) * BigInt(2 + (bitLength(value) >> 7)), `words in the divisors of ${show(n)}`);
  const all = [1n];
  for (const { factor, multiplicity } of found) {
    for (let i = 0, count = all.length * multiplicity; i < count; i++) {
      if (i % 4096 === 0) budget.check();
      all.push(all[i] * factor);
    }
  }
  return all.sort((a, b) => (a < b ? -1 : 1)).map((divisor) => like(divisor, n));
}

/** σ_k(n), the sum of the k-th powers of the divisors of |n|. σ_0 counts them, and σ_k(0) = 0. */
export function divisorSigma<T extends Integer>(n: T, k: Integer = 1, options?: WorkOptions): Widest<T> {
  const budget = checkWork("divisorSigma", options);
  const value = abs(checkInteger(n, "n"));
  const exponent = checkAtLeast(k, "k", 0n);
  if (value === 0n) return like(0n, n);
  if (exponent * BigInt(bitLength(value) - 1) > MAX_RESULT_BITS) {
    throw new LimitError(`σ_${show(k)}(${show(n)}) is past the limit of ${MAX_RESULT_BITS} bits`);
  }
  const found = factorize(value, budget);
  if (exponent === 0n) return like(countDivisors(found), n);
  const sums = found.map(({ factor, multiplicity }) => {
    const ratio = factor ** exponent;
    return (ratio ** BigInt(multiplicity + 1) - 1n) / (ratio - 1n);
  });
  return like(productBig(sums), n);
}

/** Euler's φ(n), the number of units modulo n ≥ 1. */
export function eulerPhi<T extends Integer>(n: T, options?: WorkOptions): Widest<T> {
  return like(productBig(factorize(checkAtLeast(n, "n", 1n), checkWork("eulerPhi", options)).map(phiOfPower)), n);
}

/** Carmichael's λ(n), the least e ≥ 1 with a^e ≡ 1 for every unit a modulo n ≥ 1. */
export function carmichaelLambda<T extends Integer>(n: T, options?: WorkOptions): Widest<T> {
  const exponents = factorize(checkAtLeast(n, "n", 1n), checkWork("carmichaelLambda", options)).map(
    (entry) => phiOfPower(entry) / (entry.factor === 2n && entry.multiplicity > 2 ? 2n : 1n),
  );
  return like(exponents.reduce(lcmBig, 1n), n);
}

/** Möbius's μ(n) for n ≥ 1: 0 if the square of a prime divides n, and otherwise (-1)^k for k prime factors. */
export function mobius(n: Integer, options?: WorkOptions): number {
  const found = factorize(checkAtLeast(n, "n", 1n), checkWork("mobius", options));
  return found.some(({ multiplicity }) => multiplicity > 1) ? 0 : (-1) ** found.length;
}

/** The units modulo n ≥ 1: the integers from 0 to n - 1 that are coprime to it. */
export function totatives<T extends Integer>(n: T): Widest<T>[] {
  const value = checkAtLeast(n, "n", 1n);
  checkLength(value, "residues to search for totatives");
  const shared = new Uint8Array(Number(value));
  for (const p of smallPrimeFactors(shared.length)) for (let i = 0; i < shared.length; i += p) shared[i] = 1;
  const units: Widest<T>[] = [];
  for (let i = 0; i < shared.length; i++) if (!shared[i]) units.push(smallLike(i, n));
  return units;
}
