import type { Budget, Raw } from "@gf/core/toolkit";
import { divide } from "../divide/modulus";
import type { Dense, Ring } from "../ring";
import { halfGcd, step, type OnQuotient, type Reduction } from "./half-gcd";
import { chain, identity } from "./matrix";

/** A shorter gcd ends too soon to be worth reading the clock. */
const UNCHECKED_LENGTH = 256;

/** The last remainder of Euclid's algorithm that is not zero. */
function lastRemainder(ring: Ring, a: Dense, b: Dense, onQuotient?: OnQuotient): Dense {
  while (b.length > 0) {
    const { quotient, remainder } = divide(ring, a, b);
    onQuotient?.(quotient);
    [a, b] = b.length < ring.thresholds.halfGcd ? [b, remainder] : halfGcd(ring, [b, remainder], onQuotient).pair;
  }
  return a;
}

/** The monic greatest common divisor, or 0 for two zeros. */
export function gcd(ring: Ring, a: Dense, b: Dense, budget?: Budget): Dense {
  const check = budget?.check.bind(budget, undefined);
  return ring.monic(lastRemainder(ring, a, b, a.length > UNCHECKED_LENGTH ? check : undefined));
}

/** The monic gcd = s · a + t · b, with the least s and t. */
export function egcd(ring: Ring, a: Dense, b: Dense): { gcd: Dense; s: Dense; t: Dense } {
  let state: Reduction = { pair: [a, b], matrix: identity(ring) };
  while (state.pair[1].length > 0) {
    state = step(ring, state);
    if (state.pair[1].length < ring.thresholds.halving) continue;
    const { pair, matrix } = halfGcd(ring, state.pair);
    state = { pair, matrix: chain(ring, state.matrix, matrix) };
  }
  const [last] = state.pair;
  const [[s], [t]] = state.matrix;
  const unit = last.length > 0 ? ring.scalars.inv(ring.lead(last)) : ring.scalars.one;
  return { gcd: ring.scale(last, unit), s: ring.scale(s, unit), t: ring.scale(t, unit) };
}

/** The determinant of the Sylvester matrix, from the degrees and leading coefficients of Euclid's quotients. */
export function resultant(ring: Ring, a: Dense, b: Dense): Raw {
  const { scalars } = ring;
  const signed = (x: Raw, m: number, n: number): Raw => (m & n & 1 ? scalars.neg(x) : x);
  if (a.length === 0 || b.length === 0) return scalars.zero;
  if (a.length < b.length) return signed(resultant(ring, b, a), a.length - 1, b.length - 1);
  const degrees = [a.length - 1];
  const leads = [ring.lead(a)];
  const last = lastRemainder(ring, a, b, (quotient) => {
    degrees.push(degrees[degrees.length - 1] - (quotient.length - 1));
    leads.push(scalars.mul(leads[leads.length - 1], scalars.inv(ring.lead(quotient))));
  });
  if (last.length > 1) return scalars.zero;
  // res(u, v) = (-1)^(deg u · deg v) · lead(v)^(deg u - deg r) · res(v, r), where r = u mod v.
  let result = scalars.one;
  for (let i = 1; i < degrees.length; i++) {
    const drop = degrees[i - 1] - (degrees.at(i + 1) ?? 0);
    result = signed(scalars.mul(result, scalars.pow(leads[i], drop)), degrees[i - 1], degrees[i]);
  }
  return result;
}
