import { kernelFor } from "../backend/dispatch";
import type { Accumulation } from "../backend/kernels/arithmetic";
import type { PackedMatrix, RowMajorMatrix } from "../backend/kernels/elimination";
import type { Matrix, Span, StridedMatrix } from "../backend/operands";
import type { Field } from "../field/field";
import { compute } from "../toolkit/kernels";
import { multiplyAsBits } from "./bits";
import { type Items, strassen } from "./strassen";
import { PACK_FROM, PACKED_STRASSEN_FROM, strassenFrom } from "./thresholds";

function elementItems(field: Field, from: number): Items {
  const strided = (matrix: RowMajorMatrix): StridedMatrix => ({ ...matrix, columnStride: 1 });
  return {
    unit: 1,
    from,
    allocate: (length) => field.arithmetic.allocate(length),
    combine(how, length, out, x, y) {
      compute(field, how, length, out, x, y);
    },
    product(m, k, n, a, b, c, how) {
      kernelFor(field.spec, "matmul", undefined, m * k * n)(m, k, n, strided(a), strided(b), strided(c), how);
    },
  };
}

function xorWords(_: unknown, length: number, out: Span, x: Span, y: Span): void {
  const [sum, u, v] = [out.data, x.data, y.data] as Uint32Array[];
  for (let t = 0; t < length; t++) sum[out.offset + t] = u[x.offset + t] ^ v[y.offset + t];
}

/** {@link multiply} with the operands of the `packedMatmul` kernel. `field` has order 2. */
export function multiplyPacked(
  field: Field,
  m: number,
  k: number,
  words: number,
  a: PackedMatrix,
  b: PackedMatrix,
  c: PackedMatrix,
  add: boolean,
  from = PACKED_STRASSEN_FROM,
): void {
  const product: Items["product"] = (m, k, words, a, b, c, how) => {
    const run = kernelFor(field.spec, "packedMatmul", undefined, m * k * words);
    run(m, k, words, a as PackedMatrix, b as PackedMatrix, c as PackedMatrix, how !== "set");
  };
  const allocate = (length: number): Uint32Array => new Uint32Array(length);
  if (m * k * words > 0)
    strassen({ unit: 32, from, allocate, combine: xorWords, product }, m, k, words, a, b, c, add ? "add" : "set");
}

/**
 * The matrix product on the backend in effect. A large one is split by Strassen-Winograd, or packed into bits over GF(2).
 * Unlike the kernel it takes empty shapes, but then C must be 0 already for `"set"`.
 */
export function multiply(
  field: Field,
  m: number,
  k: number,
  n: number,
  a: Matrix,
  b: Matrix,
  c: Matrix,
  how: Accumulation,
  from = strassenFrom(field.spec),
): void {
  const side = Math.min(m, k, n);
  if (side === 0) return;
  const strided = "data" in a && "data" in b && "data" in c;
  if (strided && side >= PACK_FROM && field.spec.order === 2n) {
    multiplyAsBits(m, k, n, a, b, c, how, (...operands) => {
      multiplyPacked(field, ...operands);
    });
  } else if (strided && side >= from && a.columnStride === 1 && b.columnStride === 1 && c.columnStride === 1) {
    strassen(elementItems(field, from), m, k, n, a, b, c, how);
  } else {
    kernelFor(field.spec, "matmul", undefined, m * k * n)(m, k, n, a, b, c, how);
  }
}
