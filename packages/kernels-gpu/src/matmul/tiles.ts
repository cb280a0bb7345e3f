import { SUM_TERMS, type Family } from "../families/family";
import { THREADS } from "../shader/shader";
import { repeat } from "../shader/text";
import { walkCode } from "../shader/walk";

/** A quarter of the workgroup memory that every device has, so that several workgroups are resident at once. */
const TILE_BYTES = 4096;

/** Past this cost of a product, sharing a load among several is worth less than the smaller shader. */
const CHEAP_PRODUCT = 200;

/** The block of C that a workgroup computes. */
export interface Tile {
  /** Its threads along a row, each with `lanes` columns. */
  readonly across: number;
  /** The rows of a thread. */
  readonly rows: number;
  readonly height: number;
  readonly width: number;
  /** The terms whose factors are in workgroup memory at a time. */
  readonly depth: number;
}

/** A square of threads, or one line of them where that would stand mostly outside an m × n result. */
export function tileFor({ lanes, bytes, cost }: Family, m: number, n: number): Tile {
  const isNarrow = n <= 2 * lanes;
  const rows = isNarrow || cost > CHEAP_PRODUCT ? 1 : 4;
  const across = isNarrow ? 1 : m <= 4 * rows ? THREADS : 8;
  const height = (THREADS / across) * rows;
  const shared = (across > 1 ? height : 0) + (across < THREADS ? across : 0);
  const depth = Math.min(SUM_TERMS, Math.floor(TILE_BYTES / (bytes * shared)));
  return { across, rows, height, width: across * lanes, depth };
}

/** How a thread comes by the factors from one matrix, for the terms from `start` on. */
interface Factors {
  readonly declare: string;
  /** Runs before the barrier. */
  readonly stage: string;
  /** The factor of term `t`, in the thread's row r. */
  readonly get: (r: number) => string;
}

/** A's rows pass through workgroup memory, unless each is one thread's alone. */
function factorsOfA({ across, height, depth }: Tile): Factors {
  const load = (row: string): string => `element(load_a(at_a + (top + ${row}) * args.a_stride + start + t, 1u))`;
  if (across === 1) return { declare: "", stage: "", get: () => load("y") };
  return {
    declare: `var<workgroup> tile_a: array<E, ${height * depth}>;`,
    stage: /* wgsl */ `
      for (var i = local; i < min(${height}u, args.m - top) * ${depth}u; i += ${THREADS}u) {
        let t = i % ${depth}u;
        if (t < terms) { tile_a[i] = ${load(`i / ${depth}u`)}; }
      }`,
    get: (r) => `tile_a[(y + ${r}u) * ${depth}u + t]`,
  };
}

/** So do B's columns. */
function factorsOfB({ across, depth }: Tile): Factors {
  const load = "unpack(load_b(at_b + (start + t) * args.stride + column, count))";
  if (across === THREADS) return { declare: "", stage: "", get: () => load };
  return {
    declare: `var<workgroup> tile_b: array<E, ${depth * across}>;`,
    stage: /* wgsl */ `
      for (var t = local / ${across}u; t < terms && column < args.n; t += ${THREADS / across}u) {
        tile_b[t * ${across}u + x] = ${load};
      }`,
    get: () => `tile_b[t * ${across}u + x]`,
  };
}

/** C = A·B, or C += A·B if `args.resume` is set. A tile's threads fetch and unpack each factor once for all of them. */
export function productCode(tile: Tile): string {
  const { across, rows, height, width, depth } = tile;
  const [a, b] = [factorsOfA(tile), factorsOfB(tile)];
  const eachRow = (line: (r: number) => string): string => repeat(rows, line);
  return /* wgsl */ `
    ${a.declare}
    ${b.declare}
    fn finish(at: u32, count: u32, total: E) {
      var value = enter(total);
      if (args.resume != 0u) { value = add(value, unpack(load_out(at, count))); }
      store(at, count, pack(value));
    }
    fn run(group: u32, local: u32) {
      let tiles_across = (args.n + ${width - 1}u) / ${width}u;
      let tiles_down = (args.m + ${height - 1}u) / ${height}u;
      ${walkCode("group / tiles_across / tiles_down", ["out", "a", "b"])}
      let top = group / tiles_across % tiles_down * ${height}u;
      let x = local % ${across}u;
      let y = local / ${across}u * ${rows}u;
      let column = group % tiles_across * ${width}u + x * LANES;
      let count = min(LANES, args.n - column);
      let is_inside = top + y < args.m && column < args.n;
      ${eachRow((r) => `var total${r} = E();`)}
      for (var start = 0u; start < args.k; start += ${depth}u) {
        let terms = min(${depth}u, args.k - start);
        ${a.stage}
        ${b.stage}
        workgroupBarrier();
        if (is_inside) {
          ${eachRow((r) => `var sum${r} = Sum();`)}
          for (var t = 0u; t < terms; t++) {
            let factor = ${b.get(0)};
            ${eachRow((r) => `sum${r} = mul_add(sum${r}, ${a.get(r)}, factor);`)}
          }
          ${eachRow((r) => `total${r} = add(total${r}, reduce(sum${r}));`)}
        }
        workgroupBarrier();
      }
      if (!is_inside) { return; }
      ${eachRow((r) => `if (top + y + ${r}u < args.m) { finish(at_out + (top + y + ${r}u) * args.stride + column, count, total${r}); }`)}
    }`;
}
