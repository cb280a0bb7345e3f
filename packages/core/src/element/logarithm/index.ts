import type { Arithmetic, Raw } from "../../arithmetic/arithmetic";
import { NoSolutionError } from "../../errors";
import { gcdBig } from "../../integers/euclid";
import { invMod } from "../../integers/modular";
import { CACHED_BASES, MAX_BABY_STEPS } from "../../limits";
import { show } from "../../toolkit/arguments";
import type { Budget } from "../../toolkit/budget";
import { BoundedCache } from "../../toolkit/cache";
import { orderFactorsOf } from "../order";
import { tablesFor } from "../tables";
import { pohligHellman, type Solver } from "./pohlig-hellman";

const solvers = /* @__PURE__ */ new BoundedCache<string, Solver>(CACHED_BASES);

/** With logarithms to the tables' own base, base^e = x is the congruence e · log(base) ≡ log(x) (mod q - 1). */
function byTables(log: Uint32Array, base: Raw): Solver {
  const units = log.length - 1;
  const step = log[Number(base)];
  if (step === 1) return (x) => log[Number(x)];
  const index = Number(gcdBig(BigInt(step), BigInt(units)));
  const inverse = invMod(step / index, units / index);
  return (x) => (log[Number(x)] % index ? undefined : ((log[Number(x)] / index) * inverse) % (units / index));
}

function bySubgroups(F: Arithmetic, base: Raw, budget: Budget): Solver {
  return solvers.get(`${F.spec.key}:${base}`, () => {
    const primes = orderFactorsOf(F, budget)(base);
    const largePrimes = primes.filter((prime) => prime > 2 ** 16).length;
    return pohligHellman(F, base, primes, Math.floor(MAX_BABY_STEPS / Math.max(1, largePrimes)));
  });
}

/** The function from x to the least e ≥ 0 with base^e = x, or `NoSolutionError`, prepared for `count` elements. */
export function logarithmOf(F: Arithmetic, base: Raw, count: number, budget: Budget): (x: Raw) => Raw {
  if (base === F.zero) throw new NoSolutionError("there are no logarithms to the base 0");
  const tables = tablesFor(F, count);
  const solve = tables ? byTables(tables.log, base) : bySubgroups(F, base, budget);
  return (x) => {
    const e = x === F.zero ? undefined : solve(x, budget);
    if (e === undefined) throw new NoSolutionError(`${show(x)} has no logarithm: it is not a power of ${show(base)}`);
    return e;
  };
}
