import {
  type ArrayInput,
  type ArrayJSON,
  type BytesLike,
  type ElementLike,
  type Field,
  type FieldArray,
  GF2,
  type SeedOptions,
  ShapeError,
} from "@gf/core";
import {
  asArray,
  checkBytes,
  checkCount,
  checkIndex,
  checkOptions,
  Random,
  show,
  showShape,
  toRaw,
} from "@gf/core/toolkit";
import { BitBlock } from "./bit-block";
import { bitsFromBytes, bitsToBytes } from "./bytes";
import { pack, unpack } from "./convert";
import { formatBits } from "./display";
import { lowBits } from "./words";

/** A matrix over GF(2) as input: a `BitMatrix`, a field array or nested JS arrays. */
export type BitMatrixLike = BitMatrix | ArrayInput;

/** The bits of a user's matrix, to be read only. */
export function bitsOf(like: unknown): BitBlock {
  return like instanceof BitMatrix ? like.block : pack(asArray(GF2, like));
}

/**
 * A matrix over GF(2) at one bit an entry. The functions of this package take one in place of a field array, and give one back.
 *
 * @example
 * ```ts
 * import { BitMatrix, inv } from "@gf/linalg";
 *
 * const A = BitMatrix.from([[1, 1, 0], [0, 1, 1], [0, 0, 1]]);
 * console.log(inv(A).toArray()); // → [ [ 1, 1, 1 ], [ 0, 1, 1 ], [ 0, 0, 1 ] ]
 * ```
 */
export class BitMatrix {
  /** @internal A whole matrix, which nothing else holds. */
  readonly block: BitBlock;

  /** @internal */
  constructor(block: BitBlock) {
    if (!(block instanceof BitBlock))
      throw new TypeError("make a BitMatrix with BitMatrix.from, zeros, identity or random");
    this.block = block.whole();
  }

  /** A copy of a matrix over GF(2). */
  static from(matrix: BitMatrixLike): BitMatrix {
    return matrix instanceof BitMatrix ? matrix.copy() : new BitMatrix(bitsOf(matrix));
  }

  /** A copy of the matrix that {@link toBytes} wrote, or NumPy's `packbits(A, axis=1)`. */
  static fromBytes(bytes: BytesLike, rows: number, cols: number): BitMatrix {
    const checked = checkBytes(bytes, "BitMatrix.fromBytes");
    return new BitMatrix(bitsFromBytes(checked, checkCount(rows, "rows"), checkCount(cols, "cols")));
  }

  /** A matrix of zeros. */
  static zeros(rows: number, cols: number): BitMatrix {
    return new BitMatrix(BitBlock.zeros(checkCount(rows, "rows"), checkCount(cols, "cols")));
  }

  /** The n × n identity. */
  static identity(n: number): BitMatrix {
    return new BitMatrix(BitBlock.zeros(0, 0).identity(checkCount(n, "n")));
  }

  /** A matrix of uniform, independent bits. They are not for keys. */
  static random(rows: number, cols: number, options: SeedOptions = {}): BitMatrix {
    checkOptions(options, ["seed"], "BitMatrix.random");
    const random = new Random(options.seed);
    const matrix = BitMatrix.zeros(rows, cols);
    const { data, words, columns } = matrix.block;
    for (let at = 0; at < data.length; at++) data[at] = random.uint32();
    for (let end = words; end > 0 && end <= data.length; end += words)
      data[end - 1] &= lowBits(columns - 32 * (words - 1));
    return matrix;
  }

  /** GF(2). */
  get field(): Field<number> {
    return GF2;
  }

  /** The numbers of rows and of columns. */
  get shape(): readonly [rows: number, cols: number] {
    return [this.block.rows, this.block.columns];
  }

  /** The bytes that the entries take. Each row is padded to a multiple of 32 bits. */
  get nbytes(): number {
    return this.block.data.byteLength;
  }

  /** The entry in row i and column j. A negative index counts from the end. */
  get(i: number, j: number): number {
    const { block } = this;
    return block.get(checkIndex(i, block.rows, "row"), checkIndex(j, block.columns, "column"));
  }

  /** Writes the entry at `[i, j]`, as a field array's `set` does. The indices may also come apart. */
  set(...args: [indices: readonly [number, number], x: ElementLike] | [i: number, j: number, x: ElementLike]): this {
    const flat = Array.isArray(args[0]) ? [...(args[0] as unknown[]), ...args.slice(1)] : args;
    if (flat.length !== 3)
      throw new TypeError(`set takes two indices and a bit, as in set([i, j], 1), got ${args.map(show).join(", ")}`);
    const { block } = this;
    const [i, j] = [checkIndex(flat[0], block.rows, "row"), checkIndex(flat[1], block.columns, "column")];
    if (toRaw(GF2, flat[2]) !== block.get(i, j)) block.data[block.at(i) + (j >>> 5)] ^= 1 << (j & 31);
    return this;
  }

  /** The sum, which is also the difference. */
  add(other: BitMatrixLike): BitMatrix {
    const b = bitsOf(other);
    if (b.rows !== this.block.rows || b.columns !== this.block.columns) {
      throw new ShapeError(`cannot add shapes ${showShape(this.shape)} and ${showShape([b.rows, b.columns])}`);
    }
    const sum = this.copy();
    const { data } = sum.block;
    for (let at = 0; at < data.length; at++) data[at] ^= b.data[at];
    return sum;
  }

  /** The product with a matrix. Pass a vector as a matrix of one column. */
  matmul(other: BitMatrixLike): BitMatrix {
    const b = bitsOf(other);
    if (b.rows !== this.block.columns) {
      throw new ShapeError(`cannot multiply shapes ${showShape(this.shape)} and ${showShape([b.rows, b.columns])}`);
    }
    return new BitMatrix(this.block.times(b));
  }

  /** The transpose, as a copy. */
  transpose(): BitMatrix {
    return new BitMatrix(this.block.transposed());
  }

  /** A copy. */
  copy(): BitMatrix {
    return new BitMatrix(this.block.copy());
  }

  /** Whether `other` is a matrix over GF(2) with the same shape and entries. A field array's own `equals` takes only arrays. */
  equals(other: BitMatrixLike): boolean {
    if (!(other instanceof BitMatrix)) return this.toFieldArray().equals(other);
    const [a, b] = [this.block, other.block];
    if (a.rows !== b.rows || a.columns !== b.columns) return false;
    for (let at = 0; at < a.data.length; at++) if (a.data[at] !== b.data[at]) return false;
    return true;
  }

  /** A copy at one byte an entry, which has all the methods of arrays. */
  toFieldArray(): FieldArray<number> {
    return unpack(GF2, this.block);
  }

  /** The entries as nested JS arrays. */
  toArray(): number[][] {
    return this.toFieldArray().toArray() as number[][];
  }

  /** The rows in order, each padded with zeros to whole bytes, with the first column in the highest bit. */
  toBytes(): Uint8Array<ArrayBuffer> {
    return bitsToBytes(this.block);
  }

  /** The stored form of `toFieldArray()`, which `BitMatrix.from(fromJSON(value))` reads. */
  toJSON(): ArrayJSON {
    return this.toFieldArray().toJSON();
  }

  /** Such as `BitMatrix([[1, 0, 1]])`, shortened when long. */
  toString(): string {
    return formatBits(this.block);
  }

  /** Gives text, and refuses JavaScript's operators, which would quietly compute on that text. */
  [Symbol.toPrimitive](hint: string): string {
    if (hint === "string") return this.toString();
    throw new TypeError("operators do not apply to a BitMatrix; write a.add(b) or a.matmul(b), and String(a) for text");
  }

  /** @internal */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return this.toString();
  }
}
