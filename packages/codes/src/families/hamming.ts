import { LimitError, type Field, type FieldArray, type Integer } from "@gf/core";
import { arithmeticOf, checkCount, checkField, wrap } from "@gf/core/toolkit";
import { erasedPositions, reachOf, type Corrector, type Job } from "../decoders/corrector";
import { SearchCorrector } from "../decoders/search";
import { MAX_LENGTH } from "../limits";
import { LinearCode } from "../linear-code";
import { blankBatch } from "../scheme/batch";
import { CheckedScheme } from "../scheme/checked";
import { Meter } from "../search/effort";

// A column of H is read as an integer in radix q, row 0 the least significant. The columns are the integers whose lowest
// nonzero digit is 1, in ascending order.

/** The position of such a column: for each place, the smaller integers whose lowest nonzero digit is a 1 there. */
function positionOf(column: number, q: number): number {
  let position = 0;
  for (let place = 1; place < column; place *= q) position += Math.ceil((column - place) / (place * q));
  return position;
}

class HammingScheme<E extends Integer> extends CheckedScheme<E> {
  readonly title = "Hamming code";
  override readonly distance = 3;

  constructor(field: Field<E>, r: number) {
    const q = Number(field.order);
    const n = Math.round((q ** r - 1) / (q - 1));
    if (!(n <= MAX_LENGTH)) {
      throw new LimitError(
        `a code has at most 2^24 symbols, and the Hamming code of order ${r} over ${field.name} has more`,
      );
    }
    super(field, n, n - r);
    this.known.coveringRadius = 1;
  }

  protected override buildParityCheck(): FieldArray<E> {
    const { field, n, k } = this;
    const q = Number(field.order);
    const end = n * (q - 1) + 1;
    const { data } = blankBatch(field, n - k, n);
    for (let place = 1; place < end; place *= q) {
      for (let column = place; column < end; column += place * q) {
        for (let at = positionOf(column, q), rest = column; rest > 0; at += n, rest = Math.floor(rest / q))
          data[at] = rest % q;
      }
    }
    return wrap(field, data, [n - k, n]);
  }

  protected override buildCorrector(): Corrector {
    return {
      algorithm: "syndrome as position",
      distance: 3,
      correct: (job) => {
        this.#correct(job);
      },
    };
  }

  #correct(job: Job): void {
    const { field, n, k } = this;
    const arithmetic = arithmeticOf(field);
    const [q, r] = [Number(field.order), n - k];
    const { data, count } = job.words;
    const syndromes = this.syndromes(job.words) as Uint32Array;
    const [search, meter] = [new SearchCorrector(this, 3), new Meter(job.budget)];
    for (let row = 0; row < count; row++) {
      const erased = erasedPositions(job, row);
      let lead = row * r;
      while (lead < (row + 1) * r && syndromes[lead] === 0) lead++;
      if (erased.length > 0) {
        search.correctRow(job, row, erased, meter);
      } else if (lead < (row + 1) * r) {
        job.errors[row] = reachOf(job, 3, 0) > 0 ? 1 : -1;
        if (job.errors[row] < 0) continue;
        const scale = arithmetic.inv(syndromes[lead]);
        let column = 0;
        for (let i = (row + 1) * r - 1; i >= row * r; i--)
          column = column * q + Number(arithmetic.mul(syndromes[i], scale));
        const at = row * n + positionOf(column, q);
        data[at] = arithmetic.sub(data[at], syndromes[lead]);
      }
    }
  }
}

/**
 * The perfect [n, n - r, 3] code with n = (q^r - 1) / (q - 1), for r ≥ 2. Over a prime field it has Sage's matrices.
 *
 * @example
 * ```ts
 * import { HammingCode } from "@gf/codes";
 * import { GF } from "@gf/core";
 *
 * console.log(String(new HammingCode(GF(3), 3))); // → [13, 10, 3] Hamming code over GF(3)
 * ```
 */
export class HammingCode<E extends Integer = Integer> extends LinearCode<E> {
  constructor(field: Field<E>, r: number) {
    super(new HammingScheme(checkField(field, "HammingCode"), checkCount(r, "the order r", 2)));
  }
}
