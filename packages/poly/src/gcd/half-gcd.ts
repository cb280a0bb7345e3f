import { divide } from "../divide/modulus";
import type { Dense, Ring } from "../ring";
import { apply, chain, identity, type Matrix, type Pair } from "./matrix";

/** Two consecutive remainders of Euclid's algorithm, and the matrix that leads to them. */
export interface Reduction {
  readonly pair: Pair;
  readonly matrix: Matrix;
}

/** Hears of each quotient of Euclid's algorithm, in order. */
export type OnQuotient = (quotient: Dense) => void;

/** One step of Euclid's algorithm. */
export function step(ring: Ring, { pair: [a, b], matrix }: Reduction, onQuotient?: OnQuotient): Reduction {
  const { quotient, remainder } = divide(ring, a, b);
  onQuotient?.(quotient);
  const next = ([u, v]: Pair): Pair => [v, ring.sub(u, ring.mul(quotient, v))];
  return { pair: [b, remainder], matrix: [next(matrix[0]), next(matrix[1])] };
}

/** The steps that the coefficients from x^cut up decide, taken on the whole pair. */
function reduceTop(ring: Ring, [a, b]: Pair, cut: number, onQuotient?: OnQuotient): Reduction {
  const { pair: high, matrix } = halfGcd(ring, [ring.slice(a, cut), ring.slice(b, cut)], onQuotient);
  const low = apply(ring, matrix, [ring.slice(a, 0, cut), ring.slice(b, 0, cut)]);
  const join = (i: number): Dense => ring.add(ring.shift(high[i], cut), low[i]);
  return { pair: [join(0), join(1)], matrix };
}

/**
 * Euclid's algorithm on a and a shorter b, up to the first remainder of a degree below half of a's.
 * It takes O(log n) products, since the first quotients depend only on the highest coefficients.
 */
export function halfGcd(ring: Ring, pair: Pair, onQuotient?: OnQuotient): Reduction {
  const half = pair[0].length >> 1;
  let state: Reduction = { pair, matrix: identity(ring) };
  if (pair[1].length <= half) return state;
  if (pair[0].length < ring.thresholds.halving) {
    while (state.pair[1].length > half) state = step(ring, state, onQuotient);
    return state;
  }
  state = reduceTop(ring, pair, half, onQuotient);
  if (state.pair[1].length > half) state = step(ring, state, onQuotient);
  if (state.pair[1].length <= half) return state;
  const rest = reduceTop(ring, state.pair, 2 * half - (state.pair[0].length - 1), onQuotient);
  return { pair: rest.pair, matrix: chain(ring, state.matrix, rest.matrix) };
}
