import type { FieldSpec } from "@gf/core/backend";
import { repeat, wordCount, wordsOf } from "../shader/text";
import { AS_STORED, type Family } from "./family";
import { inverseWord, WORD_CODE } from "./words";

/** 2^64 - 2^32 + 1. */
export const GOLDILOCKS = 0xffffffff00000001n;

/** Sums and differences of n words modulo p, and `trim(t, top)`, which reduces t + top · 2^(32n) < 2p. */
function additiveCode(field: FieldSpec): string {
  const n = wordCount(field);
  const p = wordsOf(field.order, n);
  /** Declares NAME0 and on, the words of a sum or difference with their carries. */
  const chain = (name: string, op: string, operands: (j: number) => string): string =>
    repeat(n, (j) => `let ${name}${j} = ${op}(${operands(j)}, ${j > 0 ? `${name}${j - 1}.y` : "0u"});`);
  const each = (word: (j: number) => string): string => `E(${repeat(n, word, ", ")})`;
  return /* wgsl */ `
    ${AS_STORED}
    ${WORD_CODE}
    fn trim(t: E, top: u32) -> E {
      ${chain("d", "sbb", (j) => `t[${j}], ${p[j]}u`)}
      let is_below = top < d${n - 1}.y;
      return ${each((j) => `select(d${j}.x, t[${j}], is_below)`)};
    }
    fn add(a: E, b: E) -> E {
      ${chain("s", "adc", (j) => `a[${j}], b[${j}]`)}
      return trim(${each((j) => `s${j}.x`)}, s${n - 1}.y);
    }
    fn sub(a: E, b: E) -> E {
      ${chain("d", "sbb", (j) => `a[${j}], b[${j}]`)}
      ${chain("s", "adc", (j) => `d${j}.x, ${p[j]}u * d${n - 1}.y`)}
      return ${each((j) => `s${j}.x`)};
    }`;
}

/** The Goldilocks prime, where 2^64 = 2^32 - 1 and 2^96 = -1, so a reduction takes no product. */
export function goldilocks(field: FieldSpec): Family {
  const code = /* wgsl */ `
    ${additiveCode(field)}
    fn product(a: E, b: E) -> E {
      let w0 = mac(a[0], b[0], 0u, 0u);
      let cross = mac(a[1], b[0], w0.y, 0u);
      let w1 = mac(a[0], b[1], cross.x, 0u);
      let high = mac(a[1], b[1], cross.y, w1.y);
      // high.x · (2^32 - 1), which is below p.
      let folded = E(0u - high.x, high.x - u32(high.x != 0u));
      return sub(add(trim(E(w0.x, w1.x), 0u), folded), E(high.y, 0u));
    }`;
  return { field, algorithm: "Goldilocks reduction", lanes: 1, code, bytes: 8, cost: 160 };
}

/** Any prime of several words, by Montgomery's product with the reduction interleaved. */
export function widePrime(field: FieldSpec): Family {
  const n = wordCount(field);
  const p = wordsOf(field.order, n);
  const column = (j: number): string =>
    `s = mac(a[${j}], rest[0], t[${j}], s.y); r = mac(m, ${p[j]}u, s.x, r.y); t[${j - 1}] = r.x;`;
  // Each round leaves t + top · 2^(32n) below 2p. The words of b move down, so that no index is computed
  // and all stays in registers, while the code grows only with n.
  const code = /* wgsl */ `
    ${additiveCode(field)}
    fn product(a: E, b: E) -> E {
      var t = E();
      var top = 0u;
      var rest = b;
      for (var i = 0u; i < ${n}u; i++) {
        var s = mac(a[0], rest[0], t[0], 0u);
        let m = s.x * ${inverseWord(-field.order)}u;
        var r = mac(m, ${p[0]}u, s.x, 0u);
        ${repeat(n - 1, (j) => column(j + 1))}
        let last = adc(s.y, r.y, top);
        t[${n - 1}] = last.x;
        top = last.y;
        rest = E(${repeat(n - 1, (j) => `rest[${j + 1}]`, ", ")}, 0u);
      }
      return trim(t, top);
    }`;
  const radix = 2n ** BigInt(32 * n) % field.order;
  return { field, algorithm: "Montgomery on 32-bit limbs", lanes: 1, code, radix, bytes: 4 * n, cost: 48 * n * n };
}
