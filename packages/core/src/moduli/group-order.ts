import type { PrimeFactor } from "../integers/factor/factor";
import { factorize } from "../integers/factor/factorize";
import type { Budget } from "../toolkit/budget";
import { BoundedCache } from "../toolkit/cache";
import { CACHED_GROUP_ORDERS } from "../limits";

const cache = /* @__PURE__ */ new BoundedCache<bigint, readonly PrimeFactor[]>(CACHED_GROUP_ORDERS);

/** The prime factors of p^m - 1, the order of the multiplicative group of GF(p^m), ascending. */
export function factorGroupOrder(p: bigint, m: number, budget: Budget): readonly PrimeFactor[] {
  const order = p ** BigInt(m) - 1n;
  return cache.get(order, () => Object.freeze(factorize(order, budget).map((entry) => Object.freeze(entry))));
}
