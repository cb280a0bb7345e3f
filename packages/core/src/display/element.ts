import { toDigits } from "../arithmetic/digits";
import type { ElementLike, Field } from "../field/field";
import { checkFormat, type FormatOptions } from "./format";
import { FACTORING_TIME_MS } from "../limits";
import { formatCoefficients } from "../text/terms";
import { checkOptions, type Integer } from "../toolkit/arguments";
import { getPrintOptions } from "./print-options";

/** The function that writes a field's elements: by these options, then the field's, then the print options. */
export function elementWriter(field: Field, options: FormatOptions = {}, caller = "format"): (x: Integer) => string {
  checkOptions(options, ["repr", "variable"], caller);
  const print = getPrintOptions();
  const fallback = field.options.repr
    ? field.options
    : { ...print, variable: field.options.variable ?? print.variable };
  const given = checkFormat(options);
  const repr = given.repr ?? fallback.repr;
  // A variable chosen for polynomials does not name the primitive element, nor the other way round.
  const variable =
    given.variable ?? (repr === fallback.repr || fallback.repr === "int" ? fallback.variable : undefined);
  if (repr === "int") return String;
  if (repr === "poly") {
    const { characteristic, degree } = field.spec;
    return (x) => formatCoefficients(toDigits(BigInt(x), characteristic, degree), variable ?? "x", print.order);
  }
  return (x) => {
    if (x <= 1) return String(x);
    const exponent = String(field.log(x, { timeLimitMs: FACTORING_TIME_MS }));
    return exponent === "1" ? (variable ?? "α") : `${variable ?? "α"}^${exponent}`;
  };
}

export function formatElement(field: Field, x: ElementLike, options?: FormatOptions): string {
  return elementWriter(field, options)(field.toRaw(x));
}

export function propertiesOf(field: Field): string {
  const properties = {
    name: field.name,
    characteristic: field.characteristic,
    degree: field.degree,
    order: field.order,
    irreduciblePoly: formatCoefficients(field.irreduciblePoly, "x"),
    isPrimitivePoly: field.isPrimitivePoly,
    primitiveElement: field.format(field.primitiveElement, { repr: "poly", variable: "x" }),
  };
  return ["Galois Field:", ...Object.entries(properties).map(([key, value]) => `  ${key}: ${String(value)}`)].join(
    "\n",
  );
}
