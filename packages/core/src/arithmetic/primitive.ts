import { factorGroupOrder } from "../moduli/group-order";
import type { Budget } from "../toolkit/budget";
import type { Arithmetic, Raw } from "./arithmetic";

/** The error of a search that cannot fail in a field. */
export function notAField(): RangeError {
  return new RangeError("the modulus is reducible, so this is not a field; build it without `verify: false`");
}

/** A test of whether an element generates the multiplicative group. Making it factors q - 1. */
export function primitivityTest(arithmetic: Arithmetic, budget: Budget): (x: Raw) => boolean {
  const { characteristic, degree, order } = arithmetic.spec;
  const cofactors = factorGroupOrder(characteristic, degree, budget).map(({ factor }) => (order - 1n) / factor);
  return (x) => x !== arithmetic.zero && cofactors.every((e) => arithmetic.pow(x, e) !== arithmetic.one);
}

/** The primitive element with the smallest integer representation. */
export function smallestPrimitive(arithmetic: Arithmetic, budget: Budget): Raw {
  const { characteristic, degree, order } = arithmetic.spec;
  const isPrimitive = primitivityTest(arithmetic, budget);
  // In an extension the prime subfield has none.
  for (let candidate = degree > 1 ? characteristic : 1n; candidate < order; candidate++) {
    const x = arithmetic.from(candidate);
    if (isPrimitive(x)) {
      if (arithmetic.pow(x, order - 1n) === arithmetic.one) return x;
      break;
    }
    budget.check();
  }
  throw notAField();
}
