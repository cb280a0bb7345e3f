import { arithmeticOf } from "../../../arithmetic";
import { copyElements } from "../../../arithmetic/copy";
import type { Kernel } from "../../kernel";
import type { KeyEquation } from "../../kernels/algebraic";
import type { FieldSpec } from "../../operands";

/** Scratch up to this many elements is kept, since allocating it costs as much as solving one short word. */
const KEPT = 1024;

/** Berlekamp and Massey's algorithm, started from the erasures. It works on Λ, which is σ reversed. */
export function keyEquation(field: FieldSpec): Kernel<KeyEquation> {
  const arithmetic = arithmeticOf(field);
  const { limbs, zero, one } = arithmetic;
  const kept = arithmetic.allocate(KEPT);
  const run: KeyEquation = (count, length, syndromes, locators, degrees) => {
    const size = length + 1;
    const work = 3 * size > KEPT ? arithmetic.allocate(3 * size) : kept;
    const copy = (n: number, to: number, from: number): void => {
      copyElements(limbs, n, work, to, 1, work, from, 1);
    };
    for (let word = 0; word < count; word++) {
      const s = syndromes.offset + word * length;
      const l = locators.offset + word * size;
      const erased = degrees[word];
      // Λ is at 0. Λ as it was before it last grew, and a spare, take turns in the other two places.
      let before = size;
      for (let i = 0; i < size; i++) arithmetic.set(work, i, i ? zero : one);
      for (let i = 0; i < erased; i++) {
        copy(i + 1, before, 0);
        arithmetic.axpyRun(i + 1, work, 1, work, before, arithmetic.neg(arithmetic.get(locators.data, l + i)));
      }
      copy(erased + 1, before, 0);
      let degree = erased;
      let terms = erased + 1;
      let scale = arithmetic.neg(one);
      for (let i = erased, shift = 1; i < length && 2 * degree - erased <= length; i++, shift++) {
        const discrepancy = arithmetic.dotRun(degree + 1, work, 0, syndromes.data, s + i, -1);
        if (discrepancy === zero) continue;
        const grows = 2 * degree <= i + erased;
        if (grows) copy(degree + 1, 3 * size - before, 0);
        arithmetic.axpyRun(terms, work, shift, work, before, arithmetic.mul(discrepancy, scale));
        if (!grows) continue;
        before = 3 * size - before;
        terms = degree + 1;
        degree = i + 1 + erased - degree;
        scale = arithmetic.neg(arithmetic.inv(discrepancy));
        shift = 0;
      }
      degrees[word] = degree = 2 * degree - erased > length ? -1 : degree;
      for (let i = 0; i < degree; i++) {
        arithmetic.set(work, size + degree - 1 - i, arithmetic.dotRun(i + 1, work, 0, syndromes.data, s + i, -1));
      }
      for (let i = 0; i < size; i++) {
        arithmetic.set(locators.data, l + i, i <= degree ? arithmetic.get(work, degree - i) : zero);
        if (i < length) arithmetic.set(syndromes.data, s + i, i < degree ? arithmetic.get(work, size + i) : zero);
      }
    }
  };
  return { algorithm: `Berlekamp-Massey by ${arithmetic.algorithm}`, run };
}
