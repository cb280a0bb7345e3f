import type { Budget } from "../toolkit/budget";
import { binaryRing } from "./binary-ring";
import { oddRing } from "./odd-ring";
import type { QuotientRing } from "./quotient-ring";

/** Most reducible polynomials have a factor of at most this degree, so looking for one ends most tests early. */
const SMALL_DEGREE = 12;

/** Rabin's test: f of degree m is irreducible iff it divides x^(p^m) - x and is coprime to x^(p^d) - x for d | m. */
function passesRabin<R>(ring: QuotientRing<R>, m: number, budget?: Budget): boolean {
  let conjugate = ring.x;
  for (let d = 1; d < m; d++) {
    conjugate = ring.frobenius(conjugate);
    if (d % 16 === 1) budget?.check();
    if ((d <= SMALL_DEGREE || m % d === 0) && ring.sharedDegree(conjugate) > 0) return false;
  }
  return ring.sharedDegree(ring.frobenius(conjugate)) === m;
}

/** Whether a monic polynomial over GF(p), highest degree first, is irreducible. */
export function isIrreducibleModulus(p: bigint, coefficients: readonly bigint[], budget?: Budget): boolean {
  const m = coefficients.length - 1;
  if (m < 2) return m === 1;
  if (p !== 2n) return passesRabin(oddRing(p, coefficients), m, budget);
  const exponents: number[] = [];
  for (let i = 0; i <= m; i++) if (coefficients[i]) exponents.push(m - i);
  return passesRabin(binaryRing(exponents), m, budget);
}
