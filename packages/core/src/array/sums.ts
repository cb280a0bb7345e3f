import { kernelFor } from "../backend/dispatch";
import type { Span, Store } from "../backend/operands";
import { ShapeError } from "../errors";
import { checkOptions, type Integer } from "../toolkit/arguments";
import { compute } from "../toolkit/kernels";
import type { FieldArray } from "./field-array";
import { along, lanesOf, moveAxis, type Lanes, type ReduceOptions, type WholeOptions } from "./lanes";
import { showShape } from "./layout";
import { allocate, copyToStore, spanOf, wrap } from "./operand";
import { blankLike, copyInto, viewOf } from "./storage";
import { diagonal, type AxisOptions, type DiagonalOptions } from "./views";

const STEP = { sum: "add", prod: "mul", cumsum: "add", cumprod: "mul" } as const;

/** From this length a run of elements is worth a kernel call of its own. */
const LONG_RUN = 128;

function at(data: Store, offset: number): Span {
  return { data, offset };
}

/** A store that begins with the sum or product of each lane. No lane is empty. */
function reduceLanes(name: "sum" | "prod", a: FieldArray, { layout, count, length, kept }: Lanes): Store {
  const { field } = a;
  if (count === 1 || (length >= LONG_RUN && layout.contiguous)) {
    const { data, offset } = spanOf(viewOf(a, layout));
    const results = allocate(field, [count]);
    const run = kernelFor(field.spec, "reduce", name, length);
    for (let i = 0; i < count; i++) run(length, at(results, i), [at(data, offset + i * length)]);
    return results;
  }
  // With the lanes as columns, folding the lower half of the rows onto the upper is one call for all of them.
  const rows = copyToStore(viewOf(a, a.layout.withLast(kept)));
  for (let live = length, half; (half = live >> 1) > 0; live -= half) {
    compute(field, STEP[name], half * count, at(rows, 0), at(rows, 0), at(rows, (live - half) * count));
  }
  return rows;
}

export function total<E extends Integer>(
  name: "sum" | "prod",
  a: FieldArray<E>,
  options: WholeOptions | ReduceOptions | undefined,
): E | FieldArray<E> {
  const lanes = lanesOf(a.layout, options, name);
  const result = blankLike(a, lanes.shape ?? []);
  if (a.size === 0) result.fill(name === "sum" ? 0 : 1);
  else copyInto(result, wrap(a.field, reduceLanes(name, a, lanes), result.layout.shape));
  return lanes.shape ? result : result.item();
}

export function running<E extends Integer>(
  name: "cumsum" | "cumprod",
  input: FieldArray<E>,
  options?: AxisOptions,
): FieldArray<E> {
  const [a, axis] = along(input, options, name);
  const { field, size } = a;
  const { arithmetic } = field;
  const source = moveAxis(a, axis, 0);
  const rows = copyToStore(source);
  const width = size / a.layout.shape[axis];
  if (width >= LONG_RUN) {
    for (let i = width; i < size; i += width) {
      compute(field, STEP[name], width, at(rows, i), at(rows, i), at(rows, i - width));
    }
  } else {
    const step = arithmetic[STEP[name]].bind(arithmetic);
    for (let i = width; i < size; i++) {
      arithmetic.set(rows, i, step(arithmetic.get(rows, i), arithmetic.get(rows, i - width)));
    }
  }
  const result = blankLike(a, a.layout.shape);
  copyInto(moveAxis(result, axis, 0), wrap(field, rows, source.layout.shape));
  return result;
}

export function trace<E extends Integer>(a: FieldArray<E>, options: Pick<DiagonalOptions, "offset"> = {}): E {
  checkOptions(options, ["offset"], "trace");
  if (a.ndim !== 2) {
    throw new ShapeError(`trace takes a matrix, got shape ${showShape(a.layout.shape)}; sum a stack's diagonal()`);
  }
  return viewOf(a, diagonal(a.layout, options)).sum();
}
