import type { Field, Integer } from "@gf/core";
import type { Store } from "@gf/core/backend";
import { arithmeticOf, checkField, type Raw } from "@gf/core/toolkit";
import { Poly } from "@gf/poly";
import { reachOf, type Corrector } from "../decoders/corrector";
import { blankBatch, type Batch } from "../scheme/batch";
import { CyclicScheme } from "../scheme/cyclic";
import { checkCodeLength } from "../scheme/input";
import { CyclicCode } from "./cyclic";

/** Each word becomes its commonest symbol, which is a nearest codeword. */
function pluralityVote(field: Field, n: number): Corrector {
  const arithmetic = arithmeticOf(field);
  return {
    algorithm: "plurality vote",
    distance: n,
    correct(job) {
      const { words, erased, errors } = job;
      for (let row = 0, start = 0; row < words.count; row++, start += n) {
        const votes = new Map<Raw, number>();
        let [winner, most, voters] = [arithmetic.zero, 0, 0];
        for (let i = start; i < start + n; i++) {
          if (erased?.[i]) continue;
          const symbol = arithmetic.get(words.data, i);
          const count = (votes.get(symbol) ?? 0) + 1;
          votes.set(symbol, count);
          voters++;
          if (count > most) [winner, most] = [symbol, count];
        }
        errors[row] = voters - most <= reachOf(job, n, n - voters) ? voters - most : -1;
        if (errors[row] >= 0) for (let i = start; i < start + n; i++) arithmetic.set(words.data, i, winner);
      }
    },
  };
}

class RepetitionScheme<E extends Integer> extends CyclicScheme<E> {
  readonly title = "Repetition code";
  override readonly distance = this.n;

  constructor(field: Field<E>, n: number) {
    super(field, n, 1, true);
    // The farthest word uses every symbol as evenly as it can.
    this.known.coveringRadius = n - Math.max(1, Math.ceil(n / Number(field.order)));
  }

  protected buildGeneratorPoly(): Poly<E> {
    return Poly.from(this.field, this.field.ones(this.n));
  }

  /** The differences of neighbours, which the product with H gives in n² steps. */
  override syndromes({ data, count }: Batch): Store {
    const { field, n } = this;
    const syndromes = blankBatch(field, count, n - 1).data;
    for (let row = 0; row < count; row++) {
      arithmeticOf(field).subRun(n - 1, syndromes, row * (n - 1), data, row * n + 1, data, row * n);
    }
    return syndromes;
  }

  protected override buildCorrector(): Corrector {
    return pluralityVote(this.field, this.n);
  }
}

/**
 * The [n, 1, n] code that repeats one symbol. Its dual is the code of one parity check.
 *
 * @example
 * ```ts
 * import { RepetitionCode } from "@gf/codes";
 * import { GF } from "@gf/core";
 *
 * console.log(new RepetitionCode(GF(7), 5).decode([4, 4, 0, 4, 6])); // → GF([4], order=7)
 * ```
 */
export class RepetitionCode<E extends Integer = Integer> extends CyclicCode<E> {
  constructor(field: Field<E>, n: number) {
    super(new RepetitionScheme(checkField(field, "RepetitionCode"), checkCodeLength(n)));
  }
}
