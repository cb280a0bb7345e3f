import type { TypedArray } from "../../arithmetic/copy";
import { integerCodec, STORES, type Codec, type Dtype, type Value } from "../../array/codec";
import { checkArray } from "../../array/combine";
import type { DtypeOptions } from "../../array/construct";
import type { FieldArray } from "../../array/field-array";
import { product } from "../../array/lanes";
import { Layout, showShape } from "../../array/layout";
import { NdArray, type ReadonlyNdArray } from "../../array/nd-array";
import type { NumericArray } from "../../array/nested";
import { contiguous } from "../../array/storage";
import { LimitError, ParseError } from "../../errors";
import { checkField, type Field } from "../../field/field";
import { MAX_BYTES } from "../../limits";
import { checkOptions, show, type Integer } from "../../toolkit/arguments";
import { checkBytes, swapBytes, type BytesLike } from "../bytes";
import { readHeader, writeHeader, type Header } from "./header";

function typeOf({ dtype, itemsize, limbs }: Codec<Value>): string {
  const kind = dtype === "bool" ? "b" : dtype.startsWith("int") ? "i" : "u";
  return `${itemsize === 1 ? "|" : "<"}${kind}${itemsize / limbs}`;
}

/**
 * The bytes of a `.npy` file, which `numpy.load` reads. It holds the integers and not the field.
 * An element past 64 bits is a record with the one field `limbs`, the least significant first.
 *
 * @example
 * ```ts
 * import { GF, fromNpy, toNpy } from "@gf/core";
 *
 * const F = GF(7);
 * console.log(fromNpy(F, toNpy(F.array([1, 2, 3])))); // → GF([1, 2, 3], order=7)
 * ```
 */
export function toNpy(array: ReadonlyNdArray<Value>): Uint8Array<ArrayBuffer> {
  const a = checkArray(array, "toNpy");
  const { codec, layout, nbytes } = a;
  const fortranOrder = !layout.contiguous && a.T.layout.contiguous;
  const header = writeHeader({ type: typeOf(codec), limbs: codec.limbs, fortranOrder, shape: layout.shape });
  if (header.length + nbytes > MAX_BYTES) throw new LimitError(`a .npy file has at most 4 GiB, got ${nbytes} bytes`);
  const { store, offset } = fortranOrder ? a.T : contiguous(a);
  const file = new Uint8Array(header.length + nbytes);
  file.set(header);
  file.set(new Uint8Array(store.buffer, store.byteOffset + offset * codec.itemsize, nbytes), header.length);
  return file;
}

/** The values of a file in its own order, aligned and little-endian. */
function readValues({ type, limbs, shape }: Header, body: Uint8Array): NumericArray | NdArray<bigint> {
  const [, order, kind, digits] = /^([<>|=]?)(b(?=1)|[iu]|f(?=[48]))([1248])$/.exec(type) ?? [];
  if (!kind) {
    const cure = type.endsWith("O") ? "; it is pickled, so save it as text for parseArray" : "";
    throw new ParseError(`expected a .npy file of integers, got the dtype ${show(type)}${cure}`);
  }
  const width = Number(digits);
  const size = product(shape);
  if (body.length !== size * width * limbs) {
    const wanted = `${size * width * limbs} bytes for shape ${showShape(shape)}`;
    throw new ParseError(`the .npy file has ${body.length} bytes of data, and its header promises ${wanted}`);
  }
  const bytes = body.slice();
  if (order === ">") swapBytes(bytes, width);
  if (kind === "f") {
    const floats = width === 4 ? new Float32Array(bytes.buffer) : new Float64Array(bytes.buffer);
    const rounded = width === 4 ? floats.find((x) => x >= 2 ** 24) : undefined;
    if (rounded) throw new RangeError(`${rounded} is a float32 past 2^24, which may have been rounded`);
    return floats;
  }
  const dtype = `${kind === "i" ? "" : "u"}int${8 * width}` as Dtype;
  const store: TypedArray = new STORES[dtype](bytes.buffer, 0, size * limbs);
  return limbs === 1 ? store : new NdArray(integerCodec("bigint", limbs, BigInt), store, Layout.dense([size]), true);
}

/**
 * The array in a `.npy` file: of any integer or boolean dtype, or of floats that are whole numbers, in either byte
 * order, in C or Fortran order. Each value is checked against the field.
 */
export function fromNpy<E extends Integer>(field: Field<E>, bytes: BytesLike, options?: DtypeOptions): FieldArray<E> {
  checkField(field, "fromNpy");
  checkOptions(options, ["dtype"], "fromNpy");
  const [header, body] = readHeader(checkBytes(bytes, "fromNpy"));
  const values = field.array(readValues(header, body), options);
  return header.fortranOrder ? values.reshape(header.shape.toReversed()).T : values.reshape(header.shape);
}
