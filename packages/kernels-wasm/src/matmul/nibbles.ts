import type { FieldSpec } from "@gf/core/backend";
import { advance, forRange, i32, i8x16, local, lookup16, select, unroll, v128 } from "../assembler";
import { nibbles, nibbleTables } from "../families/nibbles";
import type { BlockProduct } from "./product";

/** The product over GF(2^m), m ≤ 8: an entry of A picks two tables, in which the nibbles of a row of B are looked up. */
export function nibbleProduct(field: FieldSpec): BlockProduct {
  const rows = 4;
  const vectors = 2;
  return {
    algorithm: `${rows} × ${16 * vectors} tiles, nibble tables by SIMD swizzle`,
    rows,
    columns: 16 * vectors,
    depth: Infinity,
    emit({ m, k, n, a, aPitch, b, bPitch, c, cPitch, how }) {
      const tables = nibbleTables(field);
      forRange(0, n, 16 * vectors, (column) => {
        forRange(0, m, rows, (i) => {
          const starts = unroll(rows, (r) => local(i32.add(a, i32.mul(i32.add(i, r), aPitch))));
          const targets = unroll(rows, (r) => local(i32.add(i32.add(c, column), i32.mul(i32.add(i, r), cPitch))));
          const sums = targets.map((at) =>
            unroll(vectors, (v) => local(select(how, v128.load(at, 16 * v), i8x16.const(0)))),
          );
          const from = local(i32.add(b, column));
          forRange(0, k, 1, (at) => {
            const halves = unroll(vectors, (v) => nibbles(local(v128.load(from, 16 * v))));
            sums.forEach((row, r) => {
              const entry = local(i32.shl(i32.load8_u(i32.add(starts[r], at)), 5));
              unroll(field.degree > 4 ? 2 : 1, (half) => {
                const products = local(v128.load(entry, tables + 16 * half));
                row.forEach((sum, v) => {
                  sum.set(v128.xor(sum, lookup16(products, halves[v][half])));
                });
              });
            });
            advance(from, bPitch);
          });
          sums.forEach((row, r) => {
            row.forEach((sum, v) => {
              v128.store(targets[r], 16 * v, sum);
            });
          });
        });
      });
    },
  };
}
