import { NoSolutionError } from "../errors";
import { checkChoice, checkFlag, checkInteger, type Integer, show } from "../toolkit/arguments";
import type { Budget, WorkOptions } from "../toolkit/budget";
import { Random, type SeedOptions } from "../toolkit/random";
import { mod } from "./bits";
import { checkAtLeast, checkBits, checkWork } from "./checks";
import { factorize } from "./factor/factorize";
import { powModBig } from "./modular";
import { largestPower } from "./powers";
import { isPrimeBig } from "./primality";
import { like, type Widest } from "./result";

/** Where primitive roots are looked for. */
export interface RootRangeOptions extends WorkOptions {
  /** The least candidate, 0 by default. */
  start?: Integer;
  /** One past the greatest candidate, n by default. */
  stop?: Integer;
}

/** The prime p for which n > 1 is 2, 4, p^k or 2p^k, if there is one. */
function cyclicPrime(n: bigint, budget?: Budget): bigint | undefined {
  if (n === 2n || n === 4n) return 2n;
  if (n % 4n === 0n) return undefined;
  const { base } = largestPower(checkBits(n % 2n ? n : n / 2n), 2, budget);
  return isPrimeBig(base, budget) ? base : undefined;
}

/** The test for a residue to be a primitive root of n, if n has any. */
function primitiveRootTest(n: bigint, budget: Budget): ((g: bigint) => boolean) | undefined {
  if (n < 5n) return (g) => g === n - 1n;
  const p = cyclicPrime(n, budget);
  if (p === undefined) return undefined;
  const exponents = factorize(p - 1n, budget).map(({ factor }) => (p - 1n) / factor);
  // A primitive root of p is one of every p^k unless g^(p - 1) ≡ 1 (mod p²), and of 2p^k if it is also odd.
  return (g) => {
    if (g % p === 0n || (n % 2n === 0n && g % 2n === 0n)) return false;
    return (
      exponents.every((e) => powModBig(g, e, p) !== 1n) && (n % (p * p) !== 0n || powModBig(g, p - 1n, p * p) !== 1n)
    );
  };
}

function checkRange(n: bigint, options: RootRangeOptions | undefined): { start: bigint; stop: bigint } {
  const start = checkInteger(options?.start ?? 0, "start");
  const stop = checkInteger(options?.stop ?? n, "stop");
  if (start >= 0n && start < stop && stop <= n) return { start, stop };
  throw new RangeError(`0 ≤ start < stop ≤ n must hold, got ${show(start)}, ${show(stop)} and ${show(n)}`);
}

/** Whether the units modulo n ≥ 1 form a cyclic group: whether n is 1, 2, 4, p^k or 2p^k for an odd prime p. */
export function isCyclic(n: Integer): boolean {
  const value = checkAtLeast(n, "n", 1n);
  return value === 1n || cyclicPrime(value) !== undefined;
}

/** Whether the powers of g are all of the units modulo n ≥ 1. */
export function isPrimitiveRoot(g: Integer, n: Integer, options?: WorkOptions): boolean {
  const modulus = checkAtLeast(n, "n", 1n);
  const residue = mod(checkInteger(g, "g"), modulus);
  return primitiveRootTest(modulus, checkWork("isPrimitiveRoot", options))?.(residue) ?? false;
}

/**
 * A primitive root of n ≥ 1: the least, or by `method` the greatest or a random one.
 *
 * @throws `NoSolutionError` if there is none in the range.
 * @example
 * ```ts
 * import { primitiveRoot } from "@gf/core/integers";
 *
 * console.log(primitiveRoot(41)); // → 6
 * ```
 */
export function primitiveRoot<T extends Integer>(
  n: T,
  options?: RootRangeOptions & SeedOptions & { method?: "min" | "max" | "random" },
): Widest<T> {
  const budget = checkWork("primitiveRoot", options, "start", "stop", "method", "seed");
  const modulus = checkAtLeast(n, "n", 1n);
  const method = checkChoice(options?.method ?? "min", "method", ["min", "max", "random"]);
  const { start, stop } = checkRange(modulus, options);
  const random = new Random(options?.seed);
  const test = primitiveRootTest(modulus, budget);
  if (!test) throw new NoSolutionError(`${show(n)} has no primitive root: only 1, 2, 4, p^k and 2p^k have, for odd p`);
  for (let i = 0n; i < stop - start; i++) {
    budget.check();
    let g = method === "max" ? stop - 1n - i : start + i;
    if (!test(g)) continue;
    // Now that the range is known to hold one, drawing comes to an end.
    if (method === "random") {
      do g = start + random.belowBig(stop - start);
      while (!test(g));
    }
    return like(g, n);
  }
  throw new NoSolutionError(`${show(n)} has no primitive root from ${show(start)} to ${show(stop - 1n)}`);
}

/**
 * An iterator over the primitive roots of n ≥ 1, ascending unless `reverse` is set. The time limit and the progress
 * callback cover the factoring, which is done at the call.
 *
 * @example
 * ```ts
 * import { primitiveRoots } from "@gf/core/integers";
 *
 * console.log([...primitiveRoots(7)]); // → [ 3, 5 ]
 * ```
 */
export function primitiveRoots<T extends Integer>(
  n: T,
  options?: RootRangeOptions & { reverse?: boolean },
): IterableIterator<Widest<T>> {
  const budget = checkWork("primitiveRoots", options, "start", "stop", "reverse");
  const modulus = checkAtLeast(n, "n", 1n);
  const reverse = checkFlag(options?.reverse, "reverse", false);
  const { start, stop } = checkRange(modulus, options);
  const test = primitiveRootTest(modulus, budget);
  return (function* () {
    for (let i = 0n; test && i < stop - start; i++) {
      const g = reverse ? stop - 1n - i : start + i;
      if (test(g)) yield like(g, n);
    }
  })();
}
