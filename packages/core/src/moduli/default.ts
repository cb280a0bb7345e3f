import { powModBig } from "../integers/modular";
import { smallPrimeFactors } from "../integers/sieve";
import { show } from "../toolkit/arguments";
import { inTime, type Budget } from "../toolkit/budget";
import { conwayPolynomial } from "./conway";
import { isIrreducibleModulus } from "./irreducible";
import { MODULUS_SEARCH_MS } from "../limits";

/**
 * The least c for which x^m + c is irreducible, if there is one. It is irreducible exactly when every prime r | m
 * divides p - 1, -c is an r-th power for none of them, and p ≡ 1 (mod 4) if 4 | m (Lidl and Niederreiter, 3.75).
 */
function binomialConstant(p: bigint, m: number): bigint | undefined {
  const primes = smallPrimeFactors(m).map(BigInt);
  if (primes.some((r) => p % r !== 1n) || (m % 4 === 0 && p % 4n !== 1n)) return undefined;
  let c = 1n;
  while (primes.some((r) => powModBig(p - c, (p - 1n) / r, p) === 1n)) c++;
  return c;
}

/** Whether x^m + x^k + 1 over GF(2) is a square or, by Swan's theorem, has an even number of factors. */
function isReducibleBySwan(m: number, k: number): boolean {
  if (m % 2 === 0) return k % 2 === 0 || (m !== 2 * k && ((m * k) / 2) % 4 < 2);
  const even = k % 2 === 0 ? k : m - k;
  return ((2 * m) % even === 0) === (m % 8 === 1 || m % 8 === 7);
}

/**
 * Tries every way to give `f` a constant term and `count` more terms below x^limit, in ascending order of integer
 * value, and stops with `f` holding the first that is accepted.
 */
function fillTerms(f: bigint[], p: bigint, count: number, limit: number, accept: () => boolean): boolean {
  for (let degree = count; degree < (count ? limit : 1); degree++) {
    const at = f.length - 1 - degree;
    for (f[at] = 1n; f[at] < p; f[at]++) if (count ? fillTerms(f, p, count - 1, degree, accept) : accept()) return true;
    f[at] = 0n;
  }
  return false;
}

/** The monic irreducible polynomial of degree m ≥ 2 with the fewest terms, and then the smallest integer value. */
export function sparsestIrreducible(p: bigint, m: number, budget?: Budget): bigint[] {
  const f = new Array<bigint>(m + 1).fill(0n);
  f[0] = 1n;
  f[m] = binomialConstant(p, m) ?? 0n;
  if (f[m]) return f;
  const accept = (terms: number): boolean => {
    if (p === 2n && terms === 3) {
      // The reciprocal of a trinomial with k > m / 2 has been tried.
      const k = m - f.indexOf(1n, 1);
      if (2 * k > m || isReducibleBySwan(m, k)) return false;
    }
    return isIrreducibleModulus(p, f, budget);
  };
  // Over GF(2) an even number of terms gives the root 1.
  let terms = 3;
  while (!fillTerms(f, p, terms - 2, m, () => accept(terms))) terms += p === 2n ? 2 : 1;
  return f;
}

/** The modulus of GF(p^m), m ≥ 2, when none is given: the Conway polynomial, or else the sparsest irreducible one. */
export function defaultModulus(p: bigint, m: number): bigint[] {
  const problem = `no default modulus for GF(${show(p)}^${m}) was found`;
  return (
    conwayPolynomial(p, m) ??
    inTime(MODULUS_SEARCH_MS, problem, "pass one as the irreduciblePoly option", (budget) =>
      sparsestIrreducible(p, m, budget),
    )
  );
}
