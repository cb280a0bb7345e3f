import { NoSolutionError, ShapeError, type ArrayInput, type Field, type FieldArray, type Integer } from "@gf/core";
import type { ReadonlyFieldArray } from "@gf/core";
import { checkCount, checkInteger, checkOptions, readOnly } from "@gf/core/toolkit";
import { Modulus } from "../divide/modulus";
import { checkPoly } from "../poly/input";
import { Poly } from "../poly/poly";
import { summarize } from "../poly/text";
import type { Dense, Ring, Vector } from "../ring";
import { arrayOf, blankArray, vectorOf } from "../ring/arrays";
import { denseOf } from "../sparse/body";

/** The option of `fromTaps`. */
export interface StateOptions {
  /** The first contents of the cells (all 1). */
  state?: ArrayInput;
}

/** The options of a shift register. */
export interface LFSROptions extends StateOptions {
  /** The number of cells, which is the feedback polynomial's degree unless the last taps are zero. */
  order?: number;
}

/** How a kind of register lays out what all have in common. */
export interface Wiring {
  readonly name: string;
  /** The direction in which the taps list the characteristic polynomial's coefficients. */
  readonly direction: 1 | -1;
  toResidue(modulus: Modulus, state: Vector): Dense;
  toState(modulus: Modulus, residue: Dense): Dense;
}

/** The outputs that one division gives, at least. */
const BLOCK = 1 << 16;

/**
 * A linear-feedback shift register over any field, with the feedback polynomial 1 + a₁x + ... + aₙxⁿ.
 * Its outputs satisfy y[t] + a₁ y[t - 1] + ... + aₙ y[t - n] = 0.
 */
export abstract class LFSR<E extends Integer = Integer> {
  /** The field of the cells. */
  readonly field: Field<E>;
  /** 1 + a₁x + ... + aₙxⁿ. */
  readonly feedbackPoly: Poly<E>;
  /** xⁿ + a₁xⁿ⁻¹ + ... + aₙ. */
  readonly characteristicPoly: Poly<E>;
  /** The number of cells n. */
  readonly order: number;
  /** The state that it was built with. */
  readonly initialState: ReadonlyFieldArray<E>;
  readonly #ring: Ring;
  readonly #wiring: Wiring;
  readonly #modulus: Modulus;
  /** The outputs to come are the coefficients of residue / characteristicPoly, as a series in 1 / x. */
  #residue: Dense;

  /** @internal */
  protected constructor(wiring: Wiring, feedbackPoly: Poly<E>, options: LFSROptions = {}) {
    const { ring, body, degree } = checkPoly(feedbackPoly, wiring.name);
    checkOptions(options, ["state", "order"], wiring.name);
    if (Number(feedbackPoly.coefficient(0)) !== 1) {
      throw new RangeError(`a feedback polynomial has the constant term 1, got ${summarize(ring, body, 0)}`);
    }
    this.field = feedbackPoly.field;
    this.feedbackPoly = feedbackPoly;
    this.order = checkCount(options.order ?? degree, "order", degree);
    ring.checkLength(this.order + 1);
    this.#ring = ring;
    this.#wiring = wiring;
    this.#modulus = new Modulus(ring, ring.reverse(denseOf(ring, body), this.order + 1));
    this.characteristicPoly = new Poly(ring, this.#modulus.f);
    this.#residue = this.#residueOf(options.state ?? this.field.ones(this.order));
    this.initialState = this.state;
    Object.freeze(this);
  }

  #residueOf(state: unknown): Dense {
    const cells = vectorOf(this.field, state, "a state");
    if (cells.length !== this.order) {
      throw new ShapeError(`a state has one element for each of the ${this.order} cells, got ${cells.length}`);
    }
    return this.#wiring.toResidue(this.#modulus, this.#ring.elements.copy(cells));
  }

  #cells(a: Dense, step: 1 | -1): ReadonlyFieldArray<E> {
    return readOnly(arrayOf<E>(this.#ring.elements, this.#ring.toVector(a), this.order, step));
  }

  /** The contents of the cells now. The last is the next output. */
  get state(): ReadonlyFieldArray<E> {
    return this.stateAs(this.#wiring);
  }

  /** @internal The state of a register of some kind that has the same outputs. */
  protected stateAs(wiring: Wiring): ReadonlyFieldArray<E> {
    return this.#cells(wiring.toState(this.#modulus, this.#residue), 1);
  }

  /** The factor at each cell: -a₁ to -aₙ in a Fibonacci register, and -aₙ to -a₁ in a Galois register. */
  get taps(): ReadonlyFieldArray<E> {
    const ring = this.#ring;
    return this.#cells(ring.sub(ring.zero, ring.slice(this.#modulus.f, 0, this.order)), this.#wiring.direction);
  }

  /** Sets the state, by default to `initialState`. */
  reset(state: ArrayInput = this.initialState): this {
    this.#residue = this.#residueOf(state);
    return this;
  }

  /** Steps n times and gives the outputs. For n < 0 it steps back, and gives the earlier outputs from the latest on. */
  step(n = 1): FieldArray<E> {
    const ring = this.#ring;
    const count = Math.abs(checkCount(n, "the number of steps", -Number.MAX_SAFE_INTEGER));
    let residue = n < 0 ? this.#moved(BigInt(n)) : this.#residue;
    const [outputs, out] = blankArray(this.field, [count]);
    if (n < 0) this.#residue = residue;
    for (let done = 0, size; done < count; done += size) {
      size = Math.min(count - done, Math.max(BLOCK, this.order));
      const { quotient, remainder } = this.#modulus.divmod(ring.shift(residue, size));
      const block = ring.toVector(quotient);
      if (n < 0) ring.elements.write(out, count - done - size, block);
      else ring.elements.write(out, done + size - 1, block, -1);
      residue = remainder;
    }
    if (n > 0) this.#residue = residue;
    return outputs;
  }

  /** Moves as `step(n)` does, without the outputs, in time that grows with log |n|. */
  jump(n: Integer): this {
    this.#residue = this.#moved(checkInteger(n, "the number of steps"));
    return this;
  }

  #moved(n: bigint): Dense {
    const [ring, modulus] = [this.#ring, this.#modulus];
    if (n >= 0n) return modulus.mul(this.#residue, modulus.pow(modulus.x, n));
    const last = ring.coefficient(modulus.f, 0);
    if (last === ring.scalars.zero) {
      throw new NoSolutionError("this register cannot step back: its feedback ignores the cell that a step shifts out");
    }
    const inverseOfX = ring.scale(ring.slice(modulus.f, 1), ring.scalars.neg(ring.scalars.inv(last)));
    return modulus.mul(this.#residue, modulus.pow(inverseOfX, -n));
  }

  /** Such as `FibonacciLFSR(x^4 + x + 1, GF(2))`, with the feedback polynomial. */
  toString(): string {
    return `${this.#wiring.name}(${summarize(this.#ring, this.feedbackPoly.body)}, ${this.field.name})`;
  }

  /** @internal */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return this.toString();
  }
}
