import { checkFormat, type FormatOptions, type Repr } from "./format";
import { checkChoice, checkCount, checkOptions } from "../toolkit/arguments";
import { runScoped } from "../toolkit/scoped";

/** How arrays and polynomials are written. `repr` and `variable` govern the fields that were built without a `repr`. */
export interface PrintOptions extends FormatOptions {
  /** Whether terms run from the highest degree down (`"desc"`) or from the lowest up. */
  order?: "desc" | "asc";
  /** An array with more elements than this (1000) is shortened with `...`. It may be `Infinity`. */
  threshold?: number;
}

/** The print options in effect. */
export interface ResolvedPrintOptions {
  repr: Repr;
  /** `undefined` for the default of each `repr`. */
  variable: string | undefined;
  order: "desc" | "asc";
  threshold: number;
}

let current: ResolvedPrintOptions = { repr: "int", variable: undefined, order: "desc", threshold: 1000 };

/** A copy of the print options in effect, which {@link setPrintOptions} takes back. */
export function getPrintOptions(): ResolvedPrintOptions {
  return { ...current };
}

/** Changes the print options that it is given, and keeps the others. */
export function setPrintOptions(options: PrintOptions): void {
  checkOptions(options, ["repr", "variable", "order", "threshold"], "setPrintOptions");
  const { repr = current.repr, variable } = checkFormat(options);
  const { order = current.order, threshold = current.threshold } = options;
  current = {
    repr,
    variable: "variable" in options ? variable : current.variable,
    order: checkChoice(order, "order", ["desc", "asc"]),
    threshold: threshold === Infinity ? threshold : checkCount(threshold, "threshold"),
  };
}

/** Calls `fn`, which must be synchronous, under these print options, and returns what it returns. */
export function withPrintOptions<T>(options: PrintOptions, fn: () => T): T {
  return runScoped("withPrintOptions", fn, () => {
    const before = current;
    setPrintOptions(options);
    return () => (current = before);
  });
}
