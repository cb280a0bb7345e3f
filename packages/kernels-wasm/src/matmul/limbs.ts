import type { FieldSpec } from "@gf/core/backend";
import {
  advance,
  f64x2,
  forRange,
  i16x8,
  i32,
  type I32,
  i32x4,
  i8x16,
  local,
  type Local,
  min,
  shuffle,
  unroll,
  v128,
  type V128,
  when,
  workspace,
} from "../assembler";
import { additionModulo } from "../families/packed";
import { doubles, mulAdd, remainder } from "../families/remainder";
import { LIMB_PRODUCT_SIDE } from "../thresholds";
import { keepMask } from "./accumulate";
import { LIMB_DEPTH, limbScheme } from "./limb-schemes";
import { type BlockProduct, HOW } from "./product";

/** Eight sums and the six vectors that feed them fill the registers of x86. */
const ROWS = 4;
const COLUMNS = 8;

/** The bytes of one plane of a packed row of A, of a strip of B, and of the sums of a tile. */
const ROW = 2 * LIMB_DEPTH;
const STRIP = COLUMNS * ROW;
const TILE = 4 * ROWS * COLUMNS;

/** The bytes of A that are packed at once. */
const PANEL_BYTES = 480 << 10;

/**
 * The product over GF(p), p < 2^32, in 16-bit limbs, where one instruction does eight multiplications.
 * A panel of A and a strip of B are packed into planes of limbs, with two consecutive terms of a sum side by side.
 */
export function limbProduct(field: FieldSpec, m: number, k: number): BlockProduct | undefined {
  const { itemsize } = field;
  const p = Number(field.characteristic);
  const { planes, left, right, terms } = limbScheme(p);
  if (Math.min(m, k) < LIMB_PRODUCT_SIDE * planes) return undefined;
  const words = additionModulo(p, 4);
  const panelRows = Math.min(512, Math.floor(PANEL_BYTES / (planes * ROW * ROWS)) * ROWS);

  const load = (address: I32, offset = 0): V128 => {
    if (itemsize === 1) return local(i32x4.extend_low_i16x8_u(v128.load8x8_u(address, offset)));
    return local((itemsize === 2 ? v128.load16x4_u : v128.load)(address, offset));
  };
  const store = (address: I32, x: V128): void => {
    const halves = i16x8.narrow_i32x4_u(x, x);
    if (itemsize === 4) v128.store(address, 0, x);
    else if (itemsize === 2) v128.store64_lane(address, 0, halves, 0);
    else v128.store32_lane(address, 0, i8x16.narrow_i16x8_u(halves, halves), 0);
  };
  const centred = (x: V128): V128 => local(i32x4.sub(x, v128.and(i32x4.gt_u(x, (p - 1) / 2), i32x4.const(p))));
  const reduce = (sums: V128[]): V128 => {
    const weighted = terms(sums).map(([x, weight]) => [local(x), weight % p] as const);
    const low = weighted.map(([x, weight]) => (weight === 1 ? x : i32x4.mul(x, weight))).reduce(i32x4.add);
    const estimates = weighted.reduce<V128[] | undefined>(
      (sum, [x, weight]) => doubles(x, true).map((y, i) => (sum ? mulAdd(y, f64x2.const(weight), sum[i]) : y)),
      undefined,
    );
    return remainder(p, low, estimates as V128[], f64x2.const(1 / p));
  };

  /** Packs `count` entries of a row of A, as one run of limbs in each plane. */
  const packRow = (to: I32, from: Local<"i32">, count: I32): void => {
    forRange(to, i32.add(to, i32.shl(count, 1)), 16, (place) => {
      const [x, y] = unroll(2, (half) => left(centred(load(from, 4 * half * itemsize))));
      unroll(planes, (j) => {
        v128.store(place, j * ROW, i16x8.narrow_i32x4_s(x[j], y[j]));
      });
      advance(from, 8 * itemsize);
    });
  };

  /** Packs `count` rows of a strip of B, two rows interleaved. After an odd number comes a row of zeros. */
  const packStrip = (to: Local<"i32">, from: Local<"i32">, pitch: I32, count: I32): void => {
    forRange(0, count, 2, (l) => {
      const more = local(i32.lt_s(i32.add(l, 1), count));
      const next = local(i32.add(from, i32.mul(more, pitch)));
      const keep = keepMask(more);
      unroll(COLUMNS / 4, (v) => {
        const x = right(centred(load(from, 4 * v * itemsize)));
        const y = right(centred(local(v128.and(load(next, 4 * v * itemsize), keep))));
        unroll(planes, (j) => {
          v128.store(to, j * STRIP + 16 * v, shuffle(x[j], i32x4.shl(y[j], 16), [0, 9, 2, 11, 4, 13, 6, 15]));
        });
      });
      from.set(i32.add(next, pitch));
      advance(to, 4 * COLUMNS);
    });
  };

  /** Stores the sums of one tile at `tile`, plane after plane. */
  const multiplyTile = (tile: I32, rows: I32, strip: I32, count: I32): void => {
    forRange(0, planes, 1, (j) => {
      const sums = unroll(ROWS * 2, () => local(i32x4.const(0)));
      const pairs = local(i32.add(strip, i32.mul(j, STRIP)));
      const start = local(i32.add(rows, i32.mul(j, ROW)));
      forRange(start, i32.add(start, i32.shl(count, 1)), 4, (place) => {
        const y = unroll(2, (v) => local(v128.load(pairs, 16 * v)));
        const x = unroll(ROWS, (r) => local(v128.load32_splat(place, r * planes * ROW)));
        sums.forEach((sum, s) => {
          sum.set(i32x4.add(sum, i32x4.dot_i16x8_s(x[s >> 1], y[s & 1])));
        });
        advance(pairs, 4 * COLUMNS);
      });
      const saved = local(i32.add(tile, i32.mul(j, TILE)));
      sums.forEach((sum, s) => {
        v128.store(saved, 16 * s, sum);
      });
    });
  };

  /** Reduces four entries of a tile into C. */
  const finish = (target: I32, sums: I32, adding: I32, how: I32): void => {
    const result = local(reduce(unroll(planes, (j) => local(v128.load(sums, j * TILE)))));
    when(adding, () => {
      const old = load(target);
      const [subtract, add] = [words.sub, words.add].map((op) => () => {
        result.set(op([old], [result])[0]);
      });
      when(i32.eq(how, HOW.sub), subtract, add);
    });
    store(target, result);
  };

  return {
    algorithm: `${ROWS} × ${COLUMNS} tiles, ${planes} SIMD dot product${planes > 1 ? "s" : ""} of 16-bit limbs`,
    rows: ROWS,
    columns: COLUMNS,
    depth: Infinity,
    emit({ m, k, n, a, aPitch, b, bPitch, c, cPitch, how }) {
      const strip = local(i32.add(workspace, planes * TILE));
      const at = (corner: I32, row: I32, pitch: I32, column: I32): Local<"i32"> =>
        local(i32.add(i32.add(corner, i32.mul(row, pitch)), i32.mul(column, itemsize)));

      forRange(0, k, LIMB_DEPTH, (first) => {
        const count = local(min(i32.sub(k, first), LIMB_DEPTH));
        forRange(0, m, panelRows, (top) => {
          const bottom = local(min(i32.add(top, panelRows), m));
          const packed = (i: I32): I32 =>
            local(i32.add(i32.add(strip, planes * STRIP), i32.mul(i32.sub(i, top), planes * ROW)));
          forRange(top, bottom, 1, (i) => {
            packRow(packed(i), at(a, i, aPitch, first), count);
          });
          forRange(0, n, COLUMNS, (column) => {
            packStrip(local(strip), at(b, first, bPitch, column), bPitch, count);
            forRange(top, bottom, ROWS, (i) => {
              multiplyTile(workspace, packed(i), strip, count);
              forRange(0, ROWS * 2, 1, (s) => {
                const target = at(c, i32.add(i, i32.shr_u(s, 1)), cPitch, i32.add(column, i32.shl(i32.and(s, 1), 2)));
                finish(target, local(i32.add(workspace, i32.shl(s, 4))), i32.or(how, first), how);
              });
            });
          });
        });
      });
    },
  };
}
