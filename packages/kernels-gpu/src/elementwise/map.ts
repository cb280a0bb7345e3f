import type { DeviceOperand } from "@gf/core/backend";
import type { Engine } from "../engine/engine";
import type { Memory } from "../engine/memory";
import { axesOf, sizeOf, split } from "../engine/split";
import type { Family } from "../families/family";
import { launch, THREADS } from "../shader/shader";
import { wordCount, wordsOf } from "../shader/text";
import { listAxes, offsetArguments, walkCode } from "../shader/walk";

/** What each position of a result is. */
export interface Formula {
  /**
   * Statements that return a W, from the inputs `w0`, `w1` and on, `datum(i)`, and `place`, the index along the
   * innermost loop, which is the element's own in a vector.
   */
  readonly body: string;
  /** Elements and exponents that may change from call to call. */
  readonly data?: readonly bigint[];
  /** About the products that it takes. */
  readonly products: number;
  /** Whether the body calls `fail`. */
  readonly fallible?: boolean;
}

/** A thread takes `LANES` neighbours in a row, along which an input either advances or stands still. */
function mapCode(family: Family, names: readonly string[], body: string): string {
  const fetch = (name: string): string =>
    family.lanes === 1
      ? `load_${name}(at_${name} + column * args.step_${name}, 1u)`
      : `fill(load_${name}(at_${name} + column * args.step_${name}, max(1u, count * args.step_${name})), args.step_${name})`;
  return /* wgsl */ `
    fn datum(i: u32) -> W { return listed_word(args.rank * ${names.length + 2}u + i * ${wordCount(family.field)}u); }
    ${family.lanes === 1 ? "" : "fn fill(w: W, step: u32) -> W { return select(w, splat(w), step == 0u); }"}
    fn formula(${["place: u32", ...names.map((_, i) => `w${i}: W`)].join(", ")}) -> W { ${body} }
    fn run(group: u32, local: u32) {
      let thread = group * ${THREADS}u + local;
      if (thread >= args.threads) { return; }
      let across = (args.columns + LANES - 1u) / LANES;
      let row = thread / across;
      let column = (thread - row * across) * LANES;
      let count = min(LANES, args.columns - column);
      ${walkCode("row", ["out", ...names])}
      store(at_out + column, count, formula(${["args.corner + column", ...names.map(fetch)].join(", ")}));
    }`;
}

/** A new array of `shape` by a formula of inputs that broadcast to it. It takes on their errors and those of `others`. */
export function map(
  engine: Engine,
  family: Family,
  { body, data = [], products, fallible }: Formula,
  shape: readonly number[],
  inputs: readonly DeviceOperand<Memory>[],
  others: readonly Memory[] = [],
): Memory {
  const { field, lanes, cost } = family;
  const arrays = inputs.map(({ memory }) => memory);
  const out = engine.allocate(sizeOf(shape), field.itemsize, [...others, ...arrays], fallible);
  if (out.length === 0) return out;
  const names = inputs.map((_, i) => `in${i}`);
  const shapes = [shape, ...inputs.map((input) => input.shape)];
  const loops = out.length > 1 ? axesOf(shape, shapes) : [{ length: 1, strides: shapes.map(() => 1) }];
  const words = data.flatMap((x) => wordsOf(x, wordCount(field)));
  for (const { axes, corner, windows, offsets } of split(engine, [out, ...arrays], loops)) {
    const [{ length: columns, strides }, ...outer] = axes;
    const threads = outer.reduce((count, { length }) => count * length, Math.ceil(columns / lanes));
    launch(engine, family, {
      name: body,
      code: () => mapCode(family, names, body),
      inputs: Object.fromEntries(names.map((name, i) => [name, windows[i + 1]])),
      out: windows[0],
      fallible,
      args: {
        threads,
        columns,
        corner: corner[0],
        rank: outer.length,
        ...offsetArguments(["out", ...names], offsets),
        ...Object.fromEntries(names.map((name, i) => [`step_${name}`, strides[i + 1]])),
      },
      list: [...listAxes(outer), ...words],
      threads,
      work: (products + 1) * cost,
    });
  }
  return out;
}

/** An array of zeros, with the errors of its sources. */
export function zeros(engine: Engine, family: Family, length: number, sources: readonly Memory[]): Memory {
  return map(engine, family, { body: "return W();", products: 0 }, [length], [], sources);
}
