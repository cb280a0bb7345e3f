import type { TypedArray } from "../arithmetic/copy";
import { checkChoice, checkOptions } from "../toolkit/arguments";
import * as access from "./access";
import type { Codec, Dtype, Value } from "./codec";
import { compare, equals } from "./compare";
import { Layout, type Order, type ShapeLike } from "./layout";
import type { Nested, NestedLike, NumericArray } from "./nested";
import { checkWritable, copyOf, viewOf } from "./storage";
import * as views from "./views";

/** One value as input: an integer of either type, the text of a field element, or a truth value. */
export type ValueLike<T extends Value> = T | number | bigint | string;

/** Values as input: one, nested JS arrays, a typed array or an array. */
export type ValuesLike<T extends Value> = NestedLike<ValueLike<T> | NumericArray | ReadonlyNdArray<Value>>;

/** The methods that write in place. */
export type Writers = "set" | "put" | "assign" | "fill";

/** An {@link NdArray} that cannot be written to. */
export type ReadonlyNdArray<T extends Value> = Omit<NdArray<T>, Writers>;

/**
 * An array of any dimension over a typed array. Shapes, axes, negative indices, views and broadcasting follow NumPy.
 * Integer and boolean results come as this class, and {@link FieldArray} adds a field's arithmetic.
 */
export class NdArray<T extends Value> {
  /** @internal */ readonly codec: Codec<T>;
  /** @internal */ readonly store: TypedArray;
  /** @internal */ readonly layout: Layout;
  /** False for an array that belongs to another object, and for its views. */
  readonly writable: boolean;

  /** @internal */
  constructor(codec: Codec<T>, store: TypedArray, layout: Layout, writable: boolean) {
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
  get(...indices: number[]): T {
    return this.codec.read(this.store, access.locate(this.layout, indices));
  }

  /** Writes the element at one index for each axis. */
  set(indices: number | readonly number[], x: ValueLike<T>): this {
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
  assign(values: ValuesLike<T>): this {
    access.assign(this, values);
    return this;
  }

  /** Writes one value over every element. */
  fill(x: ValueLike<T>): this {
    access.assign(this, this.codec.check(x));
    return this;
  }

  /** The only element. */
  item(): T {
    return access.item(this);
  }

  /** The elements as nested JS arrays. */
  toArray(): Nested<T> {
    return access.toArray(this);
  }

  /** The elements in C order. */
  values(): IterableIterator<T> {
    return access.values(this);
  }

  /** The same as `values()`. */
  [Symbol.iterator](): IterableIterator<T> {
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
  eq(other: ValuesLike<T>): NdArray<boolean> {
    return compare(this, other, true);
  }

  /** Whether each element differs from its counterpart, with broadcasting. */
  ne(other: ValuesLike<T>): NdArray<boolean> {
    return compare(this, other, false);
  }

  /** Whether `other` has the same shape and elements, and an equal field. Dtypes and strides may differ. */
  equals(other: ValuesLike<T>): boolean {
    return equals(this, other);
  }
}
