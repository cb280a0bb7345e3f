import type { Accumulation } from "../backend/kernels/arithmetic";
import type { RowMajorMatrix } from "../backend/kernels/elimination";
import type { Span, Store } from "../backend/operands";

/** C = A·B, C += A·B or C -= A·B, where B has k rows, and those of B and C are n items long. */
export type Product = (
  m: number,
  k: number,
  n: number,
  a: RowMajorMatrix,
  b: RowMajorMatrix,
  c: RowMajorMatrix,
  how: Accumulation,
) => void;

/** The items that matrices are stored in: field elements, or words of bits. */
export interface Items {
  /** The columns that one item holds. */
  readonly unit: number;
  /** The least m, k and number of columns that is split. It is at least twice the unit. */
  readonly from: number;
  readonly product: Product;
  allocate(length: number): Store;
  /** out = x + y or x - y, item by item. `out` is one of them or overlaps neither. */
  combine(how: "add" | "sub", length: number, out: Span, x: Span, y: Span): void;
}

function part({ data, offset, rowStride }: RowMajorMatrix, row: number, item: number): RowMajorMatrix {
  return { data, offset: offset + row * rowStride + item, rowStride };
}

function quarters(matrix: RowMajorMatrix, rows: number, items: number): RowMajorMatrix[] {
  return [0, 1, 2, 3].map((q) => part(matrix, (q >> 1) * rows, (q & 1) * items));
}

/**
 * Winograd's form of Strassen's product: seven products of halves in place of eight, recursively. Each level has three
 * quarters as scratch, so all levels together take a third of what A, B and C do.
 */
export function strassen(items: Items, ...operands: Parameters<Product>): void {
  const { unit, from, product } = items;
  const levels: RowMajorMatrix[][] = [];
  let level = 0;

  const split: Product = (m, k, n, a, b, c, how) => {
    if (Math.min(m, k, n * unit) < from) {
      product(m, k, n, a, b, c, how);
      return;
    }
    const [height, inner, width] = [m >> 1, Math.floor(k / unit / 2), n >> 1];
    const depth = inner * unit;
    const shapes = [
      [height, inner],
      [depth, width],
      [height, width],
    ];
    const [x, y, z] = (levels[level++] ??= shapes.map(([rows, rowStride]) => ({
      data: items.allocate(rows * rowStride),
      offset: 0,
      rowStride,
    })));
    const [onA, onB, onC] = shapes.map(
      ([rows, length]) =>
        (op: "add" | "sub", out: RowMajorMatrix, u: RowMajorMatrix, v: RowMajorMatrix) => {
          for (let i = 0; i < rows; i++) items.combine(op, length, part(out, i, 0), part(u, i, 0), part(v, i, 0));
        },
    );
    const times = (out: RowMajorMatrix, mode: Accumulation, u: RowMajorMatrix, v: RowMajorMatrix): void => {
      split(height, depth, width, u, v, out, mode);
    };
    const [a11, a12, a21, a22] = quarters(a, height, inner);
    const [b11, b12, b21, b22] = quarters(b, depth, width);
    const [c11, c12, c21, c22] = quarters(c, height, width);
    const plus = how === "sub" ? how : "add";
    const addTo = (quarter: RowMajorMatrix): void => {
      onC(plus, quarter, quarter, z);
    };

    onA("add", x, a21, a22);
    onB("sub", y, b12, b11);
    times(z, "set", x, y);
    // The other two quarters start with a product of their own, which replaces what they hold.
    if (how === "set") for (const quarter of [c12, c22]) onC("sub", quarter, z, z);
    [c12, c22].forEach(addTo);
    times(z, "set", a11, b11);
    times(c11, how, a12, b21);
    addTo(c11);
    onA("sub", x, x, a11);
    onB("sub", y, b22, y);
    times(z, "add", x, y);
    addTo(c12);
    onA("sub", x, a12, x);
    times(c12, plus, x, b22);
    onB("sub", y, b21, y);
    times(c21, how, a22, y);
    onA("sub", x, a11, a21);
    onB("sub", y, b22, b12);
    times(z, "add", x, y);
    [c21, c22].forEach(addTo);
    level--;

    // What the halves leave out of odd sizes.
    if (k > 2 * depth)
      product(2 * height, k - 2 * depth, 2 * width, part(a, 0, 2 * inner), part(b, 2 * depth, 0), c, plus);
    if (n & 1) product(2 * height, k, 1, a, part(b, 0, n - 1), part(c, 0, n - 1), how);
    if (m & 1) product(1, k, n, part(a, m - 1, 0), b, part(c, m - 1, 0), how);
  };
  split(...operands);
}
