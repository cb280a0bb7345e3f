import { DecodingError } from "@gf/core";
import { logTables } from "@gf/core/backend";
import { arithmeticOf, specOf } from "@gf/core/toolkit";
import { AlternantCorrector } from "../algebraic/corrector";
import { PowerSums } from "../algebraic/power-sums";
import { blankBatch } from "../scheme/batch";
import { presentOf, type Coder, type Symbols } from "./coder";
import type { Shards } from "./shards";

/** Shards are recomputed and compared in blocks of about this size, but of no fewer columns than these. */
const BLOCK_BYTES = 2 ** 18;
const LEAST_COLUMNS = 128;

/** The damaged columns that are decoded together. */
const COLUMNS_AT_ONCE = 32;

/** Columns in which shards disagree. There is none before `start`. */
interface Disagreement {
  readonly start: number;
  readonly columns: number[];
}

function wordsOf(symbols: Symbols): BigInt64Array {
  const { buffer, byteOffset, byteLength } = symbols.byteOffset % 8 === 0 ? symbols : symbols.slice();
  return new BigInt64Array(buffer, byteOffset, byteLength >> 3);
}

/** Whether two runs of one length are equal, eight bytes at a time. */
function agree(a: Symbols, b: Symbols): boolean {
  const [x, y] = [wordsOf(a), wordsOf(b)];
  for (let i = 0; i < x.length; i++) if (x[i] !== y[i]) return false;
  for (let i = x.byteLength / a.BYTES_PER_ELEMENT; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

/** Recomputes the rest of the shards `trusted` from the first k of them, and finds where that fails, from column `from` on. */
function disagreement(
  coder: Coder,
  rows: readonly Symbols[],
  trusted: number[],
  from: number,
): Disagreement | undefined {
  const [sources, checks] = [trusted.slice(0, coder.k), trusted.slice(coder.k)];
  const width = rows[sources[0]].length;
  const plan = coder.plan(sources, checks);
  const most = Math.max(LEAST_COLUMNS, Math.floor(BLOCK_BYTES / coder.itemsize / checks.length));
  const block = 8 * Math.ceil(Math.min(width, most) / 8);
  const data = arithmeticOf(coder.field).allocate(checks.length * block) as Symbols;
  const given = sources.map((i) => rows[i]);
  for (let start = from; start < width; start += block) {
    const count = Math.min(block, width - start);
    plan.run(count, { rows: given, offset: start }, { data, offset: 0, rowStride: block, columnStride: 1 });
    const columns = new Set<number>();
    for (const [row, i] of checks.entries()) {
      const expected = data.subarray(row * block, row * block + count);
      const actual = rows[i].subarray(start, start + count);
      if (agree(expected, actual)) continue;
      for (let j = 0; j < count && columns.size < COLUMNS_AT_ONCE; j++) {
        if (expected[j] !== actual[j]) columns.add(start + j);
      }
    }
    if (columns.size > 0) return { start, columns: [...columns] };
  }
  return undefined;
}

function symbolsOf(coder: Coder, { list }: Shards): Symbols[] {
  return list.map((shard) => coder.symbols(shard ?? new Uint8Array(0)));
}

/** Whether the shards that are there, more than k, belong together. */
export function isConsistent(coder: Coder, shards: Shards): boolean {
  return !disagreement(coder, symbolsOf(coder, shards), presentOf(shards.list), 0);
}

/** The decoder of the generalized Reed-Solomon code that a column of these shards is a word of. */
function columnCorrector(coder: Coder, present: number[]): AlternantCorrector {
  const { exp, log } = logTables(specOf(coder.field));
  const weights = coder.weights(present);
  const [points, multipliers] = [0, 1].map(() => arithmeticOf(coder.field).allocate(present.length));
  for (const [j, i] of present.entries()) [points[j], multipliers[j]] = [i, exp[log.length - 1 - weights[i]]];
  return new AlternantCorrector(new PowerSums(coder.field, points, multipliers, present.length - coder.k));
}

/**
 * The damaged shards among those that are there, at least k. It decodes a few columns that disagree, sets aside the
 * shards that were wrong there, and goes on comparing the others. So most columns cost no more than encoding.
 */
export function locateCorruption(coder: Coder, shards: Shards): number[] {
  const rows = symbolsOf(coder, shards);
  const present = presentOf(shards.list);
  if (present.length === coder.k) {
    throw new DecodingError(`nothing can be checked: the data takes all ${coder.k} shards that are there`);
  }
  const radius = (present.length - coder.k) >> 1;
  const damaged = new Set<number>();
  let corrector: AlternantCorrector | undefined;
  for (let found = disagreement(coder, rows, present, 0); found;) {
    const { start, columns } = found;
    const words = blankBatch(coder.field, columns.length, present.length);
    const eachSymbol = (visit: (at: number, shard: number, symbol: number) => unknown): void => {
      let at = 0;
      for (const column of columns) for (const shard of present) visit(at++, shard, rows[shard][column]);
    };
    const errors = new Int32Array(words.count);
    eachSymbol((at, _, symbol) => (words.data[at] = symbol));
    corrector ??= columnCorrector(coder, present);
    corrector.correct({ words, erased: undefined, maxErrors: radius, errors, budget: undefined });
    eachSymbol((at, shard, symbol) => words.data[at] !== symbol && damaged.add(shard));
    if (errors.includes(-1) || damaged.size > radius) {
      const spare = `${present.length} shards, of which the data takes ${coder.k}`;
      throw new DecodingError(`the damage cannot be located: it is in more than ${radius} of the ${spare}`);
    }
    const trusted = present.filter((i) => !damaged.has(i));
    found = disagreement(coder, rows, trusted, start);
  }
  return [...damaged].sort((a, b) => a - b);
}
