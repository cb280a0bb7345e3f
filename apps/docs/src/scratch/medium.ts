import { BCH, GolayCode, ReedSolomon, type LinearCode } from "@gf/codes";
import { concatenate, GF, GF2, where, type FieldArray, type NdArray } from "@gf/core";
import { HEIGHT, WIDTH } from "./picture";

const BYTES = GF(256);
const WHITE = 0xff;

/** The picture as a code repaired it. */
export interface Repair {
  readonly pixels: Uint8Array;
  readonly wrongPixels: number;
}

/**
 * A picture with as much parity beside it, as on a disc: the symbols of each word lie far apart, so that a scratch takes
 * few from any one. The code is shortened to messages as long as its parity.
 */
export class Medium {
  readonly name: string;
  /** The picture on the left and the parity on the right. */
  readonly stored: FieldArray<number>;
  readonly #code: LinearCode<number>;
  /** The pixels in the order in which words take them, and the way back. */
  readonly #shuffle = GF(2 ** 31 - 1)
    .random(WIDTH * HEIGHT, { seed: 1 })
    .argsort();
  readonly #unshuffle = this.#shuffle.argsort();

  constructor(name: string, code: LinearCode<number>, pixels: Uint8Array) {
    this.name = name;
    this.#code = code;
    const picture = BYTES.view(pixels, [HEIGHT, WIDTH]);
    this.stored = concatenate<number>([picture, this.#toPixels(code.parity(this.#toSymbols(picture)))], { axis: 1 });
  }

  /** A row for each word. The bits of one pixel go to eight different words. */
  #toSymbols(pixels: FieldArray<number>): FieldArray<number> {
    const bytes = pixels.take(this.#shuffle);
    const { field, n, k } = this.#code;
    return (field.order === 2 ? bytes.vector() : field.array(bytes)).reshape([n - k, -1]).T;
  }

  #toPixels(symbols: FieldArray<number>): FieldArray<number> {
    const bytes = symbols.field.order === 2 ? BYTES.fromVector(symbols.T.reshape([-1, 8])) : symbols.T;
    return bytes.take(this.#unshuffle).reshape([HEIGHT, WIDTH]);
  }

  /** What is stored, white where it is scratched. */
  scratched(scratches: NdArray<boolean>): FieldArray<number> {
    return where<number>(scratches, WHITE, this.stored);
  }

  /** Decodes without being told where the scratches are. */
  repair(scratches: NdArray<boolean>): Repair {
    const damaged = this.scratched(scratches);
    const halves = [`:${WIDTH}`, `${WIDTH}:`].map((half) => this.#toSymbols(damaged.select(":", half)));
    const repaired = this.#toPixels(this.#code.tryDecode(concatenate<number>(halves, { axis: 1 })).message);
    const wrongPixels = repaired.ne(this.stored.select(":", `:${WIDTH}`)).countNonzero();
    return { pixels: repaired.toBytes(), wrongPixels };
  }
}

/** The picture under each of three codes of rate 1/2. */
export function mediaOf(pixels: Uint8Array): Medium[] {
  return [
    new Medium("Golay (24, 12)", new GolayCode(GF2), pixels),
    new Medium("BCH (248, 124)", new BCH(255, 131), pixels),
    new Medium("Reed-Solomon (248, 124)", new ReedSolomon(255, 131), pixels),
  ];
}
