import type { FieldSpec, Matrix } from "@gf/core/backend";
import { BoundedCache } from "@gf/core/toolkit";
import { forRange, hasRelaxedSimd, i32, i8x16, local, unroll, v128, type V128 } from "../assembler";
import { timesX } from "../families/nibbles";
import { FIXED_MATRIX } from "../thresholds";
import { addBits, keepMask } from "./accumulate";
import type { BlockProduct } from "./product";

/** The rows of B whose sums are shared. The compiler merges equal expressions, so each sum is computed once. */
const GROUP = 2;

/** The sum of the terms, as a list that is empty when they are, so that no zero is ever added or doubled. */
const sumOf = (terms: V128[]): V128[] => (terms.length > 0 ? [terms.reduce(v128.xor)] : []);

/** The product by one matrix over GF(2^m): for each bit of its entries a sum of rows of B, joined by Horner's rule. */
function fixedProduct(field: FieldSpec, entries: number[][]): BlockProduct {
  return {
    algorithm: `additions for ${entries.join(";")}`,
    rows: entries.length,
    columns: 16 / field.itemsize,
    depth: Infinity,
    emit({ n, b, bPitch, c, cPitch, how }) {
      const keep = keepMask(how);
      forRange(0, i32.mul(n, field.itemsize), 16, (column) => {
        const [from, to] = [b, c].map((corner) => local(i32.add(corner, column)));
        const inputs = entries[0].map(() => {
          const x = local(v128.load(from));
          from.set(i32.add(from, bPitch));
          return x;
        });
        for (const row of entries) {
          let sum: V128[] = [];
          for (let bit = field.degree - 1; bit >= 0; bit--) {
            const groups = unroll(Math.ceil(row.length / GROUP), (g) =>
              sumOf(inputs.filter((_, l) => Math.floor(l / GROUP) === g && (row[l] >> bit) & 1)),
            );
            sum = sumOf([...groups.flat(), ...sum.map((x) => timesX(field, x))]);
          }
          addBits(to, 0, sum.at(0) ?? i8x16.const(0), keep);
          to.set(i32.add(to, cPitch));
        }
      });
    },
  };
}

/**
 * A function that offers code written for A itself, once a small A has multiplied enough long rows to pay for it,
 * as the matrix of an erasure code does. It is twice as fast as tables where a swizzle takes several instructions.
 */
export function fixedProducts(
  field: FieldSpec,
): (m: number, k: number, n: number, a: Matrix) => BlockProduct | undefined {
  const seen = new BoundedCache<string, { work: number }>(64);
  return (m, k, n, a) => {
    if (n < FIXED_MATRIX.columns || m < 2 || Math.max(m, k) > FIXED_MATRIX.side || m * k > FIXED_MATRIX.entries)
      return undefined;
    if (field.characteristic > 2n || field.itemsize > 2 || hasRelaxedSimd()) return undefined;
    const entries = unroll(m, (i) =>
      unroll(k, (j) =>
        Number("rows" in a ? a.rows[i][a.offset + j] : a.data[a.offset + i * a.rowStride + j * a.columnStride]),
      ),
    );
    const record = seen.get(entries.join(";"), () => ({ work: 0 }));
    return (record.work += n) < FIXED_MATRIX.setupColumns ? undefined : fixedProduct(field, entries);
  };
}
