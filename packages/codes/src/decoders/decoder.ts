import {
  LimitError,
  type ArrayInput,
  type FieldArray,
  type Integer,
  type SeedOptions,
  type WorkOptions,
} from "@gf/core";
import { checkCount, checkInteger, checkOptions, show, WORK_OPTIONS } from "@gf/core/toolkit";
import { MAX_TABLE_SYNDROMES } from "../limits";
import type { LinearCode } from "../linear-code";
import { schemeOf } from "../scheme/input";
import { budgetFor } from "../search/effort";
import { radiusOf, type Corrector } from "./corrector";
import { decode, tryDecode, type DecodeResult } from "./decode";
import { decodingDistance } from "./general";
import type { DecodeOptions } from "./options";
import { SearchCorrector } from "./search";
import { TableCorrector, tableFits } from "./table";

/** One way to decode a code. `code.decoder` is the one that `code.decode` uses. */
export class Decoder<E extends Integer = Integer> {
  /** The code that it decodes. */
  readonly code: LinearCode<E>;
  /** Its method, such as `"syndrome table"`. */
  readonly algorithm: string;
  /** It corrects this many errors in any word. Two erasures count as one error. */
  readonly radius: number;
  /** Absent for the code's own, which alone may take shortened words. */
  readonly #chosen: Corrector | undefined;

  /** @internal */
  constructor(code: LinearCode<E>, chosen?: Corrector) {
    const corrector = chosen ?? code.scheme.corrector();
    this.code = code;
    this.algorithm = corrector.algorithm;
    this.radius = radiusOf(corrector);
    this.#chosen = chosen;
  }

  /** As {@link LinearCode.decode}. */
  decode(word: ArrayInput, options?: DecodeOptions): FieldArray<E> {
    return decode(this.code.scheme, word, options, this.#chosen);
  }

  /** As {@link LinearCode.tryDecode}. */
  tryDecode(word: ArrayInput, options?: DecodeOptions): DecodeResult<E> {
    return tryDecode(this.code.scheme, word, options, this.#chosen);
  }

  /** Such as `"Decoder of radius 3 by syndrome table for the [23, 12, 7] Golay code over GF(2)"`. */
  toString(): string {
    return `Decoder of radius ${this.radius} by ${this.algorithm} for the ${String(this.code)}`;
  }

  /** @internal */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return this.toString();
  }
}

/**
 * Decodes any code of at most 2^24 syndromes by a table, up to half the minimum distance. The options govern the
 * search for that distance.
 *
 * @example
 * ```ts
 * import { QuadraticResidueCode, SyndromeDecoder } from "@gf/codes";
 * import { GF2 } from "@gf/core";
 *
 * console.log(new SyndromeDecoder(new QuadraticResidueCode(GF2, 47)).radius); // → 5
 * ```
 */
export class SyndromeDecoder<E extends Integer = Integer> extends Decoder<E> {
  constructor(code: LinearCode<E>, options?: WorkOptions) {
    const scheme = schemeOf(code, "SyndromeDecoder");
    checkOptions(options, WORK_OPTIONS, "SyndromeDecoder");
    if (!tableFits(scheme, MAX_TABLE_SYNDROMES)) {
      const size = `${show(scheme.field.order)}^${scheme.n - scheme.k}`;
      throw new LimitError(
        `a table holds at most 2^24 syndromes, and this code has ${size}; use InformationSetDecoder`,
      );
    }
    super(code, new TableCorrector(scheme, decodingDistance(scheme, budgetFor("the minimum distance", options))));
  }
}

/** The options of an {@link InformationSetDecoder}. */
export interface InformationSetOptions extends SeedOptions, WorkOptions {
  /**
   * The errors to correct, which spares computing the minimum distance. Past half that distance a word may have
   * several codewords within the radius, and it gets one of them.
   */
  radius?: number;
}

/**
 * Decodes any code without a table, by looking for an information set that holds few of the errors.
 *
 * @example
 * ```ts
 * import { channels, InformationSetDecoder, LinearCode } from "@gf/codes";
 * import { GF2 } from "@gf/core";
 *
 * const code = LinearCode.random(GF2, 256, 128, { seed: 1 });
 * const message = GF2.random(128, { seed: 2 });
 * const received = channels.addErrors(code.encode(message), 10, { seed: 3 });
 * console.log(new InformationSetDecoder(code, { radius: 10 }).decode(received).equals(message)); // → true
 * ```
 */
export class InformationSetDecoder<E extends Integer = Integer> extends Decoder<E> {
  constructor(code: LinearCode<E>, options?: InformationSetOptions) {
    const scheme = schemeOf(code, "InformationSetDecoder");
    checkOptions(options, ["radius", "seed", ...WORK_OPTIONS], "InformationSetDecoder");
    const seed = checkInteger(options?.seed ?? 0, "seed");
    const distance =
      options?.radius === undefined
        ? decodingDistance(scheme, budgetFor("the minimum distance", options))
        : 2 * checkCount(options.radius, "radius", 0, scheme.n - scheme.k) + 1;
    super(code, new SearchCorrector(scheme, distance, seed));
  }
}
