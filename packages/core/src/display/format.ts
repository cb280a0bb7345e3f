import { isVariable } from "../text/terms";
import { checkChoice, show } from "../toolkit/arguments";

/** How elements are written: `27`, `x^4 + x^3 + x + 1` or `α^248`. */
export type Repr = "int" | "poly" | "power";

/** How elements are written. */
export interface FormatOptions {
  /** The default follows the field, and then the print options. */
  repr?: Repr;
  /** The default is `"x"` in `"poly"` and `"α"` in `"power"`. */
  variable?: string;
}

export function checkFormat({ repr, variable }: FormatOptions): {
  repr: Repr | undefined;
  variable: string | undefined;
} {
  if (variable !== undefined && (typeof variable !== "string" || !isVariable(variable))) {
    const message = `variable must be one letter, perhaps with an index as in "x_1" or "z8", got ${show(variable)}`;
    throw typeof variable === "string" ? new RangeError(message) : new TypeError(message);
  }
  return { repr: repr === undefined ? repr : checkChoice(repr, "repr", ["int", "poly", "power"]), variable };
}
