import { kernelFor } from "../backend/dispatch";
import type { Span, Store } from "../backend/operands";
import type { Operation } from "../backend/operations";
import { ShapeError } from "../errors";
import type { Field } from "../field/field";
import { checkOptions, show, type Integer } from "../toolkit/arguments";
import type { Codec } from "./codec";
import { Cursor } from "./cursor";
import { FieldArray } from "./field-array";
import { broadcastShapes, Layout, sameShape, showShape } from "./layout";
import { hasKernelDtype, isFieldArray, spanOf } from "./operand";
import { checkSameField, checkWritable, copyOf, mayOverlap } from "./storage";

/** Where a result goes. */
export interface OutOptions<E extends Integer = Integer> {
  /** An array of the result's shape to write to and return. It may be an operand, or overlap one. */
  out?: FieldArray<E>;
}

const OUT = ["out"];

/** The bytes of all the blocks in which strided operands are gathered. */
const STAGING_BYTES = 2 ** 17;

/** The `out` of a user's options. */
export function outOf<Out>(options: { out?: Out } | undefined, caller: string): Out | undefined {
  if (options === undefined) return undefined;
  checkOptions(options, OUT, caller);
  return options.out;
}

/** `out`, checked, or else a fresh array of this shape. */
export function resultArray<E extends Integer>(
  field: Field<E>,
  codec: Codec<E>,
  shape: readonly number[],
  out: FieldArray<E> | undefined,
): FieldArray<E> {
  if (out === undefined) {
    const layout = Layout.dense(shape);
    return new FieldArray(field, codec, codec.allocate(layout), layout, true);
  }
  if (!isFieldArray(out)) throw new TypeError(`out must be a field array, got ${show(out)}`);
  checkSameField(field, out.field);
  checkWritable(out);
  if (!sameShape(out.layout.shape, shape)) {
    throw new ShapeError(`out has shape ${showShape(out.layout.shape)}, and the result ${showShape(shape)}`);
  }
  return out;
}

/** `a`, or a copy where writing `out` element by element would change it before it is read. */
export function apartFrom<E extends Integer>(out: FieldArray<E>, a: FieldArray<E>): FieldArray<E> {
  if (a === out || !mayOverlap(a, out)) return a;
  const start = ({ store, layout, codec }: FieldArray<E>): number => store.byteOffset + layout.offset * codec.itemsize;
  const aligned =
    a.codec.itemsize === out.codec.itemsize &&
    start(a) === start(out) &&
    sameShape(a.layout.shape, out.layout.shape) &&
    sameShape(a.layout.strides, out.layout.strides);
  // Kernels know the same place only by the same typed array.
  return aligned ? (out.store === a.store ? a : out) : copyOf(a);
}

function isDirect(a: FieldArray, size: number): boolean {
  return a.layout.contiguous && a.layout.size === size && hasKernelDtype(a);
}

/** Runs a kernel on operands with any strides and dtypes, which pass through small blocks. */
function runStaged(
  run: (length: number, out: Span, inputs: readonly Span[]) => void,
  scalars: readonly boolean[],
  operands: readonly FieldArray[],
  result: FieldArray,
): void {
  const { arithmetic, spec } = result.field;
  const { size, shape } = result.layout;
  const block = Math.min(size, Math.ceil(STAGING_BYTES / spec.itemsize / (operands.length + 1)));
  const stage = (a: FieldArray): { cursor: Cursor; data: Store } | undefined =>
    isDirect(a, size) ? undefined : { cursor: new Cursor(a.layout.broadcast(shape)), data: arithmetic.allocate(block) };
  const within = (a: FieldArray, start: number): Span => ({ data: a.store as Store, offset: a.layout.offset + start });
  const sources = operands.map((a, i) => (scalars[i] ? undefined : stage(a)));
  const sink = stage(result);
  for (let start = 0; start < size; start += block) {
    const n = Math.min(block, size - start);
    const inputs = operands.map((a, i) => {
      const source = sources[i];
      if (!source) return scalars[i] ? spanOf(a) : within(a, start);
      source.cursor.gather(arithmetic.limbs, n, a.store, source.data);
      return { data: source.data, offset: 0 };
    });
    run(n, sink ? { data: sink.data, offset: 0 } : within(result, start), inputs);
    sink?.cursor.scatter(arithmetic.limbs, n, sink.data, result.store);
  }
}

/** Applies an operation element by element, with broadcasting. The result has the field and dtype of `model`. */
export function applyOperation<E extends Integer>(
  operation: Operation,
  model: FieldArray<E>,
  operands: readonly FieldArray<E>[],
  out: FieldArray<E> | undefined,
): FieldArray<E> {
  const { field, codec, layout } = model;
  let { shape } = layout;
  for (const a of operands) shape = broadcastShapes(shape, a.layout.shape);
  // A fresh result shares the layout of a dense model, which is most of the cost of a small call.
  const result =
    out === undefined && shape === layout.shape && layout.contiguous && layout.offset === 0
      ? new FieldArray(field, codec, codec.allocate(layout), layout, true)
      : resultArray(field, codec, shape, out);
  const { size } = result.layout;
  if (size === 0) return result;
  if (out !== undefined) operands = operands.map((a) => apartFrom(out, a));

  let scalars = 0;
  let direct = isDirect(result, size);
  for (let i = 0; i < operands.length; i++) {
    if (operands[i].layout.size === 1 && size > 1 && i < 30) scalars |= 1 << i;
    else direct &&= isDirect(operands[i], size);
  }
  const program = operation.program(scalars);
  const run = kernelFor(field.spec, "elementwise", program, size);
  if (direct) {
    run(size, { data: result.store as Store, offset: result.layout.offset }, operands.map(spanOf));
  } else {
    const isScalar = program.inputs.map((kind) => kind === "scalar");
    runStaged(run, isScalar, operands, result);
  }
  return result;
}
