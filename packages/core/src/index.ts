/** @module @gf/core */

export { GF } from "./field/gf";
export { GF2 } from "./field/gf2";
export type { ElementLike, Field } from "./field/field";
export type { LogOptions } from "./field/scalar-field";
export type { FieldJSON } from "./field/json";
export type { FormatOptions, Repr } from "./display/format";
export type { FieldOptions, Mode, PrimePolyLike, SiblingOptions } from "./field/options";

export { FieldArray, type ReadonlyFieldArray } from "./array/field-array";
export { NdArray, type ReadonlyNdArray, type ValueLike, type ValuesLike } from "./array/nd-array";
export { broadcastTo, concatenate, split, stack, tile } from "./array/combine";
export { where } from "./array/choose";
export type { ReduceOptions, WholeOptions } from "./array/lanes";
export type { SearchOptions } from "./array/sort";
export type { Selector } from "./array/access";
export type { Dtype, Value } from "./array/codec";
export type { ArrayOptions, DtypeOptions, RandomOptions } from "./array/construct";
export type { OutOptions } from "./array/elementwise";
export type { Order, ShapeLike } from "./array/layout";
export type { BooleansLike, IntegersLike, Nested, NestedLike, NumericArray } from "./array/nested";
export type { ArrayInput } from "./array/operand";
export type { AxesOptions, AxisOptions, DiagonalOptions } from "./array/views";
export type { TypedArray } from "./arithmetic/copy";

export { DeviceArray, type DeviceInput, type DeviceOutOptions } from "./device/device-array";
export { deviceScope } from "./device/scope";

export { fuse, type Fused } from "./fuse/fuse";
export type { Traced } from "./fuse/trace";

export { getPrintOptions, setPrintOptions, withPrintOptions } from "./display/print-options";
export type { PrintOptions, ResolvedPrintOptions } from "./display/print-options";
export { arithmeticTable, reprTable } from "./display/tables";
export type { ArithmeticTableOptions, ReprTableOptions, TableOperation } from "./display/tables";

export type { ByteOrderOptions, BytesLike, FromBytesOptions } from "./io/bytes";
export { fromJSON, type ArrayJSON } from "./io/json";
export { fromNpy, toNpy } from "./io/npy";
export { parseArray, type ParseOptions } from "./io/text";

export { explain, type Explained, type Explanation } from "./backend/explain";
export {
  getBackend,
  listBackends,
  registerBackend,
  setBackend,
  unregisterBackend,
  withBackend,
} from "./backend/registry";

export {
  BackendError,
  DecodingError,
  DivisionByZeroError,
  FieldMismatchError,
  GFError,
  LimitError,
  NoSolutionError,
  ParseError,
  ShapeError,
} from "./errors";
export type { Integer } from "./toolkit/arguments";
export type { Progress, WorkOptions } from "./toolkit/budget";
export type { SeedOptions } from "./toolkit/random";
