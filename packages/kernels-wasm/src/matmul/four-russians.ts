import type { FieldSpec } from "@gf/core/backend";
import {
  advance,
  forRange,
  i16x8,
  i32,
  type I32,
  i8x16,
  local,
  type Local,
  min,
  unroll,
  v128,
  type V128,
  when,
  workspace,
} from "../assembler";
import { timesX } from "../families/nibbles";
import { addBits, keepMask } from "./accumulate";
import type { BlockProduct } from "./product";

/** What differs between GF(2) and its extensions: which four vectors a table sums, and which bits of A pick from it. */
interface Coding {
  /** The vectors of B or C that one vector of a table stands for. */
  readonly packing: number;
  /** The bytes of a row of A that are read at once, and the tables that they pick from. */
  readonly step: number;
  readonly tables: number;
  /** The bytes of all tables that are built at once. */
  readonly room: number;
  /** Passes on the basis of each table for `count` bytes of a row of A, reading down a column of vectors of B. */
  bases(count: I32, from: Local<"i32">, pitch: I32, tabulate: (basis: V128[]) => void): void;
  picks(at: I32): I32[];
  unpack(sum: V128): V128[];
}

/** Over GF(2) a table sums four rows, packed eight columns to a byte. Unpacking costs more than missing the cache. */
const bits: Coding = {
  packing: 8,
  step: 4,
  tables: 1,
  room: 128 << 10,
  bases(count, from, pitch, tabulate) {
    const plane = (bit: number): V128 => i16x8.shl(v128.and(v128.load(from, 16 * bit), i8x16.const(1)), bit);
    forRange(0, count, 4, (l) => {
      const basis = unroll(4, (j) => {
        const row = local(i8x16.const(0));
        when(i32.lt_s(i32.add(l, j), count), () => {
          row.set(unroll(8, plane).reduce(v128.or));
        });
        advance(from, pitch);
        return row;
      });
      tabulate(basis);
    });
  },
  // The product gathers the lowest bits of four bytes in its top four.
  picks: (at) => [i32.shr_u(i32.mul(i32.and(i32.load(at), 0x01010101), 0x10204080), 28)],
  unpack: (sum) => unroll(8, (bit) => v128.and(i16x8.shr_u(sum, bit), i8x16.const(1))),
};

/** Over GF(2^m) a table sums four multiples of one row, and the tables fill half of the first-level cache. */
function multiples(field: FieldSpec): Coding {
  const tables = field.degree > 4 ? 2 : 1;
  return {
    packing: 1,
    step: 1,
    tables,
    room: 16 << 10,
    bases(count, from, pitch, tabulate) {
      forRange(0, count, field.itemsize, () => {
        const multiple = local(v128.load(from));
        forRange(0, field.itemsize * tables, 1, () => {
          const basis = unroll(4, () => {
            const held = local(multiple);
            multiple.set(timesX(field, held));
            return held;
          });
          tabulate(basis);
        });
        advance(from, pitch);
      });
    },
    picks(at) {
      const byte = local(i32.load8_u(at));
      return [i32.and(byte, 15), i32.shr_u(byte, 4)].slice(0, tables);
    },
    unpack: (sum) => [sum],
  };
}

/**
 * The product over GF(2^m), m ≤ 128, by the Method of Four Russians: each four bits of a row of A pick one of sixteen
 * sums from a table. The tables for a strip of B stay in the cache while all the rows of A pass by.
 */
export function fourRussiansProduct(field: FieldSpec, n: number): BlockProduct {
  const { itemsize } = field;
  const coding = field.degree === 1 ? bits : multiples(field);
  const { packing, step } = coding;
  const needed = (n * itemsize) / (16 * packing);
  const vectors = needed > 2 ? 4 : needed > 1 ? 2 : 1;
  const entry = 16 * vectors;
  const columns = (entry * packing) / itemsize;
  /** The bytes of a row of A that one set of tables serves. */
  const group = Math.max(itemsize, (coding.room * step) / (16 * entry * coding.tables));

  const buildTables = (corner: I32, pitch: I32, count: I32): void => {
    forRange(0, entry, 16, (v) => {
      const at = local(i32.add(workspace, v));
      coding.bases(count, local(i32.add(corner, i32.mul(v, packing))), pitch, (basis) => {
        // In the order of a Gray code each sum is one addition from the last.
        const sum = local(i8x16.const(0));
        for (let i = 0; i < 16; i++) {
          if (i > 0) sum.set(v128.xor(sum, basis[31 - Math.clz32(i & -i)]));
          v128.store(at, (i ^ (i >> 1)) * entry, sum);
        }
        advance(at, 16 * entry);
      });
    });
  };
  const sumPicks = (row: I32, count: I32): V128[] => {
    const sums = unroll(vectors, () => local(i8x16.const(0)));
    const tables = local(workspace);
    forRange(row, i32.add(row, count), step, (at) => {
      coding.picks(at).forEach((pick, t) => {
        const address = local(i32.add(tables, i32.mul(pick, entry)));
        sums.forEach((sum, v) => {
          sum.set(v128.xor(sum, v128.load(address, 16 * (t * entry + v))));
        });
      });
      advance(tables, 16 * entry * coding.tables);
    });
    return sums.flatMap((sum) => coding.unpack(sum));
  };

  return {
    algorithm: `Four Russians tables on strips of ${columns} columns`,
    rows: 1,
    columns,
    depth: Infinity,
    emit({ m, k, n, a, aPitch, b, bPitch, c, cPitch, how }) {
      const width = local(i32.mul(k, itemsize));
      forRange(0, i32.mul(n, itemsize), entry * packing, (column) => {
        forRange(0, width, group, (first) => {
          const count = local(min(i32.sub(width, first), group));
          buildTables(i32.add(i32.add(b, column), i32.mul(i32.div_u(first, itemsize), bPitch)), bPitch, count);
          const keep = keepMask(i32.or(how, first));
          const row = local(i32.add(a, first));
          const target = local(i32.add(c, column));
          forRange(0, m, 1, () => {
            sumPicks(row, count).forEach((sum, v) => {
              addBits(target, 16 * v, sum, keep);
            });
            advance(row, aPitch);
            advance(target, cPitch);
          });
        });
      });
    },
  };
}
