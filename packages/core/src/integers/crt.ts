import { NoSolutionError } from "../errors";
import { checkInteger, type Integer, show } from "../toolkit/arguments";
import { mod } from "./bits";
import { checkAtLeast } from "./checks";
import { gcdBig, invModBig } from "./euclid";
import { likeAll, type Widest } from "./result";

/** The integers that leave `remainder` when divided by `modulus`, with 0 ≤ remainder < modulus. */
export interface Congruence {
  readonly remainder: bigint;
  readonly modulus: bigint;
}

/** The integers that satisfy both congruences, if any do. */
export function intersect(a: Congruence, b: Congruence): Congruence | undefined {
  const shared = gcdBig(a.modulus, b.modulus);
  const gap = b.remainder - a.remainder;
  const growth = b.modulus / shared;
  const inverse = invModBig((a.modulus / shared) % growth, growth);
  if (gap % shared !== 0n || inverse === undefined) return undefined;
  return { remainder: a.remainder + a.modulus * mod((gap / shared) * inverse, growth), modulus: a.modulus * growth };
}

function checkList<T>(list: ArrayLike<T>, name: string): T[] {
  if (Array.isArray(list) || ArrayBuffer.isView(list)) return Array.from<T>(list);
  throw new TypeError(`${name} must be an array of integers, got ${show(list)}`);
}

/**
 * The least x ≥ 0 with x ≡ remainders[i] (mod moduli[i]) for every i. The moduli need not be coprime, and the other
 * solutions differ from x by multiples of their lcm.
 *
 * @throws `NoSolutionError` if the congruences contradict each other.
 * @example
 * ```ts
 * import { crt } from "@gf/core/integers";
 *
 * console.log(crt([2, 3, 2], [3, 5, 7])); // → 23
 * ```
 */
export function crt<A extends Integer, M extends Integer>(
  remainders: ArrayLike<A>,
  moduli: ArrayLike<M>,
): Widest<A, M> {
  const [rs, ms] = [checkList(remainders, "remainders"), checkList(moduli, "moduli")];
  if (rs.length !== ms.length) {
    throw new RangeError(`crt needs a modulus for each remainder, got ${rs.length} remainders and ${ms.length} moduli`);
  }
  let solution: Congruence | undefined = { remainder: 0n, modulus: 1n };
  for (let i = 0; i < rs.length; i++) {
    const modulus = checkAtLeast(ms[i], `moduli[${i}]`, 1n);
    solution = intersect(solution, { remainder: mod(checkInteger(rs[i], `remainders[${i}]`), modulus), modulus });
    if (!solution) {
      throw new NoSolutionError(`x ≡ ${show(rs[i])} (mod ${show(modulus)}) contradicts the congruences before it`);
    }
  }
  return likeAll(solution.remainder, [...rs, ...ms]) as Widest<A, M>;
}
