import type { Integer, ReadonlyFieldArray } from "@gf/core";
import { checkFieldArray, checkOptions } from "@gf/core/toolkit";
import { Poly } from "../poly/poly";
import { ringOf } from "../ring";
import { vectorOf } from "../ring/arrays";
import { berlekampMassey } from "./berlekamp-massey";
import { LFSR, type LFSROptions, type StateOptions, type Wiring } from "./lfsr";

/** The cells are the next outputs, which are the first coefficients of the series. */
const FIBONACCI: Wiring = {
  name: "FibonacciLFSR",
  direction: -1,
  toResidue: ({ ring, f, degree }, state) => ring.slice(ring.mul(ring.fromVector(state), f), degree),
  toState: (modulus, residue) => modulus.divmod(modulus.ring.shift(residue, modulus.degree)).quotient,
};

/** The cells are the residue itself. */
const GALOIS: Wiring = {
  name: "GaloisLFSR",
  direction: 1,
  toResidue: ({ ring }, state) => ring.fromVector(state),
  toState: (_, residue) => residue,
};

function byTaps<E extends Integer>(
  { name, direction }: Wiring,
  taps: ReadonlyFieldArray<E>,
  options: StateOptions = {},
): [Poly<E>, LFSROptions] {
  const { field } = checkFieldArray(taps, `${name}.fromTaps`);
  checkOptions(options, ["state"], `${name}.fromTaps`);
  const ring = ringOf(field);
  const given = vectorOf(field, taps, "taps");
  const rising = ring.fromVector(direction < 0 ? given : ring.elements.reversed(given));
  return [new Poly(ring, ring.sub(ring.one, ring.shift(rising, 1))), { state: options.state, order: given.length }];
}

/**
 * A shift register whose first cell takes the sum of the cells times their taps.
 *
 * @example
 * ```ts
 * import { GF } from "@gf/core";
 * import { FibonacciLFSR, Poly } from "@gf/poly";
 *
 * const register = new FibonacciLFSR(Poly.from(GF(2), "x^3 + x + 1"), { state: [0, 0, 1] });
 * console.log(register.step(8)); // → GF([1, 0, 0, 1, 1, 1, 0, 1], order=2)
 * ```
 */
export class FibonacciLFSR<E extends Integer = Integer> extends LFSR<E> {
  constructor(feedbackPoly: Poly<E>, options?: LFSROptions) {
    super(FIBONACCI, feedbackPoly, options);
  }

  /** The register with these `taps`. */
  static fromTaps<E extends Integer>(taps: ReadonlyFieldArray<E>, options?: StateOptions): FibonacciLFSR<E> {
    return new FibonacciLFSR(...byTaps(FIBONACCI, taps, options));
  }

  /** The shortest register whose outputs start with the sequence. */
  static fromSequence<E extends Integer>(sequence: ReadonlyFieldArray<E>): FibonacciLFSR<E> {
    const characteristic = berlekampMassey(checkFieldArray(sequence, "fromSequence"));
    const order = characteristic.degree;
    return new FibonacciLFSR(characteristic.reverse(), { order, state: sequence.select(`:${order}`).flip() });
  }

  /** The Galois register that has the same outputs from here on. */
  toGalois(): GaloisLFSR<E> {
    return new GaloisLFSR(this.feedbackPoly, { order: this.order, state: this.stateAs(GALOIS) });
  }

  /** A register of its own that has the same outputs from here on. */
  toFibonacci(): FibonacciLFSR<E> {
    return new FibonacciLFSR(this.feedbackPoly, { order: this.order, state: this.state });
  }
}

/** A shift register that adds its output, times each tap, into each cell. */
export class GaloisLFSR<E extends Integer = Integer> extends LFSR<E> {
  constructor(feedbackPoly: Poly<E>, options?: LFSROptions) {
    super(GALOIS, feedbackPoly, options);
  }

  /** The register with these `taps`. */
  static fromTaps<E extends Integer>(taps: ReadonlyFieldArray<E>, options?: StateOptions): GaloisLFSR<E> {
    return new GaloisLFSR(...byTaps(GALOIS, taps, options));
  }

  /** The shortest register whose outputs start with the sequence. */
  static fromSequence<E extends Integer>(sequence: ReadonlyFieldArray<E>): GaloisLFSR<E> {
    return FibonacciLFSR.fromSequence(sequence).toGalois();
  }

  /** The Fibonacci register that has the same outputs from here on. */
  toFibonacci(): FibonacciLFSR<E> {
    return new FibonacciLFSR(this.feedbackPoly, { order: this.order, state: this.stateAs(FIBONACCI) });
  }

  /** A register of its own that has the same outputs from here on. */
  toGalois(): GaloisLFSR<E> {
    return new GaloisLFSR(this.feedbackPoly, { order: this.order, state: this.state });
  }
}
