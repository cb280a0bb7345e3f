import type { FieldSpec } from "@gf/core/backend";
import { repeat } from "../shader/text";
import type { Family } from "./family";
import { laneCode } from "./lanes";

/** GF(p^m) for odd p, of order up to 2^32 and so with p < 2^16, on its m coefficients, the lowest first. */
export function extension(field: FieldSpec, lanes: number): Family {
  const { characteristic: p, degree: m, modulus } = field;
  const each = (digit: (j: number) => string): string => `E(${repeat(m, digit, ", ")})`;
  // A coefficient plus one product always fits a word, and plus two only for a smaller p.
  const settle = p + 2n * (p - 1n) ** 2n < 2n ** 32n ? "" : " % P";
  /** Coefficient j of sum · x + a · digit, where x^m is minus the rest of the modulus. */
  const next = (j: number): string => {
    const below = j > 0 ? `sum[${j - 1}] + ` : "";
    const fold = (p - modulus[m - j]) % p;
    return `((${below}a[${j}] * digit)${fold > 0n ? `${settle} + sum[${m - 1}] * ${fold}u` : ""}) % P`;
  };
  const code = /* wgsl */ `
    ${laneCode(field, lanes)}
    alias E = array<V, ${m}>;
    fn unpack(w: W) -> E {
      let v = spread(w);
      return ${each((j) => `v / ${p ** BigInt(j)}u % P`)};
    }
    fn pack(a: E) -> W { return gather(${repeat(m, (j) => `a[${j}] * ${p ** BigInt(j)}u`, " + ")}); }
    fn add(a: E, b: E) -> E { return ${each((j) => `add_mod(a[${j}], b[${j}])`)}; }
    fn sub(a: E, b: E) -> E { return ${each((j) => `sub_mod(a[${j}], b[${j}])`)}; }
    fn product(a: E, b: E) -> E {
      var sum = E();
      var rest = b;
      for (var i = 0u; i < ${m}u; i++) {
        let digit = rest[${m - 1}];
        sum = ${each(next)};
        rest = ${each((j) => (j > 0 ? `rest[${j - 1}]` : "V()"))};
      }
      return sum;
    }`;
  return { field, algorithm: "Horner on coefficients", lanes, code, bytes: 4 * lanes * m, cost: 10 * lanes * m * m };
}
