import type { Arithmetic } from "../arithmetic/arithmetic";

/** Makes `prepare` run once for each field, and keeps its result for as long as the field lives. */
export function perField<T>(prepare: (arithmetic: Arithmetic) => T): (arithmetic: Arithmetic) => T {
  const prepared = new WeakMap<Arithmetic, T>();
  return (arithmetic) => {
    let value = prepared.get(arithmetic);
    if (value === undefined) prepared.set(arithmetic, (value = prepare(arithmetic)));
    return value;
  };
}
