import { advance, forRange, i32, type I32, local, min, unroll, v128, workspace } from "../../assembler";
import { WORKSPACE_BYTES } from "../../limits";
import { accumulate } from "../../matmul/accumulate";
import type { BlockProduct } from "../../matmul/product";
import { type Arithmetic, assign } from "../arithmetic";
import type { Panel } from "./scheme";
import { locals, type Vectors, zeros } from "./vectors";

/**
 * A matrix product that keeps its operands as limbs or coefficients, since decoding one costs up to as much as a
 * product. The workspace holds one row of A and, after it, a panel of columns of B.
 */
export function panelProduct(
  family: Arithmetic,
  { width, terms, sumWidth, expand, mulAdd, reduce }: Panel,
): BlockProduct {
  const { lanes, bytes, field } = family;
  const valueBytes = 16 * width;
  const depth = Math.min(terms, Math.floor(WORKSPACE_BYTES / valueBytes / 16));
  const read = (at: I32): Vectors => locals(unroll(width, (i) => v128.load(at, 16 * i)));
  return {
    algorithm: `decoded panels, ${family.algorithm}`,
    rows: 1,
    columns: lanes,
    depth,
    emit({ m, k, n, a, aPitch, b, bPitch, c, cPitch, how }) {
      const row = local(workspace);
      const lineBytes = local(i32.mul(k, valueBytes));
      const panel = local(i32.add(row, lineBytes));
      const cursor = local(0);
      /** Decodes k values that are `pitch` apart, and appends them at the cursor. */
      const decode = (way: "load" | "splat", start: I32, pitch: I32 | number): void => {
        const from = local(start);
        forRange(0, k, 1, () => {
          const value = family[way](from, 0) as Vectors;
          (expand?.(value) ?? value).forEach((v, i) => {
            v128.store(cursor, 16 * i, v);
          });
          advance(from, pitch);
          advance(cursor, valueBytes);
        });
      };
      const end = local(i32.mul(n, field.itemsize));
      const panelWidth = local(i32.mul(i32.sub(i32.div_u(WORKSPACE_BYTES, lineBytes), 1), bytes));
      forRange(0, end, panelWidth, (first) => {
        const last = local(min(i32.add(first, panelWidth), end));
        cursor.set(panel);
        forRange(first, last, bytes, (column) => {
          decode("load", i32.add(b, column), bPitch);
        });
        forRange(0, m, 1, (i) => {
          cursor.set(row);
          decode("splat", i32.add(a, i32.mul(i, aPitch)), field.itemsize);
          forRange(first, last, bytes, (column) => {
            const sum = locals(zeros(sumWidth));
            forRange(row, panel, valueBytes, (at) => {
              assign(sum, mulAdd(sum, read(at), read(cursor)));
              advance(cursor, valueBytes);
            });
            accumulate(family, how, local(i32.add(i32.add(c, column), i32.mul(i, cPitch))), reduce(sum));
          });
        });
      });
    },
  };
}
