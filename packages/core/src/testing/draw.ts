import type { Arithmetic, Raw } from "../arithmetic/arithmetic";
import type { Span, Store } from "../backend/operands";
import { bitLength } from "../integers/bits";
import type { Integer } from "../toolkit/arguments";
import { Random } from "../toolkit/random";

/** How operands are drawn: leaning to the edges, the same without zeros, or all q - 1, which overflows soonest. */
export type Mix = "edges" | "units" | "largest";

/** Elements past this many repeat earlier ones, since drawing a wide one costs more than any kernel. */
const POOL = 509;

/** Seeded operands that lean to the values at which arithmetic goes wrong. */
export class Draw extends Random {
  readonly arithmetic: Arithmetic;

  constructor(arithmetic: Arithmetic, seed: Integer) {
    super(seed);
    this.arithmetic = arithmetic;
  }

  /** One of the choices. */
  pick<T>(choices: readonly T[]): T {
    return choices[this.below(choices.length)];
  }

  /** One element. */
  element(mix: Mix = "edges"): Raw {
    const { order } = this.arithmetic.spec;
    if (mix === "largest") return this.arithmetic.from(order - 1n);
    const near = (x: bigint): bigint => (x + order + BigInt(this.below(3) - 1)) % order;
    const kind = this.below(8);
    const x =
      kind > 2 ? this.belowBig(order) : near([0n, order >> 1n, 1n << BigInt(this.below(bitLength(order)))][kind]);
    return this.arithmetic.from(x === 0n && mix === "units" ? 1n : x);
  }

  /** A store of elements. */
  elements(length: number, mix: Mix = "edges"): Store {
    const { arithmetic } = this;
    const data = arithmetic.allocate(length);
    const fresh = Math.min(length, POOL);
    for (let i = 0; i < fresh; i++) arithmetic.set(data, i, this.element(mix));
    for (let i = fresh, n; i < length; i += n) {
      const from = this.below(POOL);
      n = Math.min(length - i, POOL - from);
      data.copyWithin(i * arithmetic.limbs, from * arithmetic.limbs, (from + n) * arithmetic.limbs);
    }
    return data;
  }

  /** Elements at an odd offset, amid others that a kernel must leave alone, in a view that is itself offset. */
  span(length: number, mix: Mix = "edges"): Span {
    const [skipped, offset] = [this.below(2), this.below(6)];
    const data = this.elements(skipped + offset + length + 3, mix);
    return { data: data.subarray(skipped * this.arithmetic.limbs), offset };
  }
}
