import type { ArrayInput, BytesLike, Field, FieldArray, NdArray } from "@gf/core";
import { asArray, checkBytes, copyToStore, wrap } from "@gf/core/toolkit";
import type { DecodeBytesOptions } from "../algebraic/bytes";
import type { ReedSolomon } from "../algebraic/reed-solomon";
import type { DecodeResult } from "../decoders/decode";
import type { DecodeOptions } from "../decoders/options";

/** What bits 0 to 7 of a conventional symbol become in Berlekamp's dual basis. */
const DUAL_BASIS = [0x7b, 0xaf, 0x99, 0xfa, 0x86, 0xec, 0xef, 0x8d];

function translate<Bytes extends Uint8Array>(bytes: Bytes, table: Uint8Array | undefined): Bytes {
  for (let i = 0; table && i < bytes.length; i++) bytes[i] = table[bytes[i]];
  return bytes;
}

/**
 * The Reed-Solomon code of CCSDS, on symbols as they are sent. In the dual basis a product of two symbols is not that of
 * `field`, so this is no `LinearCode`; `conventional` is. Its methods are those of {@link ReedSolomon}.
 */
export class CCSDSCode {
  /** The same code in the conventional basis. */
  readonly conventional: ReedSolomon;
  /** Whether symbols are in the dual basis. */
  readonly dualBasis: boolean;
  /** The field whose arrays hold the symbols. */
  readonly field: Field<number>;
  /** The length. */
  readonly n: number;
  /** The dimension. */
  readonly k: number;
  /** The minimum distance. */
  readonly d: number;
  /** The errors that it corrects. */
  readonly t: number;
  readonly #toDual: Uint8Array | undefined;
  readonly #fromDual: Uint8Array | undefined;

  /** @internal */
  constructor(conventional: ReedSolomon, dualBasis: boolean) {
    this.conventional = conventional;
    this.dualBasis = dualBasis;
    ({ field: this.field, n: this.n, k: this.k, d: this.d, t: this.t } = conventional);
    if (!dualBasis) return;
    const toDual = new Uint8Array(256).map((_, x) =>
      DUAL_BASIS.reduce((sum, image, bit) => sum ^ (image * ((x >> bit) & 1)), 0),
    );
    this.#toDual = toDual;
    this.#fromDual = toDual.map((_, x) => toDual.indexOf(x));
  }

  #received(like: ArrayInput): FieldArray<number> {
    const symbols = asArray(this.field, like);
    return wrap(this.field, translate(copyToStore(symbols) as Uint8Array, this.#fromDual), symbols.shape);
  }

  /** Changes the basis of a fresh result in place. */
  #sent(symbols: FieldArray<number>): FieldArray<number> {
    translate(symbols.data as Uint8Array, this.#toDual);
    return symbols;
  }

  /** The codeword of a message, or of each row of a matrix. */
  encode(message: ArrayInput): FieldArray<number> {
    return this.#sent(this.conventional.encode(this.#received(message)));
  }

  /** The symbols that `encode` appends. */
  parity(message: ArrayInput): FieldArray<number> {
    return this.#sent(this.conventional.parity(this.#received(message)));
  }

  /** For each word, whether it is not a codeword. */
  detect(word: ArrayInput): NdArray<boolean> {
    return this.conventional.detect(this.#received(word));
  }

  /** The message of a received word, or of each row. It throws `DecodingError`, with the rows that failed. */
  decode(word: ArrayInput, options?: DecodeOptions): FieldArray<number> {
    return this.#sent(this.conventional.decode(this.#received(word), options));
  }

  /** As `decode`, but it reports failures, and gives the codewords and the errors in each. */
  tryDecode(word: ArrayInput, options?: DecodeOptions): DecodeResult<number> {
    const { ok, message, codeword, errors } = this.conventional.tryDecode(this.#received(word), options);
    return { ok, message: this.#sent(message), codeword: this.#sent(codeword), errors };
  }

  /** Encodes bytes of any length: each block of k gets its parity, and the last block may be short. */
  encodeBytes(bytes: BytesLike): Uint8Array<ArrayBuffer> {
    const symbols = translate(checkBytes(bytes, "encodeBytes").slice(), this.#fromDual);
    return translate(this.conventional.encodeBytes(symbols), this.#toDual);
  }

  /** Undoes `encodeBytes`, or throws `DecodingError` with the blocks that failed as its `rows`. */
  decodeBytes(bytes: BytesLike, options?: DecodeBytesOptions): Uint8Array<ArrayBuffer> {
    const symbols = translate(checkBytes(bytes, "decodeBytes").slice(), this.#fromDual);
    return translate(this.conventional.decodeBytes(symbols, options), this.#toDual);
  }

  /** Such as `"[255, 223, 33] Reed-Solomon code over GF(2^8), in the dual basis"`. */
  toString(): string {
    return `${String(this.conventional)}${this.dualBasis ? ", in the dual basis" : ""}`;
  }
}
