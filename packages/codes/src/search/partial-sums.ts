import type { Field } from "@gf/core";
import type { Store } from "@gf/core/backend";
import { arithmeticOf, specOf } from "@gf/core/toolkit";
import type { Batch } from "../scheme/batch";
import { CALL_STEPS, SYMBOL_STEPS } from "./effort";
import { PackedWords, packedSize } from "./packed";

/** A stack of sums of rows, each one term longer than the one below it. */
export interface PartialSums {
  /** Makes the sum at depth 0 this word, or zero. */
  start(word: Store | undefined): void;
  /** Makes the sum at `depth + 1` that at `depth` plus the element c times a row. */
  add(depth: number, row: number, c: number): void;
  /** Appends the sum at `depth` to a list. */
  pushTo(list: PackedWords, depth: number): void;
}

/** Over GF(2) packed words add as they are. */
function packedSums(field: Field, { data, count, length }: Batch): PartialSums {
  const packed = new PackedWords(field, length, count + 1);
  for (let row = 0; row < count; row++) packed.push(data, row * length);
  const { size } = packed;
  const rows = packed.slice(0, count + 1);
  const sums = new Uint32Array((count + 1) * size);
  return {
    start(word) {
      packed.count = count;
      if (word) packed.push(word, 0);
      for (let i = 0; i < size; i++) sums[i] = word ? rows[count * size + i] : 0;
    },
    add(depth, row) {
      for (let i = 0, at = depth * size; i < size; i++) sums[at + size + i] = sums[at + i] ^ rows[row * size + i];
    },
    pushTo(list, depth) {
      list.pushPacked(sums, depth * size);
    },
  };
}

function symbolSums(field: Field, { data, length }: Batch): PartialSums {
  const arithmetic = arithmeticOf(field);
  const zero = arithmetic.allocate(length);
  const sums = [zero];
  return {
    start(word) {
      sums[0] = word ?? zero;
    },
    add(depth, row, c) {
      const next = (sums[depth + 1] ??= arithmetic.allocate(length));
      arithmetic.scaleRun(length, next, 0, data, row * length, arithmetic.from(c));
      arithmetic.addRun(length, next, 0, next, 0, sums[depth], 0);
    },
    pushTo(list, depth) {
      list.push(sums[depth], 0);
    },
  };
}

export function partialSums(field: Field, rows: Batch): PartialSums {
  return (specOf(field).order === 2n ? packedSums : symbolSums)(field, rows);
}

/** The steps of making one more sum and listing it. */
export function sumSteps(field: Field, length: number): number {
  const size = packedSize(field, length);
  return specOf(field).order === 2n ? CALL_STEPS / 2 + 4 * size : CALL_STEPS + length * SYMBOL_STEPS + 64 * size;
}
