import { GF, registerBackend } from "@gf/core";
import { Random } from "@gf/core/toolkit";
import { wasm } from "@gf/kernels-wasm";
import { Poly } from "../src";
import { createRing } from "../src/ring";
import { trim } from "./naive";

registerBackend(wasm());

export const BABY_BEAR = GF(2013265921);
export const GOLDILOCKS = GF(2n ** 64n - 2n ** 32n + 1n);
export const MERSENNE_61 = GF(2n ** 61n - 1n);

/** One field for each way that a product can take. */
export const FIELDS = [
  GF(2),
  GF(3),
  GF(7n),
  GF(9),
  GF(256),
  GF(257),
  GF(2, 32),
  GF(65521, 2),
  BABY_BEAR,
  GF(4294967291),
  GOLDILOCKS,
  MERSENNE_61,
  GF(2n ** 255n - 19n),
  GF(2n, 67),
  GF(2n ** 61n - 1n, 2),
];

const SMALL = { toeplitz: 20, karatsuba: 8, newton: 3, halving: 3, halfGcd: 4, leaf: 2, tree: 3 };

/** Crossovers under which operands of a few dozen coefficients reach every algorithm. */
export const TUNINGS = {
  measured: {},
  toom: { ...SMALL, ntt: Infinity, lifting: Infinity, pieces: 5, kernelSum: 4, kernelMultiple: 4 },
  karatsuba: { ...SMALL, pieces: 2, ntt: Infinity, lifting: Infinity, sparsity: 2, squaring: 0 },
  transforms: { ...SMALL, ntt: 4, lifting: 6, sparsity: 2, squaring: 100 },
  blocks: { ...SMALL, ntt: 3, lifting: 6, karatsuba: 40, largestKernel: 16, directTransform: 2 },
};

/** A polynomial's coefficients as `naive` has them. */
export const listOf = (f) => trim(f.coeffs.toArray());

/** Seeded operands over one field, whose arithmetic uses these crossovers. */
export class Source extends Random {
  constructor(F, tuning = {}, seed = 1) {
    super(seed);
    this.F = F;
    this.ring = createRing(F, tuning);
  }

  /** It leans to 0 and q - 1. */
  elements(length) {
    const q = BigInt(this.F.order);
    const style = this.below(4);
    const draw = () => (style === 0 ? q - 1n : style === 1 && this.below(4) > 0 ? 0n : this.belowBig(q));
    return Array.from({ length }, () => this.F.element(draw()));
  }

  of(like) {
    return new Poly(this.ring, this.ring.zero).add(like);
  }

  /** One with exactly this many coefficients. */
  poly(length) {
    const list = this.elements(length);
    if (length > 0 && !list[0]) list[0] = this.F.one;
    return new Poly(this.ring, Poly.from(this.F, list).body);
  }
}

/** Each field under each tuning, for `test.each`. */
export function everyTuning(fields = FIELDS) {
  return fields.flatMap((F) => Object.entries(TUNINGS).map(([name, tuning]) => [F.name, name, F, tuning]));
}
