import type { Arithmetic, Raw } from "../arithmetic/arithmetic";
import { NoSolutionError } from "../errors";
import { productBig } from "../integers/divisibility";
import { primePower } from "../integers/factor/factor";
import { factorGroupOrder } from "../moduli/group-order";
import type { Budget } from "../toolkit/budget";
import { tablesFor } from "./tables";

/** The function from a unit to the prime factors of its multiplicative order, ascending and with repeats. */
export function orderFactorsOf(F: Arithmetic, budget: Budget): (x: Raw) => bigint[] {
  const { characteristic, degree, order } = F.spec;
  const parts = factorGroupOrder(characteristic, degree, budget).map((entry) => ({
    ...entry,
    exponent: F.from(entry.factor),
    cofactor: F.from((order - 1n) / primePower(entry)),
  }));
  return (x) => {
    const primes: bigint[] = [];
    for (const { factor, multiplicity, exponent, cofactor } of parts) {
      if (F.limbs > 1) budget.check();
      // y lies in the subgroup of order factor^multiplicity, so its last power need not be taken.
      for (let y = F.pow(x, cofactor), left = multiplicity; y !== F.one;) {
        primes.push(factor);
        y = --left > 0 ? F.pow(y, exponent) : F.one;
      }
    }
    return primes;
  };
}

function byTables(log: Uint32Array): (x: Raw) => Raw {
  const units = log.length - 1;
  return (x) => {
    let a = units;
    for (let b = log[Number(x)], rest; b > 0; a = b, b = rest) rest = a % b;
    return units / a;
  };
}

function byFactors(F: Arithmetic, budget: Budget): (x: Raw) => Raw {
  const factorsOf = orderFactorsOf(F, budget);
  return (x) => F.from(productBig(factorsOf(x)));
}

/** The function from an element to its multiplicative order, or `NoSolutionError`, prepared for `count` elements. */
export function multiplicativeOrderOf(F: Arithmetic, count: number, budget: Budget): (x: Raw) => Raw {
  const tables = tablesFor(F, count);
  const orderOf = tables ? byTables(tables.log) : byFactors(F, budget);
  return (x) => {
    if (x === F.zero) throw new NoSolutionError("0 has no multiplicative order: none of its powers is 1");
    return orderOf(x);
  };
}
