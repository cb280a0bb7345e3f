import type { Field, FieldArray, Integer } from "@gf/core";
import { rowReduce } from "@gf/linalg";
import { Poly } from "@gf/poly";
import { extended } from "../../derived/positions";
import { Scheme } from "../../scheme/scheme";

/** Sage's generator polynomials, lowest degree first, which is also the first row of its generator matrices. */
const FIRST_ROW = { 2: [1, 0, 1, 0, 1, 1, 1, 0, 0, 0, 1, 1], 3: [2, 0, 1, 2, 1, 1] };

/** By length, the covering radius and the number of codewords of each weight that occurs. */
const KNOWN: Record<number, { radius: number; weights: Partial<Record<number, number>> }> = {
  23: { radius: 3, weights: { 0: 1, 7: 253, 8: 506, 11: 1288, 12: 1288, 15: 506, 16: 253, 23: 1 } },
  24: { radius: 4, weights: { 0: 1, 8: 759, 12: 2576, 16: 759, 24: 1 } },
  11: { radius: 2, weights: { 0: 1, 5: 132, 6: 132, 8: 330, 9: 110, 11: 24 } },
  12: { radius: 3, weights: { 0: 1, 6: 264, 9: 440, 12: 24 } },
};

/** One of the four Golay codes, with Sage's matrices. */
export class GolayScheme<E extends Integer = Integer> extends Scheme<E> {
  readonly title: string;
  override readonly cyclic: boolean;
  override readonly distance: number;
  readonly q: 2 | 3;
  readonly extended: boolean;

  constructor(field: Field<E>, isExtended: boolean) {
    const q = Number(field.order) as 2 | 3;
    const k = FIRST_ROW[q].length;
    super(field, 2 * k - (isExtended ? 0 : 1), k);
    const { radius, weights } = KNOWN[this.n];
    this.q = q;
    this.extended = isExtended;
    this.title = isExtended ? "Extended Golay code" : "Golay code";
    this.cyclic = !isExtended;
    this.distance = Number(Object.keys(weights)[1]);
    this.known.coveringRadius = radius;
    this.known.weights = Array.from({ length: this.n + 1 }, (_, w) => BigInt(weights[w] ?? 0));
  }

  /** The perfect code's, monic, with the first symbol as the highest degree. */
  get generatorPoly(): Poly<E> {
    return Poly.from(this.field, FIRST_ROW[this.q]).monic();
  }

  protected buildGenerator(): FieldArray<E> {
    const { field, k, q } = this;
    const shifts = field.zeros([k, 2 * k - 1]);
    for (let i = 0; i < k; i++) shifts.select(i, `${i}:${i + k}`).assign(FIRST_ROW[q]);
    return this.extended ? rowReduce(extended(shifts)) : shifts;
  }

  protected override buildParityCheck(): FieldArray<E> {
    return this.extended ? this.generator : super.buildParityCheck();
  }
}
