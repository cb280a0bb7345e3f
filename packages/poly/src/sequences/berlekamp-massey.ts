import type { Integer, ReadonlyFieldArray } from "@gf/core";
import { checkFieldArray } from "@gf/core/toolkit";
import { apply, chain, identity, type Matrix, type Pair } from "../gcd/matrix";
import { Poly } from "../poly/poly";
import { ringOf, type Dense, type Ring, type Vector } from "../ring";
import { vectorOf } from "../ring/arrays";

/**
 * The characteristic polynomial of the shortest register for a sequence.
 *
 * Massey's algorithm keeps the connection polynomial C and an earlier one B, scaled so that its discrepancy is 1.
 * Each step is linear in the two, and n steps depend on only n discrepancies of each. So they split in halves, and
 * give the very polynomial of the quadratic algorithm, also where the sequence is too short to make it unique.
 */
export function shortestRegister(ring: Ring, sequence: Vector): Dense {
  const { scalars } = ring;
  let complexity = 0;

  const oneByOne = (residues: Pair, start: number, count: number): Matrix => {
    let columns = [...identity(ring), residues];
    for (let i = 0; i < count; i++) {
      const discrepancy = ring.coefficient(columns[2][0], i);
      const grows = discrepancy !== scalars.zero && 2 * complexity <= start + i;
      const inverse = grows ? scalars.inv(discrepancy) : scalars.one;
      if (grows) complexity = start + i + 1 - complexity;
      columns = columns.map(([c, b]) => [
        ring.sub(c, ring.scale(b, discrepancy)),
        ring.shift(grows ? ring.scale(c, inverse) : ring.slice(b, 0, count), 1),
      ]);
    }
    return [columns[0], columns[1]];
  };
  const byHalves = ([c, b]: Pair, start: number, count: number): Matrix => {
    const residues: Pair = [ring.slice(c, 0, count), ring.slice(b, 0, count)];
    if (count < Math.max(2, ring.thresholds.halving)) return oneByOne(residues, start, count);
    const half = count >> 1;
    const first = byHalves(residues, start, half);
    const [u, v] = apply(ring, first, residues);
    return chain(ring, first, byHalves([ring.slice(u, half), ring.slice(v, half)], start + half, count - half));
  };

  const series = ring.fromVector(sequence);
  const steps = byHalves([series, ring.add(ring.one, ring.shift(series, 1))], 0, sequence.length);
  return ring.reverse(apply(ring, steps, [ring.one, ring.x])[0], complexity + 1);
}

/**
 * The monic characteristic polynomial of the shortest linear recurrence that a sequence satisfies.
 * Its degree is the linear complexity. It is unique if the sequence is at least twice as long as that.
 *
 * @example
 * ```ts
 * import { GF } from "@gf/core";
 * import { berlekampMassey } from "@gf/poly";
 *
 * console.log(berlekampMassey(GF(101).array([1, 1, 2, 3, 5, 8]))); // → Poly(x^2 + 100x + 100, GF(101))
 * ```
 */
export function berlekampMassey<E extends Integer>(sequence: ReadonlyFieldArray<E>): Poly<E> {
  const { field } = checkFieldArray(sequence, "berlekampMassey");
  const ring = ringOf(field);
  ring.checkLength(sequence.size + 1);
  return new Poly(ring, shortestRegister(ring, vectorOf(field, sequence, "a sequence")));
}
