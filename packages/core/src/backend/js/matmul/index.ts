import { arithmeticOf } from "../../../arithmetic";
import { copyElements } from "../../../arithmetic/copy";
import { multiplyAsBits } from "../../../product/bits";
import { JS_PACK_FROM } from "../../../product/thresholds";
import type { Kernel } from "../../kernel";
import type { Matmul } from "../../kernels/arithmetic";
import type { FieldSpec, Matrix, StridedMatrix } from "../../operands";
import { packedMatmul } from "../elimination/four-russians";
import { byRowMultiples } from "./axpy";
import { byPackedTables } from "./binary";
import { byDelayedReduction } from "./float";
import { Rows, type Accumulate } from "./rows";

/** A family's own product, for shapes where its set-up pays. */
interface Tuned {
  readonly algorithm: string;
  readonly accumulate: Accumulate;
  readonly pays: (m: number, k: number, n: number) => boolean;
}

function tunedFor(field: FieldSpec): Tuned | undefined {
  const { characteristic, degree, itemsize, order, mode } = field;
  if (itemsize > 4) return undefined;
  if (characteristic === 2n && degree > 1) {
    const pays: Tuned["pays"] = (m, k, n) => m * itemsize > 1 && n >= 128 && m * k * n >= 8192;
    return { algorithm: "product tables of several rows at once", accumulate: byPackedTables(field), pays };
  }
  if (degree > 1 || mode === "lookup") return undefined;
  const pays: Tuned["pays"] = (m, k, n) => m >= 4 && k >= 8 && m * k * n >= 4096;
  return {
    algorithm: "floating-point tiles with delayed reduction",
    accumulate: byDelayedReduction(Number(order)),
    pays,
  };
}

const isStrided = (matrix: Matrix): matrix is StridedMatrix => !("rows" in matrix);

function transposed({ data, offset, rowStride, columnStride }: StridedMatrix): StridedMatrix {
  return { data, offset, rowStride: columnStride, columnStride: rowStride };
}

export function matmul(field: FieldSpec): Kernel<Matmul> {
  const arithmetic = arithmeticOf(field);
  const general = byRowMultiples(arithmetic);
  const tuned = tunedFor(field);
  const zero = arithmetic.allocate(1);
  const run: Matmul = (m, k, n, a, b, c, how) => {
    if (field.order === 2n && Math.min(m, k, n) >= JS_PACK_FROM && isStrided(a) && isStrided(b) && isStrided(c)) {
      multiplyAsBits(m, k, n, a, b, c, how, packedMatmul().run);
      return;
    }
    // A short vector times a narrow matrix, such as one word's syndrome, is a few dot products with nothing to set up.
    const short = m === 1 && n < k && k * n <= 8192 && how === "set";
    if (short && isStrided(a) && a.columnStride === 1 && isStrided(b) && isStrided(c)) {
      for (let j = 0; j < n; j++) {
        const sum = arithmetic.dotRun(k, a.data, a.offset, b.data, b.offset + j * b.columnStride, b.rowStride);
        arithmetic.set(c.data, c.offset + j * c.columnStride, sum);
      }
      return;
    }
    // Every loop runs along the rows of C, so a tall and narrow product is done as its transpose.
    if (n < 128 && m > 2 * n && isStrided(a) && isStrided(b) && isStrided(c)) {
      run(n, k, m, transposed(b), transposed(a), transposed(c), how);
      return;
    }
    const out = new Rows(c);
    for (let i = 0; how === "set" && i < m; i++) {
      copyElements(arithmetic.limbs, n, out.data(i), out.at(i, 0), out.step, zero, 0, 0);
    }
    (tuned?.pays(m, k, n) ? tuned.accumulate : general)(m, k, n, new Rows(a), new Rows(b), out, how === "sub");
  };
  return { algorithm: tuned?.algorithm ?? `row multiples by ${arithmetic.algorithm}`, run };
}
