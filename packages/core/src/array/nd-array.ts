// FieldArray extends this class, so nothing imported here may lead to it at run time.
import type { TypedArray } from "../arithmetic/copy";
import { formatArray } from "../display/array";
import { toBytes, type ByteOrderOptions } from "../io/bytes";
import { checkChoice, checkOptions, type Integer } from "../toolkit/arguments";
import * as access from "./access";
import { choose, clip } from "./choose";
import type { Codec, Dtype, Value } from "./codec";
import { compare, equals } from "./compare";
import * as gather from "./gather";
import type { ReduceOptions, WholeOptions } from "./lanes";
import { Layout, type Order, type ShapeLike } from "./layout";
import type { BooleansLike, IntegersLike, Nested, NestedLike, NumericArray } from "./nested";
import { extreme, tally } from "./scan";
import { arrange, searchsorted, unique, type SearchOptions } from "./sort";
import { checkWritable, copyOf, viewOf } from "./storage";
import * as views from "./views";

/** One value as input: an integer of either type, the text of a field element, or a truth value. */
export type ValueLike<V extends Value> = V | number | bigint | string;

/** Values as input: one, nested JS arrays, a typed array or an array. */
export type ValuesLike<V extends Value> = NestedLike<ValueLike<V> | NumericArray | ReadonlyNdArray<Value>>;

/** The methods that write in place. */
export type Writers = "set" | "put" | "assign" | "fill";

/** An {@link NdArray} that cannot be written to. */
export type ReadonlyNdArray<V extends Value> = Omit<NdArray<V>, Writers>;

/**
 * An array of any dimension over a typed array. Shapes, axes, negative indices, views and broadcasting follow NumPy.
 * Integer and boolean results come as this class, and {@link FieldArray} adds a field's arithmetic.
 */
export class NdArray<V extends Value> {
  /** @internal */ readonly codec: Codec<V>;
  /** @internal */ readonly store: TypedArray;
  /** @internal */ readonly layout: Layout;
  /** False for an array that belongs to another object, and for its views. */
  readonly writable: boolean;

  /** @internal */
  constructor(codec: Codec<V>, store: TypedArray, layout: Layout, writable: boolean) {
    this.codec = codec;
    this.store = store;
    this.layout = layout;
    this.writable = writable;
  }

  /** @internal An array of the same kind over other memory. */
  derive(store: TypedArray, layout: Layout, writable: boolean): this {
    return new NdArray(this.codec, store, layout, writable) as this;
  }

  /** The length of each axis. */
  get shape(): readonly number[] {
    return this.layout.shape.slice();
  }

  /** The number of axes. */
  get ndim(): number {
    return this.layout.shape.length;
  }

  /** The number of elements. */
  get size(): number {
    return this.layout.size;
  }

  /** How an element is stored. */
  get dtype(): Dtype | "bool" {
    return this.codec.dtype;
  }

  /** The step in `data` along each axis, in elements. */
  get strides(): readonly number[] {
    return this.layout.strides.slice();
  }

  /** Where the first element lies in `data`, in elements. */
  get offset(): number {
    return this.layout.offset;
  }

  /** The typed array behind this array and its views. Writes to it are unchecked. A read-only array gives a copy. */
  get data(): TypedArray {
    return this.writable ? this.store : this.store.slice();
  }

  /** The bytes of one element. */
  get itemsize(): number {
    return this.codec.itemsize;
  }

  /** The bytes of all elements. */
  get nbytes(): number {
    return this.layout.size * this.codec.itemsize;
  }

  /** A view with the axes reversed. */
  get T(): this {
    return this.transpose();
  }

  /** The element at one index for each axis. */
  get(...indices: number[]): V {
    return this.codec.read(this.store, access.locate(this.layout, indices));
  }

  /** Writes the element at one index for each axis. */
  set(indices: number | readonly number[], x: ValueLike<V>): this {
    checkWritable(this);
    const at = access.locate(this.layout, Array.isArray(indices) ? indices : [indices]);
    this.codec.write(this.store, at, this.codec.check(x));
    return this;
  }

  /** A view of a part: `a.select("1:3", "::-1")` is NumPy's `a[1:3, ::-1]`, and a number drops its axis. */
  select(...selectors: access.Selector[]): this {
    return viewOf(this, access.select(this.layout, selectors));
  }

  /** Writes `values`, broadcast to this shape, over every element. */
  assign(values: ValuesLike<V>): this {
    access.assign(this, values);
    return this;
  }

  /** Writes one value over every element. */
  fill(x: ValueLike<V>): this {
    access.assign(this, this.codec.check(x));
    return this;
  }

  /** The only element. */
  item(): V {
    return access.item(this);
  }

  /** The elements as nested JS arrays. */
  toArray(): Nested<V> {
    return access.toArray(this, (x) => x);
  }

  /** The elements in C order. */
  values(): IterableIterator<V> {
    return access.values(this);
  }

  /** The same as `values()`. */
  [Symbol.iterator](): IterableIterator<V> {
    return access.values(this);
  }

  /** Views along the first axis. */
  rows(): IterableIterator<this> {
    return access.rows(this);
  }

  /** The same elements in C order under another shape, where one length may be -1. A view where strides allow. */
  reshape(shape: ShapeLike): this {
    return views.reshape(this, shape);
  }

  /** A view with the axes permuted, by default reversed. */
  transpose(axes?: readonly number[]): this {
    return viewOf(this, views.transpose(this.layout, axes));
  }

  /** A view with two axes exchanged. */
  swapaxes(first: number, second: number): this {
    return viewOf(this, views.swapaxes(this.layout, first, second));
  }

  /** A view without the axes of length 1, or without those named. */
  squeeze(options?: views.AxesOptions): this {
    return viewOf(this, views.squeeze(this.layout, options));
  }

  /** A view with every axis reversed, or those named. */
  flip(options?: views.AxesOptions): this {
    return viewOf(this, views.flip(this.layout, options));
  }

  /** A view of a diagonal, which becomes the last axis. */
  diagonal(options?: views.DiagonalOptions): this {
    return viewOf(this, views.diagonal(this.layout, options));
  }

  /** The elements in C order as a vector. A view where strides allow. */
  ravel(): this {
    return views.reshape(this, this.size);
  }

  /** A copy of the elements in C order, as a vector. */
  flatten(): this {
    return viewOf(copyOf(this), Layout.dense([this.size]));
  }

  /** A writable copy, in C order or in Fortran's. */
  copy(options: { order?: Order } = {}): this {
    checkOptions(options, ["order"], "copy");
    return copyOf(this, checkChoice(options.order ?? "C", "order", ["C", "F"]));
  }

  /** Whether each element equals its counterpart, with broadcasting. */
  eq(other: ValuesLike<V>): NdArray<boolean> {
    return compare(this, other, true);
  }

  /** Whether each element differs from its counterpart, with broadcasting. */
  ne(other: ValuesLike<V>): NdArray<boolean> {
    return compare(this, other, false);
  }

  /** Whether `other` has the same shape and elements, and an equal field. Dtypes and strides may differ. */
  equals(other: ValuesLike<V>): boolean {
    return equals(this, other);
  }

  /** Each element repeated, by one count or a count for each, along an axis or in the flattened array. */
  repeat(repeats: IntegersLike, options?: views.AxisOptions): this {
    return gather.repeat(this, repeats, options);
  }

  /** A copy of another shape, filled with the elements in C order, again and again. */
  resize(shape: ShapeLike): this {
    return gather.resize(this, shape);
  }

  /** A copy rotated towards higher indices, along an axis or in C order. */
  roll(shift: Integer, options?: views.AxisOptions): this {
    return gather.roll(this, shift, options);
  }

  /** Whether no element is zero or false. */
  all(options?: WholeOptions): boolean;
  all(options: ReduceOptions): NdArray<boolean>;
  all(options?: WholeOptions | ReduceOptions): unknown {
    return tally("all", this, options);
  }

  /** Whether some element is not zero or false. */
  any(options?: WholeOptions): boolean;
  any(options: ReduceOptions): NdArray<boolean>;
  any(options?: WholeOptions | ReduceOptions): unknown {
    return tally("any", this, options);
  }

  /** How many elements are not zero or false: the Hamming weight. */
  countNonzero(options?: WholeOptions): number;
  countNonzero(options: ReduceOptions): NdArray<number>;
  countNonzero(options?: WholeOptions | ReduceOptions): unknown {
    return tally("countNonzero", this, options);
  }

  /** The least integer. */
  min(options?: WholeOptions): V;
  min(options: ReduceOptions): this;
  min(options?: WholeOptions | ReduceOptions): unknown {
    return extreme("min", this, options);
  }

  /** The greatest integer. */
  max(options?: WholeOptions): V;
  max(options: ReduceOptions): this;
  max(options?: WholeOptions | ReduceOptions): unknown {
    return extreme("max", this, options);
  }

  /** The first position of the least integer, along one axis or in C order. */
  argmin(options?: WholeOptions): number;
  argmin(options: ReduceOptions<number>): NdArray<number>;
  argmin(options?: WholeOptions | ReduceOptions): unknown {
    return extreme("argmin", this, options);
  }

  /** The first position of the greatest integer, along one axis or in C order. */
  argmax(options?: WholeOptions): number;
  argmax(options: ReduceOptions<number>): NdArray<number>;
  argmax(options?: WholeOptions | ReduceOptions): unknown {
    return extreme("argmax", this, options);
  }

  /** A copy with each integer moved into the bounds. `null` leaves one open. */
  clip(min: ValuesLike<V> | null, max?: ValuesLike<V> | null): this {
    return clip(this, min, max);
  }

  /** The elements at these positions, along an axis or in the flattened array. */
  take(indices: IntegersLike, options?: views.AxisOptions): this {
    return gather.take(this, indices, options);
  }

  /** Writes values, repeated if they are too few, at these positions of the flattened array. */
  put(indices: IntegersLike, values: ValuesLike<V>): this {
    gather.put(this, indices, values);
    return this;
  }

  /** The elements where the condition holds, along an axis or in the flattened array. */
  compress(condition: BooleansLike, options?: views.AxisOptions): this {
    return gather.compress(this, condition, options);
  }

  /** At each position, the element of the choice that this array's integer names, with broadcasting. */
  choose<A extends ReadonlyNdArray<Value>>(choices: A | readonly A[]): A;
  choose(choices: readonly ValuesLike<V>[]): this;
  choose(choices: unknown): unknown {
    return choose(this, choices);
  }

  /** The indices of the elements that are not zero or false, as one vector for each axis. */
  nonzero(): NdArray<number>[] {
    return gather.nonzero(this);
  }

  /** A copy in ascending order of integers along an axis (the last). */
  sort(options?: views.AxisOptions): this {
    return arrange("sort", this, undefined, options) as this;
  }

  /** The positions that sort an axis (the last). Equal elements keep their order. */
  argsort(options?: views.AxisOptions): NdArray<number> {
    return arrange("argsort", this, undefined, options) as NdArray<number>;
  }

  /** A copy with each `kth` element in its sorted place, none greater before it and none less after it. */
  partition(kth: IntegersLike, options?: views.AxisOptions): this {
    return arrange("partition", this, kth, options) as this;
  }

  /** The positions that `partition` takes its elements from. */
  argpartition(kth: IntegersLike, options?: views.AxisOptions): NdArray<number> {
    return arrange("argpartition", this, kth, options) as NdArray<number>;
  }

  /** Where each value would go in this sorted vector. */
  searchsorted(values: ValuesLike<V>, options?: SearchOptions): NdArray<number> {
    return searchsorted(this, values, options);
  }

  /** The different elements, ascending. */
  unique(): this {
    return unique(this);
  }

  /** The elements in C order, `itemsize` bytes each. */
  toBytes(options?: ByteOrderOptions): Uint8Array<ArrayBuffer> {
    return toBytes(this, options);
  }

  /** The values as nested arrays, with integers from 2^53 on as decimal text. */
  toJSON(): unknown {
    return access.toArray(this, (x) => (typeof x !== "bigint" ? x : x < 2 ** 53 ? Number(x) : String(x)));
  }

  /** Such as `array([1, 2, 3])`, shortened when long. */
  toString(): string {
    return formatArray(this, "array", this.dtype === "bool" ? (x) => String(x > 0) : String);
  }

  /** Gives text, and refuses JavaScript's operators, which would quietly compute on that text. */
  [Symbol.toPrimitive](hint: string): string {
    if (hint === "string") return this.toString();
    throw new TypeError(
      "operators do not apply to arrays; write a.add(b) or a.eq(b), a.item() for a value, String(a) for text",
    );
  }

  /** @internal */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return this.toString();
  }
}
