import type { TypedArray } from "../arithmetic/copy";
import { readLimbs, writeLimbs } from "../arithmetic/limbs";
import { LimitError } from "../errors";
import { MAX_BYTES, MAX_SIZE } from "../limits";
import { checkInteger, show, type Integer } from "../toolkit/arguments";
import { showShape, type Layout } from "./layout";

/** How an array stores an element. `"bigint"` is 64-bit limbs, the least significant first. */
export type Dtype = "uint8" | "uint16" | "uint32" | "uint64" | "int8" | "int16" | "int32" | "int64" | "bigint";

/** What an array holds. */
export type Value = Integer | boolean;

interface TypedArrayClass {
  readonly BYTES_PER_ELEMENT: number;
  readonly name: string;
  new (length: number): TypedArray;
  new (buffer: ArrayBufferLike, byteOffset: number, length: number): TypedArray;
}

/** The typed array behind each dtype, in the order that `dtypes` lists them. */
export const STORES: Readonly<Record<Dtype | "bool", TypedArrayClass>> = {
  uint8: Uint8Array,
  uint16: Uint16Array,
  uint32: Uint32Array,
  uint64: BigUint64Array,
  int8: Int8Array,
  int16: Int16Array,
  int32: Int32Array,
  int64: BigInt64Array,
  bigint: BigUint64Array,
  bool: Uint8Array,
};

/** The dtypes that hold every integer below `order`. */
export function dtypesBelow(order: bigint): Dtype[] {
  const fitting = (Object.keys(STORES) as Dtype[]).filter((dtype) => {
    const bits = /^(u?)int(\d+)$/.exec(dtype);
    return bits && order <= 1n << BigInt(Number(bits[2]) - (bits[1] ? 0 : 1));
  });
  return fitting.length > 0 ? fitting : ["bigint"];
}

/** How values of type T are checked, stored and read back. */
export class Codec<T extends Value> {
  readonly dtype: Dtype | "bool";
  readonly limbs: number;
  readonly itemsize: number;
  /** A user's value, or the error that says what is wrong with it. */
  readonly check: (like: unknown) => Value;
  readonly #convert: (stored: Integer) => T;
  readonly #Store: TypedArrayClass;

  constructor(dtype: Dtype | "bool", limbs: number, convert: (stored: Integer) => T, check: (like: unknown) => Value) {
    this.dtype = dtype;
    this.limbs = limbs;
    this.check = check;
    this.#convert = convert;
    this.#Store = STORES[dtype];
    this.itemsize = this.#Store.BYTES_PER_ELEMENT * limbs;
  }

  /** Whether values come back as `bigint`s. */
  get bigints(): boolean {
    return typeof this.#convert(0) === "bigint";
  }

  /** Zeros for a dense layout, or `LimitError`. */
  allocate(layout: Layout): TypedArray {
    const { size } = layout;
    if (size <= MAX_SIZE && size * this.itemsize <= MAX_BYTES) {
      try {
        // The commonest class by name: the engine allocates a small one inline only then.
        return this.itemsize === 1 && this.dtype !== "int8" ? new Uint8Array(size) : new this.#Store(size * this.limbs);
      } catch (cause) {
        throw new LimitError(`there is no memory for an array of shape ${showShape(layout.shape)}`, { cause });
      }
    }
    throw new LimitError(
      `an array of shape ${showShape(layout.shape)} would take ${size * this.itemsize} bytes; the limit is 2^31 - 1 elements and 4 GiB`,
    );
  }

  /** The stored integer, in the store's own type. */
  peek(store: TypedArray, index: number): Integer {
    return this.limbs === 1 ? store[index] : readLimbs(store as BigUint64Array, index, this.limbs);
  }

  read(store: TypedArray, index: number): T {
    return this.#convert(this.peek(store, index));
  }

  write(store: TypedArray, index: number, x: Value): void {
    if (this.itemsize < 8) store[index] = Number(x);
    else writeLimbs(store as BigUint64Array, index, this.limbs, BigInt(x));
  }
}

/** The codec of plain integers, read back by `convert`. */
export function integerCodec<T extends Integer>(dtype: Dtype, limbs: number, convert: (x: Integer) => T): Codec<T> {
  const bits = 8 * STORES[dtype].BYTES_PER_ELEMENT * limbs;
  return new Codec(dtype, limbs, convert, (like) => {
    const x = checkInteger(like, "a value");
    if (x === (dtype.startsWith("int") ? BigInt.asIntN(bits, x) : BigInt.asUintN(bits, x))) return x;
    throw new RangeError(`${show(x)} does not fit the dtype ${dtype}`);
  });
}

/** The codec of positions and counts. */
export const INDICES = /* @__PURE__ */ integerCodec("int32", 1, Number);

/** The codec of truth values. */
export const BOOLEANS = /* @__PURE__ */ new Codec("bool", 1, Boolean, (like) => {
  if (typeof like === "boolean") return like;
  throw new TypeError(`expected true or false, got ${show(like)}`);
});
