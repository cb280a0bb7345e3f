import { LimitError } from "@gf/core";
import type { DeviceNtt, DeviceOperand } from "@gf/core/backend";
import { factors } from "@gf/core/integers";
import { map, zeros } from "../elementwise/map";
import type { Engine } from "../engine/engine";
import { whole, type Memory } from "../engine/memory";
import { sizeOf, split } from "../engine/split";
import { familyOf } from "../families/choose";
import type { Family } from "../families/family";
import { MAX_RADIX } from "../limits";
import { launch } from "../shader/shader";
import { repeat, wordCount } from "../shader/text";
import { offsetArguments } from "../shader/walk";
import { passCode } from "./passes";

const CURE = "transform it on the host";

/** The radix of each pass: a lone 2 first, then 4s, then the odd primes. A size of 1 has a pass that copies. */
function radicesOf(size: number): number[] {
  if (size === 1) return [1];
  return factors(size).flatMap(({ factor, multiplicity }) => {
    if (factor > MAX_RADIX) {
      throw new LimitError(
        `the size ${size} has the prime factor ${factor}, and the GPU's limit is ${MAX_RADIX}; ${CURE}`,
      );
    }
    if (factor > 2) return Array<number>(multiplicity).fill(factor);
    return [...(multiplicity % 2 ? [2] : []), ...Array<number>(multiplicity >> 1).fill(4)];
  });
}

/** first · ratio^i for i < length, which is computed on the device and stays there. */
function geometric(engine: Engine, family: Family, first: bigint, ratio: bigint, length: number): Memory {
  const exponent = `W(place${repeat(wordCount(family.field) - 1, () => ", 0u", "")})`;
  const body = `return pack(product(raise(enter(element(datum(1u))), ${exponent}), element(datum(0u))));`;
  return engine.tables.get([family.field.key, first, ratio, length].join(), () =>
    map(engine, family, { body, data: [first, ratio], products: 2 * Math.log2(length) }, [length], []),
  );
}

/** Each row of `filled` elements times first · ratio^j. */
function twist(engine: Engine, family: Family, a: Memory, filled: number, first: bigint, ratio: bigint): Memory {
  const length = ratio === 1n ? 1 : filled;
  const shape = [a.length / filled, filled];
  // With the radix in the table, one product does.
  const table = geometric(engine, family, (first * (family.radix ?? 1n)) % family.field.order, ratio, length);
  const inputs: DeviceOperand<Memory>[] = [
    { memory: a, shape },
    { memory: table, shape: [length] },
  ];
  const formula = { body: "return pack(product(unpack(w0), unpack(w1)));", products: 1 };
  return map(engine, familyOf(family.field, true) as Family, formula, shape, inputs);
}

/** A pass over `rows` rows, of which the input has the first `filled` elements and zeros after. */
interface Pass {
  readonly rows: number;
  readonly size: number;
  readonly filled: number;
  readonly radix: number;
  /** The product of the radices before it. */
  readonly done: number;
}

function runPass(engine: Engine, family: Family, a: Memory, powers: Memory, itemsize: number, pass: Pass): Memory {
  const { rows, size, filled, radix, done } = pass;
  const out = engine.allocate(rows * size, itemsize, [a, powers]);
  const butterfly = radix === 2 || radix === 4 ? radix : undefined;
  const loops = [{ length: rows, strides: [size, filled] }];
  for (const { axes, windows, offsets } of split(engine, [out, a], loops, [size, filled])) {
    const threads = (axes[0].length * size) / (butterfly ?? 1);
    launch(engine, family, {
      name: `pass ${butterfly ?? "any"}`,
      code: () => passCode(butterfly),
      inputs: { a: windows[1], powers: whole(powers) },
      out: windows[0],
      args: { threads, size, filled, radix, done, ...offsetArguments(["out", "a"], offsets) },
      threads,
      work: radix * family.cost,
    });
  }
  return out;
}

/** Transforms of every size that divides q - 1, all rows at once, by one pass for each factor of the size. */
export function nttKernel(engine: Engine, family: Family): DeviceNtt<Memory> {
  const { itemsize } = family.field;
  return ({ memory: input, shape }, { size, root, before, after, scale }) => {
    const rows = sizeOf(shape.slice(0, -1));
    const length = shape[shape.length - 1];
    if (input.length === 0) return zeros(engine, family, rows * size, [input]);
    // Between passes a narrow element has a word to itself, so that threads need not take turns at one.
    const between = engine.holds(rows * size, 4) ? Math.max(4, itemsize) : itemsize;
    const { alignment } = engine;
    const slack = rows === 1 || (size % alignment === 0 && length % alignment === 0) ? 0 : alignment;
    if ((size + slack) * between > engine.thresholds.bindingBytes) {
      throw new LimitError(
        `a row of ${size} elements does not fit the ${engine.thresholds.bindingBytes} bytes that this GPU binds at once; ${CURE}`,
      );
    }
    const radices = radicesOf(size);

    let current = input;
    const advance = (next: Memory): void => {
      engine.release(current);
      current = next;
    };
    input.users++;
    try {
      if (before !== 1n) advance(twist(engine, family, current, length, 1n, before));
      const powers = geometric(engine, family, family.radix ?? 1n, root, size);
      let done = 1;
      for (const radix of radices) {
        const pass = { rows, size, filled: done === 1 ? length : size, radix, done };
        done *= radix;
        advance(runPass(engine, family, current, powers, done === size ? itemsize : between, pass));
      }
      if (after !== 1n || scale !== 1n) advance(twist(engine, family, current, size, scale, after));
      return current;
    } catch (error) {
      engine.release(current);
      throw error;
    }
  };
}
