import { i16x8, i32, i32x4, i8x16, local, v128, type V128 } from "../assembler";
import type { Family } from "./family";

/** Elements of 1, 2 or 4 bytes in one vector, laid out as they are in memory. */
export type Packed = readonly [V128];

/** The instructions for lanes of this many bytes. */
export function shapeOf(itemsize: number): typeof i8x16 | typeof i16x8 | typeof i32x4 {
  return itemsize === 1 ? i8x16 : itemsize === 2 ? i16x8 : i32x4;
}

/** The load of one such element. */
export function loadOf(itemsize: number): typeof i32.load {
  return [i32.load8_u, i32.load16_u, i32.load][itemsize >> 1];
}

/** The store of one such element. */
export function storeOf(itemsize: number): typeof i32.store {
  return [i32.store8, i32.store16, i32.store][itemsize >> 1];
}

/** How packed elements move between memory and registers. */
export function packed(itemsize: number): Pick<Family<Packed>, "lanes" | "load" | "store" | "splat"> {
  const splat = [v128.load8_splat, v128.load16_splat, v128.load32_splat][itemsize >> 1];
  return {
    lanes: 16 / itemsize,
    load: (address, offset) => [v128.load(address, offset)],
    store(address, offset, [x]) {
      v128.store(address, offset, x);
    },
    splat: (address, offset) => [splat(address, offset)],
  };
}

/** x mod p, from -p ≤ x < p in lanes that hold 2p: a negative x is huge as an unsigned lane. */
export function lift(p: number, laneBytes: number, x: V128): V128 {
  const { add, min_u } = shapeOf(laneBytes);
  const held = local(x);
  return min_u(held, add(held, p));
}

/** Addition modulo a prime, in lanes that hold it. For p = 2 every bit is a coefficient, so it serves GF(2^m). */
export function additionModulo(p: number, laneBytes: number): Pick<Family<Packed>, "add" | "sub" | "neg"> {
  const shape = shapeOf(laneBytes);
  const minus = (a: V128, b: V128): V128 => {
    if (p === 2) return v128.xor(a, b);
    if (2 * p < 256 ** laneBytes) return lift(p, laneBytes, shape.sub(a, b));
    return shape.add(shape.sub(a, b), v128.andnot(shape.const(p), shape.eq(shape.max_u(a, b), a)));
  };
  return {
    add: ([a], [b]) => [minus(a, p === 2 ? b : local(shape.sub(p, b)))],
    sub: ([a], [b]) => [minus(a, b)],
    neg: ([a]) => [p === 2 ? a : minus(shape.const(0), a)],
  };
}
