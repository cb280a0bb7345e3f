import type { FieldSpec } from "@gf/core/backend";
import { advance, forRange, i16x8, i32, type I32, i8x16, local, type Local, min, unroll } from "../assembler";
import { v128, type V128, when, workspace } from "../assembler";
import { timesX } from "../families/nibbles";
import { addBits, keepMask } from "./accumulate";
import type { BlockProduct } from "./product";

/**
 * The product over GF(2^m), m ≤ 128, by the Method of Four Russians. Each four bits of a row of A pick one of the sixteen
 * sums of four rows of B, or of four multiples of one row. A strip of those sums stays in the first-level cache while
 * all the rows of A pass by. Over GF(2) the strip is packed, eight columns to a byte.
 */
export function fourRussiansProduct(field: FieldSpec, n: number): BlockProduct {
  const { degree, itemsize } = field;
  const packing = degree === 1 ? 8 : 1;
  const needed = (n * itemsize) / (16 * packing);
  const vectors = needed > 2 ? 4 : needed > 1 ? 2 : 1;
  const entry = 16 * vectors;
  const columns = (entry * packing) / itemsize;
  const tablesPerByte = degree === 1 ? 1 / 4 : degree <= 4 ? 1 : 2;
  /** The bytes of a row of A that one set of tables serves. Unpacking costs more than missing the cache does. */
  const group = Math.max(itemsize, (degree === 1 ? 128 << 10 : 16 << 10) / (16 * entry * tablesPerByte));

  /** Stores the sixteen sums of four vectors, in the order of a Gray code so that few are live at once. */
  const tabulate = (at: Local<"i32">, basis: V128[]): void => {
    const sum = local(i8x16.const(0));
    for (let i = 0; i < 16; i++) {
      if (i > 0) sum.set(v128.xor(sum, basis[31 - Math.clz32(i & -i)]));
      v128.store(at, (i ^ (i >> 1)) * entry, sum);
    }
    advance(at, 16 * entry);
  };
  const pack = (from: I32): V128 =>
    unroll(8, (bit) => i16x8.shl(v128.and(v128.load(from, 16 * bit), i8x16.const(1)), bit)).reduce(v128.or);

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
          forRange(0, entry, 16, (v) => {
            const at = local(i32.add(workspace, v));
            const from = local(i32.add(i32.add(b, column), i32.mul(i32.div_u(first, itemsize), bPitch)));
            advance(from, i32.mul(v, packing));
            forRange(0, count, degree === 1 ? 4 : itemsize, (l) => {
              if (degree === 1) {
                const basis = unroll(4, (j) => {
                  const row = local(i8x16.const(0));
                  when(i32.lt_s(i32.add(l, j), count), () => {
                    row.set(pack(from));
                  });
                  advance(from, bPitch);
                  return row;
                });
                tabulate(at, basis);
                return;
              }
              const multiple = local(v128.load(from));
              forRange(0, itemsize * tablesPerByte, 1, () => {
                const basis = unroll(4, () => {
                  const held = local(multiple);
                  multiple.set(timesX(field, held));
                  return held;
                });
                tabulate(at, basis);
              });
              advance(from, bPitch);
            });
          });

          const keep = keepMask(i32.or(how, first));
          const row = local(i32.add(a, first));
          const target = local(i32.add(c, column));
          forRange(0, m, 1, () => {
            const sums = unroll(vectors, () => local(i8x16.const(0)));
            const tables = local(workspace);
            forRange(row, i32.add(row, count), degree === 1 ? 4 : 1, (at) => {
              // The product gathers the lowest bits of four bytes in its top four.
              const bits = local(
                degree === 1 ? i32.shr_u(i32.mul(i32.and(i32.load(at), 0x01010101), 0x10204080), 28) : i32.load8_u(at),
              );
              const picks = degree > 4 ? [i32.and(bits, 15), i32.shr_u(bits, 4)] : [i32.and(bits, 15)];
              picks.forEach((pick, t) => {
                const address = local(i32.add(tables, i32.mul(pick, entry)));
                sums.forEach((sum, v) => {
                  sum.set(v128.xor(sum, v128.load(address, 16 * (t * entry + v))));
                });
              });
              advance(tables, 16 * entry * picks.length);
            });
            unroll(vectors * packing, (v) => {
              const sum = degree > 1 ? sums[v] : v128.and(i16x8.shr_u(sums[v >> 3], v & 7), i8x16.const(1));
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
