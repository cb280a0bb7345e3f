import { ParseError, type FieldJSON } from "@gf/core";
import { fieldFromJSON, integerFromJSON, integerToJSON, readStored, show, type IntegerJSON } from "@gf/core/toolkit";
import { checkTerms } from "../limits";
import { ringOf, type Ring } from "../ring";
import { termsOf, type Body } from "../sparse/body";
import { fromDegrees } from "./build";

/** The stored form of a polynomial: its field and its nonzero terms. */
export interface PolyJSON {
  format: "gf/poly";
  version: 1;
  field: FieldJSON;
  /** The degrees of the terms, strictly descending. */
  degrees: number[];
  /** The coefficient of each. */
  coeffs: IntegerJSON[];
}

export function polyToJSON(ring: Ring, a: Body): PolyJSON {
  const terms = termsOf(ring, a);
  return {
    format: "gf/poly",
    version: 1,
    field: ring.field.toJSON(),
    degrees: terms.map(({ degree }) => degree),
    coeffs: terms.map(({ coefficient }) => integerToJSON(coefficient)),
  };
}

export function polyFromJSON(value: unknown): [Ring, Body] {
  return readStored(value, "gf/poly", (stored) => {
    const [degrees, coeffs] = ["degrees", "coeffs"].map((name) => {
      const list = stored[name];
      if (!Array.isArray(list)) throw new TypeError(`${name} is ${show(list)}`);
      checkTerms(list.length);
      return Array.from(list, (x) => integerFromJSON(x, `each of ${name}`));
    });
    if (degrees.length !== coeffs.length) {
      throw new ParseError(`the stored "gf/poly" has ${degrees.length} degrees and ${coeffs.length} coeffs`);
    }
    const misplaced = degrees.findIndex((degree, i) => i > 0 && degree >= degrees[i - 1]);
    if (misplaced >= 0) throw new RangeError(`degrees must descend, and entry ${misplaced} does not`);
    const ring = ringOf(fieldFromJSON(stored.field));
    return [ring, fromDegrees(ring, degrees, coeffs)];
  });
}
