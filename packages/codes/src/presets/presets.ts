import { GF } from "@gf/core";
import { BoundedCache, checkCount, checkFlag, checkOptions } from "@gf/core/toolkit";
import { BCH } from "../algebraic/bch";
import { ReedSolomon, ReedSolomonScheme } from "../algebraic/reed-solomon";
import { PRESET_CACHE_BYTES } from "../limits";
import { CCSDSCode } from "./ccsds";

/** The options of `presets.ccsds`. */
export interface CCSDSOptions {
  /** The errors that it corrects: 16 for the (255, 223) code, the default, or 8 for the (255, 239) code. */
  e?: 8 | 16;
  /** Whether symbols are in the dual basis, as the standard sends them (true). */
  dualBasis?: boolean;
}

/** A barcode reader asks for a code at every block, and must not build its tables each time. */
const built = /* @__PURE__ */ new BoundedCache<number, ReedSolomon>(PRESET_CACHE_BYTES, {
  // Three tables of n by n - k, two bytes each, and the objects.
  weigh: ({ n, k }) => 6 * n * (n - k) + 2 ** 13,
});

let pocsag: BCH | undefined;

/** Every caller gets the same object, so none may change it. */
function shared<Code>(code: Code): Code {
  return Object.freeze(code);
}

/** A standard's Reed-Solomon code: the order and modulus of its field, its primitive α, and its first root. */
type Standard = readonly [order: number, modulus: number | undefined, alpha: number, c: number];

const QR: Standard = [256, 0x11d, 2, 0];
const AZTEC_MODULI: Partial<Record<number, number>> = { 4: 0x13, 6: 0x43, 8: 0x12d, 10: 0x409, 12: 0x1069 };

function shortened([order, modulus, alpha, c]: Standard, n: number, k: number): ReedSolomon {
  const length = checkCount(n, "the length n", 1, order - 1);
  const d = length - checkCount(k, "the dimension k", 1, length) + 1;
  // The modulus tells the standards apart, and in each of them the distance decides c. All three are below 2^13.
  return built.get(((modulus ?? order) * 2 ** 13 + length) * 2 ** 13 + d, () => {
    const field = GF(order, { irreduciblePoly: modulus });
    return shared(new ReedSolomon(new ReedSolomonScheme(length, { field, alpha, c, d }, true, order - 1)));
  });
}

/**
 * The codes of standards. A word is its data and then its parity. `n` counts both, and `k` the data.
 *
 * @example
 * ```ts
 * import { presets } from "@gf/codes";
 *
 * const code = presets.dataMatrix(8, 3);
 * console.log(code.parity([142, 164, 186]).toArray()); // → [ 114, 25, 5, 88, 102 ]
 * ```
 */
export const presets = /* @__PURE__ */ Object.freeze({
  /** One block of a QR code. */
  qr: (n: number, k: number): ReedSolomon => shortened(QR, n, k),

  /** One block of a Data Matrix (ECC 200) symbol. */
  dataMatrix: (n: number, k: number): ReedSolomon => shortened([256, 0x12d, 2, 1], n, k),

  /** An Aztec symbol with words of 6, 8, 10 or 12 bits, or with 4 its mode message. */
  aztec(bits: number, n: number, k: number): ReedSolomon {
    const size = checkCount(bits, "bits");
    const modulus = AZTEC_MODULI[size];
    if (!modulus) throw new RangeError(`an Aztec word has 4, 6, 8, 10 or 12 bits, got ${bits}`);
    return shortened([2 ** size, modulus, 2, 1], n, k);
  },

  /** A PDF417 symbol, over GF(929). */
  pdf417: (n: number, k: number): ReedSolomon => shortened([929, undefined, 3, 1], n, k),

  /** The (204, 188) outer code of DVB. */
  dvb: (): ReedSolomon => shortened(QR, 204, 188),

  /** The (255, 223) or (255, 239) code of CCSDS telemetry. */
  ccsds(options: CCSDSOptions = {}): CCSDSCode {
    checkOptions(options, ["e", "dualBasis"], "ccsds");
    const e = options.e === undefined ? 16 : checkCount(options.e, "e");
    if (e !== 8 && e !== 16) throw new RangeError(`e must be 8 or 16, got ${e}`);
    return new CCSDSCode(
      shortened([256, 0x187, 173, 128 - e], 255, 255 - 2 * e),
      checkFlag(options.dualBasis, "dualBasis", true),
    );
  },

  /** The (31, 21) BCH code of POCSAG pagers, without the even parity bit that follows it. */
  pocsag: (): BCH => (pocsag ??= shared(new BCH(31, 21))),

  /** What `RSCodec(parity)` of Python's reedsolo computes. Use it with `encodeBytes` and `decodeBytes`. */
  reedsolo: (parity = 10): ReedSolomon => shortened(QR, 255, 255 - checkCount(parity, "parity", 0, 254)),
});
