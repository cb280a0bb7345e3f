import type { Raw } from "../arithmetic/arithmetic";
import { calculate } from "../arithmetic/calculate";
import { fromDigits } from "../arithmetic/digits";
import { specOf } from "../field/spec";

/**
 * The lists of entries (a₁, ..., a₅) that have the given a₁, a₂ and a₅ and are compatible with the Conway polynomial
 * `cubic`, for odd p. There are two at most, which lets the table leave out a₃ and a₄, a third of all its bits.
 *
 * With γ a root of the cubic c, such a sextic is the product of the three conjugates of x² - τx + γ. Its a₁ is the trace
 * of τ and its a₅ that of gτ / γ, so by Euler's formula τ = (a₁γ² + kγ + a₅) / c'(γ). Then a₂ is a quadratic in k.
 */
export function compatibleSextics(p: number, cubic: readonly bigint[], [a1, a2, a5]: readonly number[]): number[][] {
  const P = BigInt(p);
  const F = calculate(specOf(P, cubic, "calculate"));
  const element = (...digits: number[]): Raw => F.from(fromDigits(digits.map(BigInt), P));
  const scale = F.inv(element(3 % p, (2 * Number(cubic[1])) % p, Number(cubic[2])));
  const entriesAt = (k: number): number[] => {
    let [tau, gamma] = [F.mul(element(a1, k, a5), scale), element(1, 0)];
    let product = [F.one];
    for (let i = 0; i < 3; i++, tau = F.pow(tau, p), gamma = F.pow(gamma, p)) {
      const padded = [F.zero, F.zero, ...product, F.zero, F.zero];
      product = padded.slice(2).map((c, j) => F.add(c, F.add(F.mul(tau, padded[j + 1]), F.mul(gamma, padded[j]))));
    }
    return product.slice(1, -1).map(Number);
  };
  const [y0, y1, y2] = [0, 1, 2].map((k) => entriesAt(k)[1]);
  const found: number[][] = [];
  for (let k = 0; k < p && found.length < 2; k++) {
    if ((y0 + k * (y1 - y0) + ((k * (k - 1)) / 2) * (y2 - 2 * y1 + y0) - a2) % p === 0) found.push(entriesAt(k));
  }
  return found;
}
