import type { ReadonlyFieldArray } from "../array/field-array";
import { asArray, type ArrayInput } from "../array/operand";
import { toDigits } from "../arithmetic/digits";
import { LimitError } from "../errors";
import { checkField, type ElementLike, type Field } from "../field/field";
import { checkFormat, type FormatOptions } from "./format";
import { MAX_TABLE_CELLS } from "../limits";
import { checkChoice, checkOptions, show, type Integer } from "../toolkit/arguments";
import { elementWriter } from "./element";

const SYMBOLS = { add: "+", sub: "-", mul: "*", div: "/" } as const;

/** An operation, by its method's name or by its symbol. */
export type TableOperation = keyof typeof SYMBOLS | (typeof SYMBOLS)[keyof typeof SYMBOLS];

/** The options of {@link arithmeticTable}. */
export interface ArithmeticTableOptions extends FormatOptions {
  /** The left operands, a row each. The default is every element. */
  x?: ArrayInput;
  /** The right operands, a column each. The default is every element, or every divisor. */
  y?: ArrayInput;
}

/** The options of {@link reprTable}. */
export interface ReprTableOptions {
  /** The base of the powers. The default is the primitive element, and any other lists only what it generates. */
  element?: ElementLike;
  /** Whether rows go by their exponent (`"power"`) or by their integer. */
  sort?: "power" | "int";
}

function checkCells(count: Integer, caller: string, cure: string): void {
  if (count > MAX_TABLE_CELLS) throw new LimitError(`${caller} has at most 2^20 cells, got ${show(count)}; ${cure}`);
}

/** Right-aligned columns, with a rule under the first row and after the first column. */
function layOut(rows: readonly (readonly string[])[]): string {
  const widths = rows[0].map((_, j) => rows.reduce((width, row) => Math.max(width, row[j].length), 0));
  const [head, ...body] = rows.map((row) => {
    const [first, ...rest] = row.map((cell, j) => cell.padStart(widths[j]));
    return `${first} | ${rest.join("  ")}`;
  });
  return [head, `${"-".repeat(widths[0] + 1)}|${"-".repeat(head.length - widths[0] - 2)}`, ...body].join("\n");
}

/**
 * The table of an operation, as text.
 *
 * @example
 * ```ts
 * import { GF, arithmeticTable } from "@gf/core";
 *
 * console.log(arithmeticTable(GF(4), "*"));
 * // → x * y | 0  1  2  3
 * //   ------|-----------
 * //       0 | 0  0  0  0
 * //       1 | 0  1  2  3
 * //       2 | 0  2  3  1
 * //       3 | 0  3  1  2
 * ```
 */
export function arithmeticTable<E extends Integer>(
  field: Field<E>,
  operation: TableOperation,
  options: ArithmeticTableOptions = {},
): string {
  const { order } = checkField(field, "arithmeticTable").spec;
  checkOptions(options, ["x", "y", "repr", "variable"], "arithmeticTable");
  const given = checkChoice(operation, "operation", Object.entries(SYMBOLS).flat());
  const name = (Object.entries(SYMBOLS).find((pair) => pair.includes(given))?.[0] ?? given) as keyof typeof SYMBOLS;
  const write = elementWriter(field, checkFormat(options));
  const chosen = [options.x, options.y].map((like) => (like === undefined ? like : asArray(field, like).ravel()));
  const cells = chosen.reduce((count, a) => count * (a ? BigInt(a.size || 1) : order), 1n);
  checkCells(cells, "arithmeticTable", "choose some elements with { x, y }");
  const xs = chosen[0] ?? field.range(order);
  const ys = chosen[1] ?? field.range(name === "div" ? 1 : 0, order);
  const texts = (a: ReadonlyFieldArray<E>): string[] => Array.from(a, (x) => write(x));
  const rows = Array.from(xs, (x) => [write(x), ...texts(field.array(x)[name](ys))]);
  return layOut([[`x ${SYMBOLS[name]} y`, ...texts(ys)], ...rows]);
}

/**
 * Each element as a power, a polynomial, a vector and an integer, as text.
 *
 * @example
 * ```ts
 * import { GF, reprTable } from "@gf/core";
 *
 * console.log(reprTable(GF(4)));
 * // → Power | Polynomial  Vector  Integer
 * //   ------|----------------------------
 * //       0 |          0  [0, 0]        0
 * //     α^0 |          1  [0, 1]        1
 * //     α^1 |          x  [1, 0]        2
 * //     α^2 |      x + 1  [1, 1]        3
 * ```
 */
export function reprTable<E extends Integer>(field: Field<E>, options: ReprTableOptions = {}): string {
  const { order, characteristic, degree } = checkField(field, "reprTable").spec;
  checkOptions(options, ["element", "sort"], "reprTable");
  const sort = checkChoice(options.sort ?? "power", "sort", ["power", "int"]);
  const cure = "choose an element of small order with { element }";
  if (options.element === undefined) checkCells(4n * order, "reprTable", cure);
  const base = field.element(options.element ?? field.primitiveElement);
  if (base === field.zero) throw new RangeError("the element of reprTable must not be 0");
  const poly = elementWriter(field, { repr: "poly" });
  const name = options.element === undefined ? "α" : poly(base).replace(/.*\W.*|\d+\D.*/, "($&)");
  const entries: [string, E][] = [["0", field.zero]];
  for (let e = 0, x = field.one; e === 0 || x !== field.one; e++, x = field.mul(x, base)) {
    checkCells(4 * entries.push([`${name}^${e}`, x]), "reprTable", cure);
  }
  if (sort === "int") entries.sort(([, x], [, y]) => (x < y ? -1 : 1));
  const vector = (x: E): string => `[${toDigits(BigInt(x), characteristic, degree).join(", ")}]`;
  const rows = entries.map(([power, x]) => [power, poly(x), vector(x), String(x)]);
  return layOut([["Power", "Polynomial", "Vector", "Integer"], ...rows]);
}
