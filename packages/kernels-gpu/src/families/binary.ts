import type { FieldSpec } from "@gf/core/backend";
import { fromDigits } from "@gf/core/toolkit";
import { laneOnes, repeat, wordCount, wordsOf } from "../shader/text";
import { AS_STORED, type Family } from "./family";

/** GF(2^m) up to 32 bits, by shift and add on all the lanes of a word. Tables would cost a gather for each lane. */
export function binary(field: FieldSpec, lanes: number): Family {
  const { degree: m, itemsize, modulus } = field;
  const ones = `${laneOnes(lanes, itemsize)}u`;
  // Each lane of `top` and of a's bit is 0 or 1, so multiplying by less than 2^m carries into no other lane.
  const step = (i: string): string => `sum ^= x & (((a >> ${i}) & ${ones}) * ${2 ** m - 1}u); x = times_x(x);`;
  // Unrolled, the products of one b by several a share its multiples.
  const steps = m > 16 ? `for (var i = 0u; i < ${m}u; i++) { ${step("i")} }` : repeat(m, (i) => step(`${i}u`));
  const code = /* wgsl */ `
    ${AS_STORED}
    fn add(a: E, b: E) -> E { return a ^ b; }
    fn sub(a: E, b: E) -> E { return a ^ b; }
    fn times_x(a: E) -> E {
      let top = (a >> ${m - 1}u) & ${ones};
      return ((a ^ (top << ${m - 1}u)) << 1u) ^ (top * ${fromDigits(modulus.slice(1), 2n)}u);
    }
    fn product(a: E, b: E) -> E { ${m === 1 ? "return a & b;" : `var sum = 0u; var x = b; ${steps} return sum;`} }`;
  return { field, algorithm: m === 1 ? "AND" : "shift and add", lanes, code, bytes: 4, cost: 12 * m };
}

/** GF(2^m) past 32 bits, by Horner's rule on the bits of one factor. */
export function wideBinary(field: FieldSpec): Family {
  const { degree: m, modulus } = field;
  const n = wordCount(field);
  // With its leading term, where that fits, the modulus also clears the bit that was shifted out.
  const f = wordsOf(fromDigits(modulus, 2n), n);
  const each = (word: (j: number) => string): string => `E(${repeat(n, word, ", ")})`;
  const shifted = (x: string, j: number): string => `((${x}[${j}] << 1u)${j > 0 ? ` | (${x}[${j - 1}] >> 31u)` : ""})`;
  const leading = (x: string): string => `0u - ((${x}[${(m - 1) >> 5}] >> ${(m - 1) & 31}u) & 1u)`;
  const code = /* wgsl */ `
    ${AS_STORED}
    fn add(a: E, b: E) -> E { return ${each((j) => `a[${j}] ^ b[${j}]`)}; }
    fn sub(a: E, b: E) -> E { return add(a, b); }
    fn product(a: E, b: E) -> E {
      var sum = E();
      var rest = b;
      for (var i = 0u; i < ${m}u; i++) {
        let over = ${leading("sum")};
        let take = ${leading("rest")};
        sum = ${each((j) => `${shifted("sum", j)} ^ (over & ${f[j]}u) ^ (take & a[${j}])`)};
        rest = ${each((j) => shifted("rest", j))};
      }
      return sum;
    }`;
  return { field, algorithm: "shift and add", lanes: 1, code, bytes: 4 * n, cost: 10 * n * m };
}
