// The reductions that compare integers, which need no field.
import { ShapeError } from "../errors";
import { checkInteger, type Integer } from "../toolkit/arguments";
import { BOOLEANS, INDICES, type Codec, type Value } from "./codec";
import { Cursor } from "./cursor";
import { lanesOf, type Lanes, type ReduceOptions, type WholeOptions } from "./lanes";
import { showShape } from "./layout";
import { blank, blankLike, type AnyArray } from "./storage";

type Options = WholeOptions | ReduceOptions | undefined;

/** Writes what `reduce` makes of each lane, whose elements `next` gives, into an array of `codec` or like `a`. */
function eachLane(
  a: AnyArray,
  { layout, count, shape }: Lanes,
  codec: Codec<Value> | undefined,
  reduce: (next: () => Integer) => Value,
): unknown {
  const result = codec ? blank(codec, shape ?? []) : blankLike(a, shape ?? []);
  const cursor = new Cursor(layout);
  const next = (): Integer => a.codec.peek(a.store, cursor.next());
  for (let i = 0; i < count; i++) result.codec.write(result.store, i, reduce(next));
  return shape ? result : result.item();
}

export function tally(name: "all" | "any" | "countNonzero", a: AnyArray, options: Options): unknown {
  const lanes = lanesOf(a.layout, options, name);
  return eachLane(a, lanes, name === "countNonzero" ? INDICES : BOOLEANS, (next) => {
    let count = 0;
    for (let i = 0; i < lanes.length; i++) if (next()) count++;
    return name === "all" ? count === lanes.length : name === "any" ? count > 0 : count;
  });
}

export function extreme(name: "min" | "max" | "argmin" | "argmax", a: AnyArray, options: Options): unknown {
  const lanes = lanesOf(a.layout, options, name);
  const [position, least] = [name.startsWith("arg"), name.endsWith("min")];
  if (position && options?.axis !== undefined) checkInteger(options.axis, `the axis of ${name}`);
  if (lanes.length === 0) throw new ShapeError(`${name} needs an element, got shape ${showShape(a.layout.shape)}`);
  return eachLane(a, lanes, position ? INDICES : undefined, (next) => {
    let best = next();
    let at = 0;
    for (let i = 1; i < lanes.length; i++) {
      const x = next();
      if (least ? x >= best : x <= best) continue;
      best = x;
      at = i;
    }
    return position ? at : best;
  });
}
