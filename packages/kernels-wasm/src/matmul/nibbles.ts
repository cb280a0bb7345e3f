import type { FieldSpec } from "@gf/core/backend";
import {
  advance,
  forRange,
  i16x8,
  i32,
  i8x16,
  local,
  lookup16,
  min,
  shuffle,
  unroll,
  v128,
  type V128,
  workspace,
} from "../assembler";
import { nibbles, tablesOf } from "../families/nibbles";
import { loadOf } from "../families/packed";
import { addBits, keepMask } from "./accumulate";
import type { BlockProduct } from "./product";

const DEPTH = 64;

/** The low bytes and the high bytes of sixteen 16-bit elements. */
export function splitBytes([x, y]: V128[]): V128[] {
  const low = (v: V128): V128 => v128.and(v, i16x8.const(255));
  return [i8x16.narrow_i16x8_u(low(x), low(y)), i8x16.narrow_i16x8_u(i16x8.shr_u(x, 8), i16x8.shr_u(y, 8))];
}

/** Undoes {@link splitBytes}. */
export function joinBytes([low, high]: V128[]): V128[] {
  return [0, 8].map((start) =>
    shuffle(
      low,
      high,
      unroll(16, (i) => start + (i >> 1) + 16 * (i & 1)),
    ),
  );
}

/** The product over GF(2^m), m ≤ 16, for a few rows: an entry of A gives tables for the nibbles of a row of B. */
export function nibbleProduct(field: FieldSpec, m: number): BlockProduct {
  const { itemsize, degree } = field;
  // More rows would share more nibbles, but their tables and sums do not fit the registers.
  const rows = Math.ceil(m / Math.ceil(m / (2 / itemsize)));
  const vectors = 2;
  const entry = 32 * itemsize ** 2;
  return {
    algorithm: `${rows} × ${(16 * vectors) / itemsize} tiles, nibble tables by SIMD swizzle`,
    rows,
    columns: (16 * vectors) / itemsize,
    depth: Infinity,
    emit({ m, k, n, a, aPitch, b, bPitch, c, cPitch, how }) {
      forRange(0, k, DEPTH, (first) => {
        const keep = keepMask(i32.or(how, first));
        forRange(0, m, rows, (i) => {
          const end = local(workspace);
          forRange(first, min(i32.add(first, DEPTH), k), 1, (l) => {
            forRange(i, i32.add(i, rows), 1, (r) => {
              const element = local(loadOf(itemsize)(i32.add(i32.add(a, i32.mul(r, aPitch)), i32.mul(l, itemsize))));
              tablesOf(field, element).forEach((products, t) => {
                v128.store(end, 16 * t, products);
              });
              advance(end, entry);
            });
          });
          forRange(0, i32.mul(n, itemsize), 16 * vectors, (column) => {
            const sums = unroll(rows, () => unroll(vectors, () => local(i8x16.const(0))));
            const from = local(i32.add(i32.add(b, column), i32.mul(first, bPitch)));
            forRange(workspace, end, rows * entry, (tables) => {
              const loaded = unroll(vectors, (v) => local(v128.load(from, 16 * v)));
              const digits = (itemsize === 1 ? loaded : splitBytes(loaded)).map((bytes) => nibbles(local(bytes)));
              sums.forEach((row, r) => {
                unroll(Math.ceil(degree / 4), (j) => {
                  const products = unroll(itemsize, (byte) => local(v128.load(tables, r * entry + 64 * byte + 16 * j)));
                  row.forEach((sum, v) => {
                    const digit = digits[itemsize === 1 ? v : j >> 1][j & 1];
                    sum.set(v128.xor(sum, lookup16(products[v % itemsize], digit)));
                  });
                });
              });
              advance(from, bPitch);
            });
            sums.forEach((row, r) => {
              const target = local(i32.add(i32.add(c, column), i32.mul(i32.add(i, r), cPitch)));
              (itemsize === 1 ? row : joinBytes(row)).forEach((sum, v) => {
                addBits(target, 16 * v, sum, keep);
              });
            });
          });
        });
      });
    },
  };
}
