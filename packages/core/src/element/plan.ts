import type { Arithmetic, Raw } from "../arithmetic/arithmetic";

/** A function of one element, with the power that it starts from set apart, so that an array can leave it to a backend. */
export interface Plan<T> {
  readonly exponent?: bigint;
  /** The result, from x and x^exponent. */
  readonly finish: (x: Raw, power: Raw) => T;
}

/** Carries out a plan on one element. */
export function evaluate<T>(F: Arithmetic, { exponent, finish }: Plan<T>, x: Raw): T {
  return finish(x, exponent === undefined ? x : F.pow(x, exponent));
}
