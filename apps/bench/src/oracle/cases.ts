// The cases that peers/python/oracle prints, and how each becomes a call of the public API.
import { ReedSolomon } from "@gf/codes";
import { GF, GFError, NdArray, type Field, type FieldArray, type FieldOptions, type Integer } from "@gf/core";
import * as linalg from "@gf/linalg";
import * as poly from "@gf/poly";

/** A method of the first argument, a package's function such as `linalg.det`, or one of {@link COMPOSITES}. */
export type Case = [name: string, args: unknown[], want: unknown];

/** One line of the oracle. */
export interface Batch {
  source: string;
  field: { p: Integer; m: number; bigint: boolean; options: FieldOptions };
  cases: Case[];
}

type Callable = Record<string, (...args: unknown[]) => unknown>;

const COMPOSITES = {
  register: (name: "FibonacciLFSR" | "GaloisLFSR", feedback: poly.Poly, state: FieldArray, steps: number): unknown =>
    new poly[name](feedback, { state }).step(steps),
  reedSolomon(n: number, k: number, c: number, message: FieldArray, received: FieldArray): unknown {
    const code = new ReedSolomon(n, k, { field: message.field, c });
    return [code.encode(message), code.decode(received)];
  },
};

export function parseBatch(line: string): Batch {
  const revive = (_: string, value: unknown): unknown => {
    if (typeof value !== "string" || !/^-?0x/.test(value)) return value;
    return value.startsWith("-") ? -BigInt(value.slice(1)) : BigInt(value);
  };
  return JSON.parse(line, line.includes("0x") ? revive : undefined) as Batch;
}

export function fieldOf({ field: { p, m, bigint, options } }: Batch): Field {
  return GF(bigint ? BigInt(p) : p, m, options);
}

/** An argument as gf takes it. `variety` picks an array's dtype and its order in memory. */
export function argumentOf(field: Field, stated: unknown, variety: number): unknown {
  if (typeof stated !== "object" || stated === null) return stated;
  if ("coeffs" in stated) return poly.Poly.from(field, stated.coeffs as Integer[]);
  if (!("data" in stated && "shape" in stated)) return stated;
  const dtype = field.dtypes[variety % 5 === 0 ? variety % field.dtypes.length : 0];
  const array = field.array(stated.data as Integer[], { dtype }).reshape(stated.shape as number[]);
  return variety % 7 === 0 ? array.flip().copy({ order: "F" }).flip() : array;
}

/** Calls what a case names, and gives its result or the name of our error. */
export function call(name: string, args: readonly unknown[]): unknown {
  const [first, second] = name.split(".");
  try {
    if (second) return ({ linalg, poly } as unknown as Record<string, Callable>)[first][second](...args);
    if (name in COMPOSITES) return (COMPOSITES as unknown as Callable)[name](...args);
    return (args[0] as Callable)[name](...args.slice(1));
  } catch (error) {
    return { error: error instanceof GFError ? error.name : String(error) };
  }
}

/** A value of ours or of the oracle's as text, in which equal results are the same. */
export function canonical(value: unknown): string {
  if (value instanceof NdArray) {
    const data = Array.from(value as Iterable<Integer | boolean>, (x) => (typeof x === "boolean" ? Number(x) : x));
    return canonical({ shape: value.shape, data });
  }
  if (value instanceof poly.Poly) return canonical({ coeffs: [...value.coeffs] });
  if (Array.isArray(value)) return `[${(typeof value[0] === "object" ? value.map(canonical) : value).join()}]`;
  if (typeof value !== "object" || value === null) return String(value);
  return `{${Object.entries(value)
    .map(([key, item]) => `${key}:${canonical(item)}`)
    .join()}}`;
}
