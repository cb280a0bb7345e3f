import type { Field, FieldArray, Integer } from "@gf/core";
import { checkField, checkFlag, checkOptions } from "@gf/core/toolkit";
import type { Poly } from "@gf/poly";
import { decodingError } from "../../decoders/decode";
import { readReach, type DecodeOptions } from "../../decoders/options";
import { LinearCode } from "../../linear-code";
import { blankBatch, resultLike } from "../../scheme/batch";
import { cycle } from "../../scheme/cyclic";
import { GolayScheme } from "./definition";
import { readPacked, readRatios, softRows, type SoftInput } from "./input";
import { PackedGolay } from "./packed";
import { SoftGolay } from "./soft";

/** The options of a {@link GolayCode}. */
export interface GolayOptions {
  /** The self-dual code of length 24 or 12 (true), or the perfect code of length 23 or 11. */
  extended?: boolean;
}

/** The options of decoding packed words. */
export type PackedDecodeOptions = Pick<DecodeOptions, "maxErrors" | "complete">;

/** What `tryDecodeWords` gives. A word that failed comes back as it was received. */
export interface PackedDecodeResult {
  /** Whether every word was decoded. */
  readonly ok: boolean;
  /** The packed message of each word. */
  readonly message: Uint32Array;
  /** The corrected words, packed. */
  readonly codeword: Uint32Array;
  /** For each word the number of symbols corrected, or -1 where it failed. */
  readonly errors: Int32Array;
}

/** The tables of the four codes by length, and of soft decoding, each made on first use. */
const packedTables: Partial<Record<number, PackedGolay>> = {};
let softTables: SoftGolay | undefined;

/**
 * The Golay codes, with Sage's matrices: [24, 12, 8] and [23, 12, 7] over GF(2), [12, 6, 6] and [11, 6, 5] over GF(3).
 *
 * @example
 * ```ts
 * import { channels, GolayCode } from "@gf/codes";
 * import { GF } from "@gf/core";
 *
 * const code = new GolayCode(GF(3), { extended: false });
 * console.log(String(code)); // → [11, 6, 5] Golay code over GF(3)
 * const received = channels.addErrors(code.encode([1, 2, 0, 0, 1, 1]), 2, { seed: 1 });
 * console.log(code.decode(received)); // → GF([1, 2, 0, 0, 1, 1], order=3)
 * ```
 */
export class GolayCode<E extends Integer = Integer> extends LinearCode<E> {
  /** @internal */ declare readonly scheme: GolayScheme<E>;

  constructor(field: Field<E>, options?: GolayOptions) {
    if (checkField(field, "GolayCode").order > 3) {
      throw new RangeError(`a Golay code is over GF(2) or GF(3), got ${field.name}`);
    }
    checkOptions(options, ["extended"], "GolayCode");
    super(new GolayScheme(field, checkFlag(options?.extended, "extended", true)));
  }

  /** Whether it is the extended code. */
  get extended(): boolean {
    return this.scheme.extended;
  }

  /** Of a perfect code, the reciprocal of Sage's, as the first symbol has the highest degree. An extended code has none. */
  get generatorPoly(): Poly<E> | undefined {
    return this.extended ? undefined : this.scheme.generatorPoly;
  }

  /** Of a perfect code, (x^n - 1) / `generatorPoly`. An extended code has none. */
  get parityCheckPoly(): Poly<E> | undefined {
    return this.extended ? undefined : cycle(this.field, this.n).div(this.scheme.generatorPoly);
  }

  /** An extended code is its own dual. */
  override dualCode(): LinearCode<E> {
    return this.extended ? this : super.dualCode();
  }

  get #packed(): PackedGolay {
    return (packedTables[this.n] ??= new PackedGolay(this.scheme));
  }

  /**
   * `encode` on packed messages. A packed word or message is an integer in radix q, the first symbol the most significant.
   *
   * @example
   * ```ts
   * import { GolayCode } from "@gf/codes";
   * import { GF2 } from "@gf/core";
   *
   * const code = new GolayCode(GF2);
   * const [word] = code.encodeWords([0x800]);
   * console.log(word.toString(16)); // → 800ae3
   * console.log(code.decodeWords([word ^ 0x100101])[0].toString(16)); // → 800
   * ```
   */
  encodeWords(messages: ArrayLike<number>): Uint32Array {
    return this.#packed.encode(readPacked(messages, this.#packed.messages, "message", "encodeWords"));
  }

  #correct(
    like: unknown,
    options: PackedDecodeOptions | undefined,
    caller: string,
  ): Omit<PackedDecodeResult, "codeword"> & { words: Uint32Array } {
    checkOptions(options, ["maxErrors", "complete"], caller);
    const { maxErrors, complete } = readReach(options ?? {}, this.scheme.corrector());
    const words = readPacked(like, this.#packed.words, "word", caller);
    const { message, errors } = this.#packed.decode(words, complete ? this.n : maxErrors);
    return { ok: !errors.includes(-1), message, errors, words };
  }

  /** `decode` on packed words: their packed messages, or a `DecodingError` with the indices that failed. */
  decodeWords(words: ArrayLike<number>, options?: PackedDecodeOptions): Uint32Array {
    const { ok, message, errors } = this.#correct(words, options, "decodeWords");
    if (ok) return message;
    const maxErrors = options?.maxErrors ?? this.decodingRadius;
    throw decodingError({ errors, erased: undefined, maxErrors }, this.scheme.corrector(), "row");
  }

  /** `tryDecode` on packed words. */
  tryDecodeWords(words: ArrayLike<number>, options?: PackedDecodeOptions): PackedDecodeResult {
    const { ok, message, errors, words: received } = this.#correct(words, options, "tryDecodeWords");
    const codeword = this.#packed.encode(message);
    for (let i = 0; !ok && i < errors.length; i++) if (errors[i] < 0) codeword[i] = received[i];
    return { ok, message, codeword, errors };
  }

  /**
   * The message of the likeliest codeword of a binary code. A ratio is ln(P(0) / P(1)) or any positive multiple of it,
   * so a positive value speaks for 0, and 0 is an erasure. It never fails, as some codeword is always likeliest.
   */
  decodeSoft(llrs: SoftInput): FieldArray<E> {
    const { field, scheme, n, k } = this;
    if (scheme.q !== 2) throw new TypeError(`decodeSoft is for the binary Golay codes, and this is over ${field.name}`);
    const { rows, single } = softRows(llrs);
    const words = { ...blankBatch(field, rows.length, n), single };
    // The perfect code is the extended one with its last symbol erased.
    const ratios = new Float64Array(24);
    softTables ??= new SoftGolay();
    for (let row = 0; row < rows.length; row++) {
      readRatios(rows[row], n, ratios);
      softTables.decode(ratios, words.data as Uint8Array, row * n, n);
    }
    return resultLike(field, words, scheme.messages(words), k);
  }
}
